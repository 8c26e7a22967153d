package org.cutsurf.modeling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.modeling.region.Ellipsoid;

/** The uncertain names of a scope, numbered in the order of their declaration, with their sets. */
final class DeclaredSets {
    private final List<Declared> sets;

    /** The agents of one table list the same names, which are kept once. */
    private final Map<List<String>, List<String>> knownNames;

    DeclaredSets() {
        this.sets = new ArrayList<>(1);
        this.knownNames = new HashMap<>();
    }

    DeclaredSets(DeclaredSets outer) {
        this.sets = new ArrayList<>(outer.sets);
        this.knownNames = outer.knownNames;
    }

    int dimension() {
        return sets.isEmpty() ? 0 : sets.get(sets.size() - 1).end();
    }

    void add(Names names, UncertaintySet set) {
        sets.add(new Declared(dimension(), names, set));
    }

    String name(int coordinate) {
        Declared declared = holder(coordinate);
        return declared.names().element(coordinate - declared.first());
    }

    Uncertainty whole() {
        return new Uncertainty(
                sets.stream()
                        .flatMap(declared -> declared.names().elements().stream())
                        .toList(),
                sets.stream().map(Declared::set).toList());
    }

    /** Adds to some coordinates all others that share a set with them, unless that set is a box. */
    int[] withTheirSets(IntStream coordinates) {
        return coordinates
                .flatMap(coordinate -> {
                    Declared declared = holder(coordinate);
                    return declared.set() instanceof UncertaintySet.Box
                            ? IntStream.of(coordinate)
                            : IntStream.range(declared.first(), declared.end());
                })
                .distinct()
                .sorted()
                .toArray();
    }

    /** Projects the sets onto some coordinates, given in ascending order. All ranges become one box. */
    Projection project(int[] used) {
        List<String> names = new ArrayList<>(used.length);
        List<UncertaintySet> factors = new ArrayList<>(1);
        int[] positions = new int[used.length];
        double[] lower = new double[used.length];
        double[] upper = new double[used.length];
        for (int k = 0; k < used.length; k++) {
            Declared declared = holder(used[k]);
            if (declared.set() instanceof UncertaintySet.Box box) {
                positions[k] = names.size();
                lower[names.size()] = box.lower()[used[k] - declared.first()];
                upper[names.size()] = box.upper()[used[k] - declared.first()];
                names.add(declared.names().element(used[k] - declared.first()));
            }
        }
        if (!names.isEmpty()) {
            factors.add(new UncertaintySet.Box(Arrays.copyOf(lower, names.size()), Arrays.copyOf(upper, names.size())));
        }
        for (int from = 0, to = 0; from < used.length; from = to) {
            Declared declared = holder(used[from]);
            while (to < used.length && used[to] < declared.end()) {
                to++;
            }
            if (!(declared.set() instanceof UncertaintySet.Box)) {
                int[] kept = declared.kept(Arrays.copyOfRange(used, from, to));
                for (int k = from; k < to; k++) {
                    positions[k] = names.size() + Arrays.binarySearch(kept, used[k] - declared.first());
                }
                for (int coordinate : kept) {
                    names.add(declared.names().element(coordinate));
                }
                factors.add(shadow(declared.set(), kept));
            }
        }
        List<String> shared = knownNames.computeIfAbsent(List.copyOf(names), first -> first);
        return new Projection(used.length == 0 ? Uncertainty.NONE : new Uncertainty(shared, factors), used, positions);
    }

    private static UncertaintySet shadow(UncertaintySet set, int[] kept) {
        if (kept.length == set.dimension()) {
            return set;
        } else if (set instanceof UncertaintySet.Ball ball) {
            return new UncertaintySet.Ball(select(ball.center(), kept), ball.radius());
        } else if (set instanceof UncertaintySet.Budget budget) {
            return new UncertaintySet.Budget(kept.length, budget.budget());
        } else if (set instanceof Ellipsoid ellipsoid) {
            return ellipsoid.shadow(kept);
        }
        Set<double[]> seen = new TreeSet<>(Arrays::compare);
        return new UncertaintySet.Scenarios(Arrays.stream(((UncertaintySet.Scenarios) set).points())
                .map(point -> select(point, kept))
                .filter(seen::add)
                .toArray(double[][]::new));
    }

    private static double[] select(double[] point, int[] kept) {
        double[] selected = new double[kept.length];
        Arrays.setAll(selected, k -> point[kept[k]]);
        return selected;
    }

    private Declared holder(int coordinate) {
        int low = 0;
        int high = sets.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (coordinate < sets.get(middle).end()) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return sets.get(low);
    }

    /** The uncertainty of one function, and the position there of each coordinate that it uses. */
    record Projection(Uncertainty uncertainty, int[] used, int[] positions) {
        int position(int coordinate) {
            return positions[Arrays.binarySearch(used, coordinate)];
        }
    }

    private record Declared(int first, Names names, UncertaintySet set) {
        int end() {
            return first + names.size();
        }

        /** A set of constraints stays whole, because its shadow may have exponentially many. */
        int[] kept(int[] used) {
            boolean whole = set instanceof UncertaintySet.Polytope
                    || (set instanceof UncertaintySet.Region && !(set instanceof Ellipsoid));
            int[] kept = new int[whole ? names.size() : used.length];
            Arrays.setAll(kept, k -> kept.length == used.length ? used[k] - first : k);
            return kept;
        }
    }
}
