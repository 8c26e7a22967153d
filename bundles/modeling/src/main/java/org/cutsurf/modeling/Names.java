package org.cutsurf.modeling;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cutsurf.modeling.syntax.Syntax.Declarator;
import org.jspecify.annotations.Nullable;

/** The names of one declaration, such as {@code a, b} or {@code flow[1..3, 1..4]}; see {@link Scope#names}. */
public final class Names {
    private final List<Declarator> declarators;
    private final List<Extent> extents;
    private final int size;

    /** Each is spelled once, for all the agents and functions that use it. */
    private final @Nullable String[] spelled;

    Names(List<Declarator> declarators, List<Extent> extents, int size) {
        this.spelled = new String[size];
        this.declarators = declarators;
        this.extents = extents;
        this.size = size;
    }

    /** Returns the number of scalars declared. */
    public int size() {
        return size;
    }

    /** Returns the name of each scalar, such as {@code flow[1,2]}, row by row. */
    public List<String> elements() {
        return IntStream.range(0, size).mapToObj(this::element).toList();
    }

    double[] repeat(double value) {
        double[] values = new double[size];
        Arrays.fill(values, value);
        return values;
    }

    String element(int position) {
        String name = spelled[position];
        if (name == null) {
            name = spell(position);
            spelled[position] = name;
        }
        return name;
    }

    boolean hasExtents(List<Extent> others) {
        return IntStream.range(0, extents.size())
                .allMatch(part -> extents.get(part).isSameAs(others.get(part)));
    }

    private String spell(int position) {
        int part = 0;
        int rest = position;
        while (rest >= extents.get(part).size()) {
            rest -= extents.get(part++).size();
        }
        return extents.get(part).element(declarators.get(part).name(), rest);
    }

    List<Declarator> declarators() {
        return declarators;
    }

    Extent extent(int part) {
        return extents.get(part);
    }
}
