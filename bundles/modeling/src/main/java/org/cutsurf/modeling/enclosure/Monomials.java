package org.cutsurf.modeling.enclosure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;

/** The terms of a polynomial in some variables, by ascending degree, up to the order that pays for that many. */
final class Monomials {
    /** Beyond this many variables even a quadratic costs more than it saves. */
    static final int MOST_VARIABLES = 24;

    /** By number of variables; later ones get order 2. One variable's is high because its bound is nearly free. */
    private static final int[] ORDERS = {0, 14, 6, 4, 4, 3, 3, 3, 3};

    private static final AtomicReferenceArray<Monomials> KNOWN = new AtomicReferenceArray<>(MOST_VARIABLES + 1);

    final int variables;
    final int order;
    final int[][] exponents;

    /** For each degree, the number of terms up to and including it. */
    final int[] counts;

    /** The term that is the product of two, wherever that is within the order. */
    final int[][] products;

    private Monomials(int variables) {
        this.variables = variables;
        order = variables < ORDERS.length ? ORDERS[variables] : 2;
        counts = new int[order + 1];
        List<int[]> terms = new ArrayList<>();
        for (int degree = 0; degree <= order; degree++) {
            list(new int[variables], 0, degree, terms);
            counts[degree] = terms.size();
        }
        exponents = terms.toArray(new int[0][]);
        Map<Long, Integer> places = new HashMap<>();
        for (int term = 0; term < exponents.length; term++) {
            places.put(key(exponents[term]), term);
        }
        products = new int[exponents.length][];
        for (int term = 0, degree = 0; term < exponents.length; term++) {
            degree += term == counts[degree] ? 1 : 0;
            products[term] = new int[counts[order - degree]];
            for (int other = 0; other < products[term].length; other++) {
                products[term][other] =
                        Objects.requireNonNull(places.get(key(exponents[term]) + key(exponents[other])));
            }
        }
    }

    static Monomials in(int variables) {
        Monomials known = KNOWN.get(variables);
        if (known == null) {
            known = new Monomials(variables);
            KNOWN.set(variables, known);
        }
        return known;
    }

    private static void list(int[] powers, int from, int degree, List<int[]> terms) {
        if (degree == 0) {
            terms.add(powers.clone());
            return;
        }
        for (int variable = from; variable < powers.length; variable++) {
            powers[variable]++;
            list(powers, variable, degree - 1, terms);
            powers[variable]--;
        }
    }

    /** Reads the exponents as digits, so that the keys of two terms add up to that of their product. */
    private long key(int[] powers) {
        long key = 0;
        for (int power : powers) {
            key = key * (order + 1) + power;
        }
        return key;
    }
}
