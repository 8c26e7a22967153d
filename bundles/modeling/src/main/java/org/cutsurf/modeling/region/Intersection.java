package org.cutsurf.modeling.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Quadratic;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.api.problem.UncertaintySet.Ball;
import org.cutsurf.api.problem.UncertaintySet.Box;
import org.cutsurf.api.problem.UncertaintySet.Budget;
import org.cutsurf.api.problem.UncertaintySet.Polytope;
import org.cutsurf.api.problem.UncertaintySet.Scenarios;
import org.cutsurf.modeling.region.ConvexTerm.Kind;

/** Collects sets and constraints, and gives the points common to them all as the simplest kind of set that it can. */
public final class Intersection {
    /** Multiplying out absolute values doubles the faces with each, so it stops at so many for one constraint. */
    private static final int MOST_FACES = 64;

    /** In more dimensions the dense simplex method of a {@link Polytope} is slower than the sparse cone solver. */
    private static final int MOST_DENSE = 24;

    private final int dimension;
    private final IntFunction<String> names;
    private final List<UncertaintySet> sets = new ArrayList<>();
    private final List<ConvexSum> written = new ArrayList<>();
    private final Interval[] ranges;

    /** Starts with all points, given what messages call each coordinate. */
    public Intersection(int dimension, IntFunction<String> names) {
        this.dimension = dimension;
        this.names = names;
        this.ranges = new Interval[dimension];
        Arrays.fill(ranges, Interval.ALL);
    }

    static BadInputException empty() {
        return new BadInputException("the set is empty: no point meets all of its constraints");
    }

    /** Keeps the members of a set. */
    public void add(UncertaintySet set) {
        requireDimension(set.dimension());
        sets.add(set);
    }

    /** Keeps the points within some ranges, whose ends may be infinite. */
    public void add(double[] lower, double[] upper) {
        requireDimension(lower.length);
        requireDimension(upper.length);
        Arrays.setAll(ranges, k -> ranges[k].intersect(new Interval(lower[k], upper[k])));
    }

    /** Keeps the points at which a function is at most zero, or at which an affine one is zero. */
    public void add(ConvexSum excess, boolean equality) {
        if (equality) {
            addZero(excess, written);
        } else {
            written.add(excess);
        }
    }

    private void requireDimension(int given) {
        if (given != dimension) {
            throw new BadInputException("a set of " + given + " coordinates cannot meet one of " + dimension);
        }
    }

    /**
     * Returns the common points.
     *
     * @throws BadInputException if there are none, or they have no end
     */
    public UncertaintySet set() {
        boolean hasRanges = !Arrays.stream(ranges).allMatch(Interval.ALL::equals);
        if (sets.size() == 1 && written.isEmpty() && !hasRanges) {
            return sets.get(0);
        } else if (sets.isEmpty() && !hasRanges && written.stream().allMatch(ConvexSum::isAffine)) {
            return polytope(written);
        }
        Interval[] known = ranges.clone();
        for (UncertaintySet set : sets) {
            Interval[] hull = Vectors.ranges(set.hull());
            Arrays.setAll(known, k -> known[k].intersect(hull[k]));
        }
        List<ConvexSum> all = new ArrayList<>();
        written.forEach(excess -> simplify(excess, all));
        addRanges(ranges, all);
        for (UncertaintySet set : sets) {
            if (set instanceof Scenarios list) {
                return members(list, all);
            }
        }
        sets.forEach(set -> constraintsOf(set).forEach(excess -> simplify(excess, all)));
        return simplest(all, known);
    }

    private UncertaintySet simplest(List<ConvexSum> all, Interval[] known) {
        SetConstraints constraints = withEqualities(all);
        Interval[] box = constraints.narrowed(known);
        boolean separate = all.stream()
                .allMatch(excess -> excess.isAffine() && excess.affine().support().length <= 1);
        if (Arrays.stream(box).anyMatch(range -> !(range.lower() <= range.upper()))
                && (separate || constraints.equalities().rows().isEmpty())) {
            throw empty();
        } else if (separate && Arrays.stream(box).allMatch(Interval::isFinite)) {
            return Vectors.box(box);
        }
        return (all.size() == 1 ? ball(all.get(0)) : Optional.<UncertaintySet>empty())
                .or(() -> faces(all).map(this::polytope))
                .orElseGet(() -> new RegionHull(constraints, known, names).region(centers()));
    }

