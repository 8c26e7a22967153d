package org.cutsurf.modeling.graph;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The shapes of one problem, each kept once. */
public final class Shapes {
    private final Map<Shape, Shape> known = new ConcurrentHashMap<>();

    Shape intern(Shape shape) {
        Shape earlier = known.putIfAbsent(shape, shape);
        return earlier == null ? shape : earlier;
    }
}
