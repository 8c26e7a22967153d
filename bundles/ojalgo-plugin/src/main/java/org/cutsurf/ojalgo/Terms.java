package org.cutsurf.ojalgo;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cutsurf.api.problem.Quadratic;
import org.cutsurf.modeling.Polynomial;

/** A linear or quadratic function of columns. A product counts as it stands, with no factor 1/2, as in ojAlgo. */
final class Terms {
    private final NavigableMap<Column, Double> linear = new TreeMap<>();
    private final List<Product> products = new ArrayList<>();

    private record Product(Column first, Column second, double coefficient) {}

    Terms plus(double coefficient, Column column) {
        linear.merge(column, coefficient, Double::sum);
        return this;
    }

    void plus(double coefficient, Column first, Column second) {
        products.add(new Product(first, second, coefficient));
    }

    void plus(double factor, Terms other) {
        other.linear.forEach((column, coefficient) -> plus(factor * coefficient, column));
        other.products.forEach(product -> plus(factor * product.coefficient, product.first, product.second));
    }

    NavigableMap<Column, Double> linear() {
        return linear;
    }

    boolean isLinear() {
        return products.isEmpty();
    }

    Stream<Column> columns() {
        return Stream.concat(
                linear.keySet().stream(),
                products.stream().flatMap(product -> Stream.of(product.first, product.second)));
    }

    /** Tells whether no product joins the private variables of two agents. */
    boolean isSeparable() {
        return products.stream()
                .noneMatch(product -> product.first.isPrivate()
                        && product.second.isPrivate()
                        && product.first.owner() != product.second.owner());
    }

    /** Splits a separable function by the owners of its terms' variables. */
    Map<Integer, Terms> byOwner() {
        Map<Integer, Terms> split = new TreeMap<>();
        linear.forEach((column, coefficient) ->
                split.computeIfAbsent(column.owner(), owner -> new Terms()).plus(coefficient, column));
        for (Product product : products) {
            Column owned = product.first.isPrivate() ? product.first : product.second;
            split.computeIfAbsent(owned.owner(), owner -> new Terms()).products.add(product);
        }
        return split;
    }

    /** Returns {@code factor * this + constant}, for a linear function of what one agent knows. */
    Quadratic affine(double factor, double constant) {
        int[] support = new int[linear.size()];
        double[] coefficients = new double[support.length];
        int k = 0;
        for (Map.Entry<Column, Double> term : linear.entrySet()) {
            support[k] = term.getKey().index();
            coefficients[k++] = factor * term.getValue();
        }
        return Quadratic.affine(support, coefficients, constant);
    }

    /** Returns {@code factor * this + constant}, for a function of what one agent knows. */
    Polynomial polynomial(double factor, double constant) {
        Polynomial polynomial = new Polynomial().plus(constant);
        linear.forEach((column, coefficient) -> polynomial.plus(factor * coefficient, column.index()));
        for (Product product : products) {
            polynomial.plus(factor * product.coefficient, product.first.index(), product.second.index());
        }
        return polynomial;
    }
}
