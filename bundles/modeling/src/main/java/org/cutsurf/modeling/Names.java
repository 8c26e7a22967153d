package org.cutsurf.modeling;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cutsurf.modeling.syntax.Syntax.Declarator;

/** The names of one declaration, such as {@code a, b} or {@code flow[1..3, 1..4]}; see {@link Scope#names}. */
public final class Names {
    private final List<Declarator> declarators;
    private final List<Extent> extents;
    private final int size;

    Names(List<Declarator> declarators, List<Extent> extents, int size) {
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
