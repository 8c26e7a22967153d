package org.cutsurf.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Solver;
import org.cutsurf.api.Status;
import org.cutsurf.api.io.NominalComparison;
import org.cutsurf.api.problem.Equality;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.api.strategy.Kind;
import org.cutsurf.api.strategy.LowerLevelSolver;
import org.cutsurf.api.strategy.WorstCases;
import org.cutsurf.report.page.Axis;
import org.cutsurf.report.page.Chart;
import org.cutsurf.report.page.Format;
import org.cutsurf.report.page.Html;
import org.cutsurf.report.page.Point;
import org.cutsurf.report.page.Series;

/** For two variables: what each agent allows, and where the decision lies. */
final class PlaneSection {
    /** An owner with more constraints than this is drawn by those that matter most. */
    private static final int MOST_CONSTRAINTS = 40;

    private static final int MOST_OWN_POINTS = 200;

    /** The window reaches this many times the decision's own size to each side, unless the bounds are shown whole. */
    private static final double REACH = 3;

    /** Bounds up to this many times that size apart are shown whole. */
    private static final double WIDEST_SHOWN_WHOLE = 8;

    /** The close-up shows this share of the window. */
    private static final double CLOSE_UP = 0.15;

    private final SolvedProblem solved;
    private final Result result;
    private final List<Variable> variables;
    private final Optional<double[]> decision;

    /** The decision, or else the point at which infeasibility was proven. */
    private final Optional<double[]> focus;

    private final Optional<double[]> nominal;
    private final Solver solver;

    private record Owner(String name, List<RobustFunction> inequalities, List<Equality> equalities) {}

    PlaneSection(SolvedProblem solved, Optional<NominalComparison> nominal, Solver solver) {
        this.solved = solved;
        this.result = solved.result();
        this.variables = solved.problem().variables();
        this.decision = solved.decision(result.solution());
        this.nominal = nominal.flatMap(comparison -> solved.decision(comparison.solution()));
        this.focus = decision.or(() -> result.certificate()
                .map(certificate -> certificate.point().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray())
                .filter(point -> point.length == 2));
        this.solver = solver;
    }

    void writeTo(Html html) {
        boolean hasPrivateParts = !solved.problem().couplings().isEmpty()
                || solved.problem().agents().stream()
                        .anyMatch(agent -> !agent.variables().isEmpty());
        if (variables.size() != 2 || hasPrivateParts || result.status() == Status.FAILED) {
            return;
        }
        Optional<LowerLevelSolver> llp = solver.strategies(Kind.LLP).stream()
                .filter(strategy -> strategy.name().equals(result.strategies().get(Kind.LLP.label())))
                .map(LowerLevelSolver.class::cast)
                .findFirst();
        List<Owner> owners = owners();
        Interval across = window(0);
        Interval up = window(1);
        if (llp.isEmpty() || owners.isEmpty() || across.lower() == across.upper() || up.lower() == up.upper()) {
            return;
        }
        List<Owner> shown = owners.subList(0, Math.min(owners.size(), Series.COLOURS));
        boolean whole = shown.size() == owners.size()
                && shown.stream().allMatch(owner -> owner.inequalities().size() <= MOST_CONSTRAINTS);
        html.element("h2", "What each agent allows")
                .element(
                        "p",
                        "Each outline holds the decisions that meet one agent's constraints in every scenario."
                                + (whole ? "" : " Only the agents and constraints that matter most are drawn."))
                .open("div", "class", "figures");
        chart(shown, llp.get(), across, up).writeTo(html, "The plane of decisions", "");
        focus.ifPresent(x -> chart(shown, llp.get(), closeUp(across, x[0]), closeUp(up, x[1]))
                .writeTo(html, decision.isPresent() ? "Around the decision" : "Around the clash", ""));
        html.close();
    }

    /**
     * Returns those who have constraints: first those that clash or bind, in the problem's order if all can be drawn.
     */
    private List<Owner> owners() {
        Map<String, Owner> owners = new LinkedHashMap<>();
        Problem problem = solved.problem();
        owners.put("", new Owner("", problem.constraints(), problem.equalities()));
        problem.agents()
                .forEach(agent ->
                        owners.put(agent.name(), new Owner(agent.name(), agent.constraints(), agent.equalities())));
        owners.values()
                .removeIf(owner ->
                        owner.inequalities().isEmpty() && owner.equalities().isEmpty());
        Stream<String> important = Stream.concat(
                result.conflict().stream().map(Result.Clash::agent),
                solved.states().stream().map(ConstraintState::agent));
        return Stream.concat(owners.size() > Series.COLOURS ? important : Stream.empty(), owners.keySet().stream())
                .distinct()
                .flatMap(name -> Stream.ofNullable(owners.get(name)))
                .toList();
    }