    /** The centre of an ellipsoid or a ball is more likely to be the nominal point than that of a box around it. */
    private List<double[]> centers() {
        List<double[]> centers = new ArrayList<>();
        sets.stream()
                .filter(set -> !(set instanceof Box || set instanceof Polytope))
                .forEach(set -> centers.add(set.center()));
        return centers;
    }

    private Scenarios members(Scenarios list, List<ConvexSum> constraints) {
        double[][] points = Arrays.stream(list.points())
                .filter(point -> sets.stream().allMatch(set -> set.equals(list) || set.contains(point)))
                .filter(point -> constraints.stream()
                        .allMatch(
                                excess -> excess.enclose(Vectors.exactly(point)).lower() <= 0))
                .toArray(double[][]::new);
        if (points.length == 0) {
            throw empty();
        }
        return new Scenarios(points);
    }

    private List<ConvexSum> constraintsOf(UncertaintySet set) {
        List<ConvexSum> constraints = new ArrayList<>();
        if (set instanceof Box || set instanceof Budget) {
            addRanges(Vectors.ranges(set.hull()), constraints);
        }
        if (set instanceof Ball ball) {
            constraints.add(atMost(ball.radius(), List.of(new ConvexTerm(Kind.LENGTH, offsets(ball.center())))));
        } else if (set instanceof Budget budget && budget.budget() < dimension) {
            constraints.add(atMost(
                    budget.budget(),
                    offsets(set.center()).stream()
                            .map(offset -> new ConvexTerm(Kind.LENGTH, List.of(offset)))
                            .toList()));
        } else if (set instanceof Polytope polytope) {
            for (int row = 0; row < polytope.rows().length; row++) {
                constraints.add(ConvexSum.of(Vectors.row(polytope.rows()[row], -polytope.limits()[row])));
            }
        } else if (set instanceof Ellipsoid ellipsoid) {
            constraints.addAll(ellipsoid.constraints());
        } else if (set instanceof ConicRegion region) {
            constraints.addAll(region.constraints().inequalities());
            region.constraints().equalities().rows().forEach(row -> addZero(ConvexSum.of(row), constraints));
        } else if (set instanceof UncertaintySet.Region) {
            throw new BadInputException("only sets that cutsurf built can be intersected");
        }
        return constraints;
    }

    private static ConvexSum atMost(double limit, List<ConvexTerm> terms) {
        return new ConvexSum(new AffineSum().plus(-limit).row(), terms);
    }

    private static List<ConvexSum> offsets(double[] center) {
        return IntStream.range(0, center.length)
                .mapToObj(k ->
                        ConvexSum.of(new AffineSum().plus(1, k).plus(-center[k]).row()))
                .toList();
    }

    private static void addRanges(Interval[] box, List<ConvexSum> constraints) {
        for (int k = 0; k < box.length; k++) {
            for (int side = -1; side <= 1; side += 2) {
                double end = side > 0 ? box[k].upper() : -box[k].lower();
                if (end != Double.POSITIVE_INFINITY) {
                    constraints.add(ConvexSum.of(
                            new AffineSum().plus(side, k).plus(-end).row()));
                }
            }
        }
    }

    /** Adds a constraint as plainer ones: a maximum by its branches, squares as a length, a length of 0 as equalities. */
    private static void simplify(ConvexSum excess, List<ConvexSum> constraints) {
        List<ConvexTerm> terms = excess.terms();
        boolean constant = excess.affine().support().length == 0;
        double limit = -excess.affine().constant();
        if (terms.size() == 1 && !terms.get(0).branches().isEmpty()) {
            terms.get(0)
                    .branches()
                    .forEach(branch -> simplify(ConvexSum.of(excess.affine()).plus(branch), constraints));
        } else if (constant && limit == 0 && terms.stream().allMatch(ConvexTerm::isNonnegative)) {
            for (ConvexTerm term : terms) {
                for (ConvexSum operand : term.operands) {
                    if (term.kind != Kind.MAX && operand.isAffine()) {
                        addZero(operand, constraints);
                    } else {
                        simplify(operand, constraints);
                    }
                }
            }
        } else if (constant && limit > 0 && terms.size() == 1 && terms.get(0).kind == Kind.SQUARES) {
            simplify(
                    atMost(Math.sqrt(limit), List.of(new ConvexTerm(Kind.LENGTH, terms.get(0).operands))), constraints);
        } else {
            constraints.add(excess);
        }
    }

