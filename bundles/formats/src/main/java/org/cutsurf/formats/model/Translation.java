package org.cutsurf.formats.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.problem.Convexity;
import org.cutsurf.api.problem.Equality;
import org.cutsurf.api.problem.Quadratic;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.formats.model.Notices.Kind;
import org.cutsurf.formats.text.Wording;
import org.cutsurf.modeling.Polynomial;

/** Turns a model's columns into an agent's variables, and its rows into that agent's functions. */
final class Translation {
    private static final String LIMIT_ERROR = "error of the limit";

    private final Model model;
    private final int sharedCount;
    private final List<Variable> variables;

    /** Each column's index in x. */
    private final int[] numbers;

    /** Bounds that no variable can carry: those on shared variables, and those that cross. */
    private final List<Row> boundRows = new ArrayList<>();

    private final Map<Integer, String> errorNames = new HashMap<>();
    private final List<RobustFunction> constraints = new ArrayList<>();
    private final List<Equality> equalities = new ArrayList<>();

    /** Numbers the columns: one with a shared variable's name is that variable, and the rest follow in their order. */
    Translation(Model model, List<Variable> shared) {
        this.model = model;
        this.sharedCount = shared.size();
        this.numbers = new int[model.columns.size()];
        if (numbers.length == 0) {
            throw model.placeOf(1).error("the model has no variables");
        }
        Map<String, Integer> sharedNumbers = new HashMap<>();
        for (int k = 0; k < shared.size(); k++) {
            sharedNumbers.put(shared.get(k).name(), k);
        }
        List<Variable> all = new ArrayList<>(shared);
        for (Column column : model.columns) {
            requireAttainable(column.name, column.line, column.lower, column.upper);
            int number = sharedNumbers.getOrDefault(column.name, all.size());
            numbers[column.index] = number;
            if (number == all.size()) {
                all.add(variable(column));
            }
            keepTighterBounds(column, all.get(number));
        }
        this.variables = List.copyOf(all);
        model.objective.terms.renumber(numbers);
        model.rows.forEach(row -> row.terms.renumber(numbers));
        boundRows.forEach(row -> row.terms.renumber(numbers));
    }

    /** Returns the agent's x: the shared variables, and then its own. */
    List<Variable> variables() {
        return variables;
    }

    /** Returns the agent, given what varies in the objective and in each inequality. */
    ModelAgent agent(Function<Row, List<Deviation>> deviations) {
        model.rows.forEach(row -> add(row, deviations));
        boundRows.forEach(row -> add(row, exact -> List.of()));
        Row objective = model.objective;
        Optional<RobustFunction> cost = Optional.empty();
        if (!isConstant(objective) || model.objectiveConstant != 0) {
            double sign = model.sense == Sense.MINIMIZE ? 1 : -1;
            cost = Optional.of(
                    function(objective.name, objective, sign, -model.objectiveConstant, deviations.apply(objective)));
        }
        return new ModelAgent(
                variables.subList(sharedCount, variables.size()), model.sense, cost, constraints, equalities);
    }

    private Variable variable(Column column) {
        if (column.lower <= column.upper) {
            return new Variable(column.name, column.lower, column.upper);
        }
        model.notice(
                Kind.CROSSED_BOUNDS,
                column.line,
                () -> "the lower bound of " + Wording.quoted(column.name) + ", " + Wording.number(column.lower)
                        + ", lies above its upper bound, so the model is infeasible");
        return new Variable(column.name, column.lower, Double.POSITIVE_INFINITY);
    }

    private void keepTighterBounds(Column column, Variable variable) {
        boolean raised = column.lower > variable.lower();
        boolean lowered = column.upper < variable.upper();
        if ((raised && column.lower > -Variable.NO_BOUND)
                || (lowered && column.upper < Variable.NO_BOUND)
                || ((raised || lowered) && column.lower >= column.upper)) {
            Row row = new Row("bound on " + column.name, column.line);
            row.terms.add(column.index, 1);
            row.lower = raised || column.lower == column.upper ? column.lower : row.lower;
            row.upper = lowered || column.lower == column.upper ? column.upper : row.upper;
            boundRows.add(row);
        }
    }

    private void requireAttainable(String name, int line, double lower, double upper) {
        if (lower == Double.POSITIVE_INFINITY || upper == Double.NEGATIVE_INFINITY) {
            throw model.placeOf(line)
                    .error("no value of " + Wording.quoted(name) + " lies in [" + Wording.number(lower) + ", "
                            + Wording.number(upper) + "]");
        }
    }

