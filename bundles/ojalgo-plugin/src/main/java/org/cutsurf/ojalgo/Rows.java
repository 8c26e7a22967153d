package org.cutsurf.ojalgo;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.problem.Coupling;
import org.cutsurf.api.problem.Equality;
import org.cutsurf.api.problem.Quadratic;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.modeling.Polynomial;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation.ConstraintType;

/** Turns the limits of expressions into constraints of their holders, or into couplings between several. */
final class Rows {
    private final Declarations declarations;
    private final Parties parties;
    private final List<Coupling> couplings = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();

    /** One limit of an expression, and where a result reports on it. */
    record Row(Part part, Expression expression, ConstraintType type, Prices.Place place) {}

    /** The constraint that {@code sign * (terms - limit)} is at most zero, or is zero. */
    private record Side(String text, ConstraintType type, double limit) {
        static List<Side> of(String name, double lower, double upper, double constant) {
            if (lower == upper) {
                return List.of(of(name + " == ", ConstraintType.EQUALITY, upper, constant));
            }
            List<Side> sides = new ArrayList<>(2);
            if (lower > Double.NEGATIVE_INFINITY) {
                sides.add(of(name + " >= ", ConstraintType.LOWER, lower, constant));
            }
            if (upper < Double.POSITIVE_INFINITY) {
                sides.add(of(name + " <= ", ConstraintType.UPPER, upper, constant));
            }
            return sides;
        }

        private static Side of(String start, ConstraintType type, double limit, double constant) {
            return new Side(
                    start + BigDecimal.valueOf(limit).stripTrailingZeros().toPlainString(), type, limit - constant);
        }

        int sign() {
            return type == ConstraintType.LOWER ? -1 : 1;
        }
    }

    Rows(Declarations declarations, Parties parties) {
        this.declarations = declarations;
        this.parties = parties;
    }

    List<Coupling> couplings() {
        return couplings;
    }

    List<Row> rows() {
        return rows;
    }

    void add(Part part, Expression expression) {
        Columns columns = parties.columnsOf(part);
        boolean limitsObjective = Part.isObjectiveLimit(expression);
        String name = limitsObjective ? "objective" : expression.getName();
        Terms terms = columns.termsOf(expression);
        Optional<Deviations> deviations = (limitsObjective
                        ? variationOfObjective(part)
                        : Optional.ofNullable(part.variations().get(name)))
                .map(variation -> variation.deviations(terms, parties));
        if (expression.isEqualityConstraint() && (deviations.isPresent() || !terms.isLinear())) {
            throw new BadInputException("the equality '" + name + "' must be linear and certain: "
                    + (deviations.isPresent() ? "it cannot hold in every scenario" : "a quadratic one is not convex"));
        }
        Holdings holder = holderOf(name, parties.statedOwner(part, expression), terms, deviations);
        boolean couples = holder.owner == Column.SHARED && terms.columns().anyMatch(Column::isPrivate);
        double constant = limitsObjective ? columns.constantOf(expression) : 0;
        for (Side side : Side.of(name, Columns.lower(expression), Columns.upper(expression), constant)) {
            if (couples) {
                addCoupling(side, terms);
            } else {
                add(holder, side, terms, deviations);
            }
            rows.add(new Row(part, expression, side.type, new Prices.Place(holder.owner, side.text)));
        }
    }

    private Optional<Variation> variationOfObjective(Part part) {
        if (!part.equals(declarations.main())) {
            return declarations.agents().stream()
                    .filter(agent -> agent.ownModel()
                            .filter(own -> own.part().equals(part))
                            .isPresent())
                    .flatMap(agent -> agent.costVariation().stream())
                    .findFirst();
        }
        if (declarations.agentsAddToObjective()) {
            throw new BadInputException("limitObjective() sees only the main model's objective, but agents add to that"
                    + " by their own models or by varyObjective()");
        }
        return declarations.declaredObjectiveVariation();
    }

    /** A constraint on the private variables of several agents is held by all, as a coupling. */
    private Holdings holderOf(String name, Optional<Holdings> stated, Terms terms, Optional<Deviations> deviations) {
        Stream<Column> used = Stream.concat(terms.columns(), deviations.stream().flatMap(Deviations::columns));
        if (stated.isPresent()) {
            String user = "the constraint '" + name + "'";
            used.forEach(column -> stated.get().indexOf(column, user));
            return stated.get();
        }
        List<Holdings> owners = parties.ownersOf(used);
        if (owners.size() > 1 && (deviations.isPresent() || !terms.isLinear())) {
            throw new BadInputException("the constraint '" + name + "' joins variables of '" + owners.get(0).name
                    + "' and '" + owners.get(1).name + "', so it must be linear and certain; give each agent a variable"
                    + " that bounds its own part, and limit the sum of those");
        }
        if (owners.size() == 1) {
            return owners.get(0);
        }
        return deviations.isPresent() ? parties.first() : parties.shared();
    }

    private static void add(Holdings holder, Side side, Terms terms, Optional<Deviations> deviations) {
        if (side.type == ConstraintType.EQUALITY) {
            Quadratic left = terms.affine(1, 0);
            holder.equalities.add(new Equality(side.text, left.support(), left.coefficients(), side.limit));
            return;
        }
        Polynomial function = terms.polynomial(side.sign(), -side.sign() * side.limit);
        Uncertainty uncertainty = deviations
                .map(varied -> varied.addTo(function, side.sign(), holder))
                .orElse(Uncertainty.NONE);
        holder.inequalities.add(function.compile(side.text, holder.decision(), uncertainty));
    }

    private void addCoupling(Side side, Terms terms) {
        Map<Integer, Terms> split = terms.byOwner();
        Terms common = split.getOrDefault(Column.SHARED, new Terms());
        split.forEach((owner, share) -> {
            if (owner != Column.SHARED) {
                parties.numbered(owner)
                        .shares
                        .add(new Coupling.Share(couplings.size(), share.affine(side.sign(), 0), false));
            }
        });
        couplings.add(new Coupling(
                side.text,
                common.affine(side.sign(), -side.sign() * side.limit),
                side.type == ConstraintType.EQUALITY));
    }

    /** Keeps, as constraints of an agent, the limits that its own model puts on a variable of the main model. */
    void addLimits(Holdings agent, ModelEntity<?> source, Column column) {
        Variable known = agent.decision().get(column.index());
        double lower = Columns.lower(source);
        double upper = Columns.upper(source);
        for (Side side : Side.of(column.name(), lower, upper, 0)) {
            boolean raises = side.type != ConstraintType.UPPER && lower > known.lower();
            boolean lowers = side.type != ConstraintType.LOWER && upper < known.upper();
            if (raises || lowers) {
                add(agent, side, new Terms().plus(1, column), Optional.empty());
            }
        }
    }
}
