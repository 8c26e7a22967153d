package org.cutsurf.formats.model;

/**
 * A quadratic term.
 *
 * @param first a column's index in the file
 * @param second another, or the same
 * @param weight what their product is multiplied by
 */
record Product(int first, int second, double weight) {}
