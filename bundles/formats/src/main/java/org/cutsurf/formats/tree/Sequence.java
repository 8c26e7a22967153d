package org.cutsurf.formats.tree;

import java.util.List;
import org.cutsurf.formats.text.Place;

/**
 * A list.
 *
 * @param place where it starts
 * @param items in the file's order
 */
public record Sequence(Place place, List<Node> items) implements Node {}