    private void add(Row row, Function<Row, List<Deviation>> deviations) {
        requireAttainable(row.name, row.line, row.lower, row.upper);
        if (row.isEquality()) {
            addEquality(row);
            return;
        }
        boolean hasLower = row.lower > -Variable.NO_BOUND;
        boolean hasUpper = row.upper < Variable.NO_BOUND;
        List<Deviation> varied = hasLower || hasUpper ? deviations.apply(row) : List.of();
        if (isConstant(row) && varied.isEmpty() && row.lower <= 0 && 0 <= row.upper) {
            return;
        }
        if (hasLower) {
            constraints.add(function(hasUpper ? row.name + " (lower)" : row.name, row, -1, row.lower, varied));
        }
        if (hasUpper) {
            constraints.add(function(hasLower ? row.name + " (upper)" : row.name, row, 1, row.upper, varied));
        }
    }

    private void addEquality(Row row) {
        requireFinite(row);
        if (!row.products().isEmpty()) {
            throw model.placeOf(row.line)
                    .error("the row " + Wording.quoted(row.name) + " is a quadratic equality, which is not convex");
        }
        if (!isConstant(row) || row.upper != 0) {
            equalities.add(new Equality(row.name, row.terms.support(), row.terms.coefficients(), row.upper));
        }
    }

    private static boolean isConstant(Row row) {
        return row.terms.support().length == 0 && row.products().isEmpty();
    }

    private void requireFinite(Row row) {
        for (double coefficient : row.terms.coefficients()) {
            if (!Double.isFinite(coefficient)) {
                throw model.placeOf(row.line).error("a coefficient of " + Wording.quoted(row.name) + " overflows");
            }
        }
    }

    /** Returns {@code sign * (row - limit)}. */
    private RobustFunction function(String text, Row row, double sign, double limit, List<Deviation> deviations) {
        requireFinite(row);
        int[] support = row.terms.support();
        double[] stated = row.terms.coefficients();
        double[] coefficients =
                sign > 0 ? stated : Arrays.stream(stated).map(value -> -value).toArray();
        double constant = 0 - sign * limit;
        if (row.products().isEmpty() && deviations.isEmpty()) {
            return new RobustFunction(
                    text, Quadratic.affine(support, coefficients, constant), Uncertainty.NONE, Convexity.PROVEN);
        }
        Polynomial polynomial = new Polynomial().plus(constant);
        for (int k = 0; k < support.length; k++) {
            polynomial.plus(coefficients[k], support[k]);
        }
        for (Product product : row.products()) {
            polynomial.plus(sign * product.weight(), numbers[product.first()], numbers[product.second()]);
        }
        if (!deviations.isEmpty() && !row.products().isEmpty()) {
            model.notice(
                    Kind.EXACT_PRODUCTS,
                    row.line,
                    () -> "the quadratic terms of " + Wording.quoted(row.name) + " do not vary");
        }
        try {
            Uncertainty uncertainty =
                    addErrors(polynomial, Quadratic.affine(support, coefficients, constant), deviations);
            return polynomial.compile(text, variables, uncertainty);
        } catch (BadInputException refusal) {
            throw model.placeOf(row.line).error(String.valueOf(refusal.getMessage()));
        }
    }

    /** Adds a term for each number that varies, and returns the set of their errors. */
    private Uncertainty addErrors(Polynomial polynomial, Quadratic stated, List<Deviation> deviations) {
        List<String> names = new ArrayList<>();
        List<UncertaintySet> sets = new ArrayList<>();
        for (Deviation deviation : deviations) {
            int first = names.size();
            for (int term : deviation.terms()) {
                int variable = stated.support()[term];
                polynomial.plusUncertain(deviation.share() * stated.coefficients()[term], names.size(), variable);
                names.add(errorNames.computeIfAbsent(
                        variable, k -> "error[" + variables.get(k).name() + "]"));
            }
            if (deviation.limitShare() * stated.constant() != 0) {
                polynomial.plusUncertain(deviation.limitShare() * stated.constant(), names.size());
                names.add(LIMIT_ERROR);
            }
            if (names.size() > first) {
                sets.add(deviation.set().apply(names.size() - first));
            }
        }
        return names.isEmpty() ? Uncertainty.NONE : new Uncertainty(names, sets);
    }
}
