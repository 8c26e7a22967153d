package org.cutsurf.dpg.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cutsurf.dpg.projection.Ridge.Curve.EXP;
import static org.cutsurf.dpg.projection.Ridge.Curve.LINE;
import static org.cutsurf.dpg.projection.Ridge.Curve.MINUS_LOG;
import static org.cutsurf.dpg.projection.Ridge.Curve.MINUS_ROOT;
import static org.cutsurf.dpg.projection.Ridge.Curve.SQUARE;

import java.util.List;
import java.util.stream.Stream;
import org.cutsurf.api.problem.ConvexForm;
import org.cutsurf.api.strategy.ProjectionSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Each target is a point of the boundary plus a vector of its normal cone, so the projection is known by hand. */
@ParameterizedClass
@MethodSource("solvers")
class ProjectionTest {
    private final ProjectionSolver solver;

    ProjectionTest(ProjectionSolver solver) {
        this.solver = solver;
    }

    static Stream<ProjectionSolver> solvers() {
        return Stream.of(new DualNewtonProjection(), new OjAlgoProjection());
    }

    @Test
    void leavesAPointOfTheSetAlone() {
        SetBuilder set = new SetBuilder(2, -5, 5).atMostZero(Ridge.disc(0, 0, 1));
        assertThat(project(set, 0.3, -0.2, 7)).containsExactly(new double[] {0.3, -0.2, 7}, within(1e-9));
    }

    @Test
    void projectsOntoADiscAndKeepsUAboveZeroWithoutACost() {
        SetBuilder set = new SetBuilder(2, -5, 5).atMostZero(Ridge.disc(0, 0, 1));
        assertThat(project(set, 30, 40, -2)).containsExactly(new double[] {0.6, 0.8, 0}, within(1e-8));
    }

    @Test
    void projectsOntoTheEpigraphOfAParabola() {
        SetBuilder set = new SetBuilder(1, -9, 9).cost(SQUARE.of(0, 1));
        assertThat(project(set, 2 + 3 * 4, 4 - 3)).containsExactly(new double[] {2, 4}, within(1e-8));
    }

    @Test
    void comesDownASteepExponential() {
        SetBuilder set = new SetBuilder(1, -100, 100).cost(EXP.of(0, 1));
        assertThat(project(set, 80, 1 - 80)).containsExactly(new double[] {0, 1}, within(1e-8));
    }

    @Test
    void findsTheApexOfACone() {
        ConvexForm norm = new ConvexForm.Norm(List.of(LINE.of(-1, 1, 0), LINE.of(-2, 0, 1)));
        SetBuilder set = new SetBuilder(2, -5, 5).cost(norm);
        assertThat(project(set, 1.5, 1.4, -1)).containsExactly(new double[] {1, 2, 0}, within(1e-8));
    }

    @Test
    void findsAnEdgeOfASumOfAbsoluteValues() {
        SetBuilder set = new SetBuilder(2, -5, 5).cost(Ridge.sum(Ridge.abs(0, 1, 0), Ridge.abs(0, 0, 1)));
        assertThat(project(set, 0.5, 3, 1)).containsExactly(new double[] {0, 2, 2}, within(1e-8));
    }

    @Test
    void staysAwayFromABoundAtWhichTheCostIsUndefined() {
        SetBuilder set = new SetBuilder(1, 0, 10).cost(MINUS_LOG.of(0, 1));
        assertThat(project(set, 1 - 6, -6)).containsExactly(new double[] {1, 0}, within(1e-8));
    }

    @Test
    void reachesABoundAtWhichOnlyASlopeIsInfinite() {
        SetBuilder set = new SetBuilder(2, 0, 10).atMostZero(Ridge.sum(MINUS_ROOT.of(0, 1), LINE.of(-1)));
        assertThat(project(set, -3, 4, 1)).containsExactly(new double[] {0, 4, 1}, within(1e-8));
    }

    @Test
    void acceptsRepeatedEqualities() {
        SetBuilder set = new SetBuilder(2, -5, 5).equality(1, 1, 1).equality(0.3, 0.3, 0.3);
        assertThat(project(set, 3, 2, 0)).containsExactly(new double[] {1, 0, 0}, within(1e-8));
    }

    @Test
    void acceptsABoxThatIsOnePoint() {
        SetBuilder set = new SetBuilder(1, 0.1, 0.1).cost(SQUARE.of(0, 1));
        assertThat(project(set, 3, -2)).containsExactly(new double[] {0.1, 0.01}, within(1e-8));
    }

    @Test
    void detectsEmptySets() {
        List<SetBuilder> sets = List.of(
                new SetBuilder(2, -1e6, 1e6)
                        .atMostZero(Ridge.disc(-1, 0, 0.999))
                        .atMostZero(Ridge.disc(1, 0, 0.999)),
                new SetBuilder(2, -1, 1).atMostZero(Ridge.disc(3, 0, 1.9)),
                new SetBuilder(2, -1, 1).atMostZero(Ridge.sum(SQUARE.of(0, 1, 0), LINE.of(0.01))),
                new SetBuilder(2, -1, 1).atMostZero(LINE.of(1)),
                new SetBuilder(2, -5, 5).equality(1, 1, 1).equality(3, 2, 2));
        assertThat(sets).noneMatch(set -> set.prepare(solver).project(new double[] {0.3, 0.7, 0}));
    }

    private double[] project(SetBuilder set, double... point) {
        assertThat(set.prepare(solver).project(point)).isTrue();
        return point;
    }
}