    private static void addZero(ConvexSum residual, List<ConvexSum> constraints) {
        constraints.add(residual);
        constraints.add(ConvexSum.of(AffineSum.scaled(-1, residual.affine())));
    }

    /** Takes opposite inequalities for an equality, and drops the inequalities that the equalities settle. */
    private SetConstraints withEqualities(List<ConvexSum> all) {
        Equalities equalities = new Equalities(dimension);
        Set<List<Double>> seen = new HashSet<>();
        for (ConvexSum excess : all) {
            if (excess.isAffine() && excess.affine().support().length > 0) {
                seen.add(halfSpace(excess.affine(), 1));
                if (seen.contains(halfSpace(excess.affine(), -1)) && !equalities.add(excess.affine())) {
                    throw empty();
                }
            }
        }
        List<ConvexSum> inequalities = new ArrayList<>();
        for (ConvexSum excess : all) {
            OptionalDouble fixed = excess.isAffine() ? equalities.fixedValue(excess.affine()) : OptionalDouble.empty();
            if (fixed.isEmpty()) {
                inequalities.add(excess);
            } else if (fixed.getAsDouble() > 0) {
                throw empty();
            }
        }
        return new SetConstraints(equalities, inequalities);
    }

    /** Returns numbers that all positive multiples of a row, times a sign, have in common. */
    private static List<Double> halfSpace(Quadratic row, int sign) {
        double unit = sign * Math.abs(row.coefficients()[0]);
        List<Double> numbers = new ArrayList<>();
        for (int k = 0; k < row.support().length; k++) {
            numbers.add((double) row.support()[k]);
            numbers.add(row.coefficients()[k] / unit);
        }
        numbers.add(row.constant() / unit + 0.0);
        return numbers;
    }

    /** Recognises a bound on the length of all coordinates' offsets from a centre. */
    private Optional<UncertaintySet> ball(ConvexSum excess) {
        if (excess.affine().support().length > 0
                || excess.affine().constant() > 0
                || excess.terms().size() != 1
                || excess.terms().get(0).kind != Kind.LENGTH) {
            return Optional.empty();
        }
        List<ConvexSum> components = excess.terms().get(0).operands;
        double[] center = new double[dimension];
        double[] slopes = new double[dimension];
        for (ConvexSum component : components) {
            Quadratic row = component.affine();
            if (component.isAffine() && row.support().length == 1) {
                slopes[row.support()[0]] = Math.abs(row.coefficients()[0]);
                center[row.support()[0]] = 0 - row.constant() / row.coefficients()[0];
            }
        }
        return components.size() == dimension
                        && Arrays.stream(slopes).allMatch(slope -> slope > 0 && slope == slopes[0])
                ? Optional.of(new Ball(center, -excess.affine().constant() / slopes[0]))
                : Optional.empty();
    }

    /** Returns the faces, if the set is a small polytope. */
    private Optional<List<ConvexSum>> faces(List<ConvexSum> all) {
        if (dimension > MOST_DENSE || !all.stream().allMatch(excess -> countFaces(excess) <= MOST_FACES)) {
            return Optional.empty();
        }
        return Optional.of(all.stream().flatMap(Intersection::multipliedOut).toList());
    }

    private static double countFaces(ConvexSum excess) {
        double count = 1;
        for (ConvexTerm term : excess.terms()) {
            List<ConvexSum> branches = term.branches();
            count *= branches.isEmpty()
                    ? Double.POSITIVE_INFINITY
                    : branches.stream().mapToDouble(Intersection::countFaces).sum();
        }
        return count;
    }

    private static Stream<ConvexSum> multipliedOut(ConvexSum excess) {
        if (excess.isAffine()) {
            return Stream.of(excess);
        }
        ConvexSum rest = new ConvexSum(
                excess.affine(), excess.terms().subList(1, excess.terms().size()));
        return excess.terms().get(0).branches().stream().flatMap(branch -> multipliedOut(rest.plus(branch)));
    }

    private UncertaintySet polytope(List<ConvexSum> faces) {
        if (faces.isEmpty()) {
            throw new BadInputException("the polytope is unbounded: it has no inequality");
        }
        return new PolytopeHull(
                        faces.stream()
                                .map(face -> Vectors.dense(face.affine(), dimension))
                                .toArray(double[][]::new),
                        faces.stream()
                                .mapToDouble(face -> 0 - face.affine().constant())
                                .toArray())
                .polytope();
    }
}
