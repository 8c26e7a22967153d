/**
 * Model files: MPS, QPS and LP. A reader fills a {@code Model} with rows and columns, and {@code Translation} turns
 * those into an agent's functions.
 */
@NullMarked
package org.cutsurf.formats.model;

import org.jspecify.annotations.NullMarked;
