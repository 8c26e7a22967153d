package org.cutsurf.formats.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A constraint, which keeps the sum of its terms between two limits, or the objective, which has none. */
final class Row {
    final String name;
    final int line;
    final Terms terms = new Terms();
    double lower = Double.NEGATIVE_INFINITY;
    double upper = Double.POSITIVE_INFINITY;
    private @Nullable List<Product> products;

    Row(String name, int line) {
        this.name = name;
        this.line = line;
    }

    void add(Product product) {
        if (product.weight() != 0) {
            products = products == null ? new ArrayList<>() : products;
            products.add(product);
        }
    }

    List<Product> products() {
        return products == null ? List.of() : products;
    }

    boolean isEquality() {
        return lower == upper;
    }
}
