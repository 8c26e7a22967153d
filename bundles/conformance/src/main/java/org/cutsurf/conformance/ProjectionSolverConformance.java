package org.cutsurf.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.cutsurf.api.problem.Equality;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.strategy.Kind;
import org.cutsurf.api.strategy.ProjectionSolver;
import org.cutsurf.api.strategy.Requirement;
import org.cutsurf.api.strategy.Restriction;
import org.junit.jupiter.api.Test;

/** What a {@link ProjectionSolver} owes. Points are (x1, x2, u), in the box [-2, 2] by [-1, 1]. */
public abstract class ProjectionSolverConformance extends StrategyConformance<ProjectionSolver> {
    /** The paper's stop test looks at changes of 1e-6, so a projection has to be at least that good. */
    private static final double ACCURACY = 1e-6;

    /** Creates the suite. */
    protected ProjectionSolverConformance() {
        super(Kind.PROJECTION);
    }

    /** A member of the set is its own projection. */
    @Test
    public void leavesAMemberWhereItIs() {
        assertMoves(projector(part(cut("x1^2 + x2^2 <= 1", 0))), at(0.3, -0.4, 5), at(0.3, -0.4, 5));
    }

    /** The box is part of the set. */
    @Test
    public void clampsToTheBox() {
        assertMoves(projector(part()), at(7, -3, 5), at(2, -1, 5));
    }

    /** A margin moves the cut's edge inwards. */
    @Test
    public void keepsTheMargin() {
        assertMoves(projector(part(cut("x1 + x2 <= 1", 0.5))), at(1, 1, 5), at(0.25, 0.25, 5));
    }

    /** Projecting onto one cut after the other would end at (0.5, 0). */
    @Test
    public void findsTheNearestPointOfTwoCuts() {
        Restriction.Part wedge = part(cut("x1 + x2 <= 0", 0), cut("x2 >= 0", 0));
        assertMoves(projector(wedge), at(1.5, 0.5, 5), at(0, 0, 5));
    }

    /** Equalities are met as they are. */
    @Test
    public void meetsEqualities() {
        Equality line = new Equality("x1 - x2 == 1", new int[] {0, 1}, new double[] {1, -1}, 1);
        Restriction.Part part = new Restriction.Part(Optional.empty(), List.of(), List.of(line));
        assertMoves(projector(part), at(0, 0, 5), at(0.5, -0.5, 5));
    }

    /** The normal of u = x1^2 at (1, 1) passes through (2, 0.5); that of u = abs(x1) at its kink, through (0.5, -1). */
    @Test
    public void liftsThePointOntoTheCost() {
        assertMoves(projector(costing("x1^2")), at(2, 0, 0.5), at(1, 0, 1));
        assertMoves(projector(costing("abs(x1)")), at(0.5, 0, -1), at(0, 0, 0));
    }

    /** A projector may start from its last answer, but that must not change the next. Onto a disc, points scale. */
    @Test
    public void projectsOnePointAfterAnother() {
        double radius = 0.75;
        ProjectionSolver.Projector projector = projector(part(cut("x1^2 + x2^2 <= " + radius * radius, 0)));
        Random random = new Random(1);
        for (int trial = 0; trial < 50; trial++) {
            double x1 = random.nextGaussian();
            double x2 = random.nextGaussian();
            double scale = Math.min(1, radius / Math.hypot(x1, x2));
            assertMoves(projector, at(x1, x2, 5), at(scale * x1, scale * x2, 5));
        }
    }

    /** Cuts may contradict one another, the box or themselves. */
    @Test
    public void detectsAnEmptySet() {
        assertThat(List.of(
                        part(cut("x1 >= 1", 0), cut("x1 + x2^2 <= 0", 0)),
                        part(cut("x2 >= 1.5", 0)),
                        part(cut("x1^2 + x2^2 <= 1", 2))))
                .as("sets that are empty")
                .noneMatch(part -> projector(part).project(at(0.5, 0.5, 5)));
    }

    private ProjectionSolver.Projector projector(Restriction.Part part) {
        return strategy().prepare(part, Plane.lower(), Plane.upper(), settings());
    }

    private static void assertMoves(ProjectionSolver.Projector projector, double[] from, double[] to) {
        double[] point = from.clone();
        assertThat(projector.project(point)).as("the set has a point").isTrue();
        assertThat(point).as("the projection of %s", Arrays.toString(from)).containsExactly(to, within(ACCURACY));
    }

    private static Restriction.Part part(Requirement... constraints) {
        return new Restriction.Part(Optional.empty(), List.of(constraints), List.of());
    }

    private static Restriction.Part costing(String formula) {
        return new Restriction.Part(Optional.of(cutOnce(Plane.cost(formula))), List.of(), List.of());
    }

    private static Requirement cut(String inequality, double margin) {
        Requirement requirement = cutOnce(Plane.constraint(inequality, Uncertainty.NONE));
        requirement.cuts().forEach(cut -> cut.setMargin(margin));
        return requirement;
    }

    private static Requirement cutOnce(RobustFunction certain) {
        Requirement requirement = new Requirement(certain);
        requirement.cutAll(new double[0], new double[2]);
        return requirement;
    }

    private static double[] at(double x1, double x2, double u) {
        return new double[] {x1, x2, u};
    }
}