    private Interval window(int k) {
        Variable variable = variables.get(k);
        double middle = focus.map(x -> x[k]).orElse(Math.max(variable.lower(), Math.min(variable.upper(), 0)));
        double size = Math.max(1, Math.abs(middle));
        if (variable.upper() - variable.lower() <= WIDEST_SHOWN_WHOLE * size) {
            return new Interval(variable.lower(), variable.upper());
        }
        double reach = REACH * size;
        return new Interval(Math.max(variable.lower(), middle - reach), Math.min(variable.upper(), middle + reach));
    }

    private static Interval closeUp(Interval window, double middle) {
        double width = CLOSE_UP * (window.upper() - window.lower());
        double lower = Math.max(window.lower(), Math.min(middle - width / 2, window.upper() - width));
        return new Interval(lower, lower + width);
    }

    private Chart chart(List<Owner> owners, LowerLevelSolver llp, Interval across, Interval up) {
        Chart chart = Chart.plane(axis(0, across), axis(1, up));
        FeasibleRegion common = new FeasibleRegion(across, up);
        for (int k = 0; k < owners.size(); k++) {
            FeasibleRegion own = new FeasibleRegion(across, up);
            restrict(List.of(own, common), owners.get(k), llp);
            chart.add(new Series(
                    Format.owner(owners.get(k).name()), Series.Mark.REGION, Series.colour(k), own.corners()));
        }
        if (owners.size() > 1) {
            chart.add(new Series("allowed by all of these", Series.Mark.COMMON, "faint", common.corners()));
        }
        Function<Stream<double[]>, List<Point>> visible =
                points -> points.filter(x -> across.contains(x[0]) && up.contains(x[1]))
                        .map(x -> new Point(x[0], x[1]))
                        .toList();
        Stream<double[]> own = result.agents().stream()
                .limit(MOST_OWN_POINTS)
                .flatMap(agent -> solved.decision(agent.solution()).stream());
        String label = result.status() == Status.OPTIMAL ? "optimum" : "decision";
        return chart.add(new Series("agents' own points", Series.Mark.RING, "ink", visible.apply(own)))
                .add(new Series("nominal optimum", Series.Mark.RING, "bad", visible.apply(nominal.stream())))
                .add(new Series(label, Series.Mark.DOT, "ink", visible.apply(decision.stream())));
    }

    private void restrict(List<FeasibleRegion> regions, Owner owner, LowerLevelSolver llp) {
        Stream<RobustFunction> important = solved.states().stream()
                .filter(state -> state.agent().equals(owner.name()))
                .flatMap(state -> state.inequality().stream());
        List<RobustFunction> drawn = Stream.concat(important, owner.inequalities().stream())
                .distinct()
                .limit(MOST_CONSTRAINTS)
                .toList();
        for (RobustFunction inequality : drawn) {
            UnaryOperator<double[]> worst = worstScenarios(inequality, llp);
            regions.forEach(region -> region.restrict(inequality.function(), worst));
        }
        owner.equalities().forEach(equality -> regions.forEach(region -> region.restrict(equality)));
    }

    /** A search may miss a narrow peak that the solve's proof found, so the reported worst case is tried as well. */
    private UnaryOperator<double[]> worstScenarios(RobustFunction inequality, LowerLevelSolver llp) {
        if (inequality.isCertain()) {
            return x -> new double[0];
        }
        double[] reported = solved.states().stream()
                .filter(state -> state.inequality().equals(Optional.of(inequality)))
                .map(state -> SolvedProblem.scenario(inequality, state.report().worstCase()))
                .findFirst()
                .orElseGet(inequality.uncertainty()::center);
        LowerLevelSolver.Maximizer maximizer = llp.prepare(inequality, Settings.DEFAULT);
        return x -> {
            WorstCases.Peak found = maximizer.search(x).worst();
            return found.value() >= inequality.function().value(x, reported) ? found.scenario() : reported;
        };
    }

    private Axis axis(int k, Interval range) {
        return new Axis(variables.get(k).name(), range.lower(), range.upper(), Axis.Scale.LINEAR);
    }
}
