package org.cutsurf.newton.program;

import static org.cutsurf.newton.program.Program.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Coupling;
import org.cutsurf.api.problem.Equality;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.api.strategy.Cut;
import org.cutsurf.api.strategy.Multipliers;
import org.cutsurf.api.strategy.Requirement;
import org.cutsurf.api.strategy.Restriction;

/** One agent's part of the restriction as a program. It follows the cuts from one inner solve to the next. */
public final class Formulation {
    private final Restriction.Part part;
    private final List<Requirement> requirements;
    private final List<List<WrittenCut>> cuts;
    private final ProgramBuilder builder;
    private final double[] origin;
    private final int[] equalityRows;
    private final int firstConstraint;

    /** The variable that stays above all cuts of the cost; none if there is just one cut, which then is the cost. */
    private int costLevel = NONE;

    /** Writes the agent's variables, equalities and shares. Its cuts follow with {@link #addNewCuts}. */
    public Formulation(Problem problem, Agent agent, Restriction.Part part, Border border) {
        this.part = part;
        requirements = part.requirements();
        firstConstraint = part.cost().isPresent() ? 1 : 0;
        cuts = new ArrayList<>(requirements.size());
        requirements.forEach(
                requirement -> cuts.add(new ArrayList<>(requirement.cuts().size())));
        List<Variable> variables = problem.variablesOf(agent);
        builder = new ProgramBuilder(variables);
        origin = origin(variables);
        BitSet used = Border.usedBy(agent, part);
        for (int j = used.nextSetBit(0); j >= 0; j = used.nextSetBit(j + 1)) {
            if (border.placeOfVariable(j) != NONE) {
                builder.borderVariable(j, border.placeOfVariable(j));
            } else if (!Border.isFixed(variables.get(j))) {
                builder.ownVariable(j);
            }
        }
        equalityRows = part.equalities().stream().mapToInt(this::write).toArray();
        for (Coupling.Share share : agent.shares()) {
            Expression term = builder.add(share.term(), new Expression());
            builder.borderRow(
                    Border.roleOf(problem.couplings().get(share.coupling())),
                    border.placeOfCoupling(share.coupling()),
                    term);
        }
    }

    /** Returns the decision that is nearest to zero within some variables' bounds. */
    public static double[] origin(List<Variable> variables) {
        double[] origin = new double[variables.size()];
        for (int j = 0; j < origin.length; j++) {
            origin[j] =
                    Math.max(variables.get(j).lower(), Math.min(variables.get(j).upper(), 0));
        }
        return origin;
    }

    /** Returns a new decision in which each variable is nearest to zero, as those without an unknown stay. */
    public double[] newDecision() {
        return origin.clone();
    }

    private int write(Equality equality) {
        Expression row =
                builder.addAffine(equality.support(), equality.coefficients(), -equality.target(), new Expression());
        return row.count == 0 && equality.holdsAt(origin) ? NONE : builder.row(Role.EQUALITY, row);
    }

    /** Tells whether a cost that was written as a single cut has gained more, so that a new formulation is needed. */
    public boolean isOutgrown() {
        return firstConstraint > 0
                && costLevel == NONE
                && !cuts.get(0).isEmpty()
                && requirements.get(0).cuts().size() > 1;
    }

    /** Writes the cuts that are new, and returns how many there were. */
    public int addNewCuts() {
        int added = 0;
        for (int k = 0; k < requirements.size(); k++) {
            List<Cut> all = requirements.get(k).cuts();
            List<WrittenCut> written = cuts.get(k);
            for (int next = written.size(); next < all.size(); next++, added++) {
                written.add(k < firstConstraint ? writeCost(all.get(next)) : writeConstraint(all.get(next)));
            }
        }
        return added;
    }

    private WrittenCut writeCost(Cut cut) {
        Expression cost = new Expression();
        WrittenCut written = WrittenCut.write(cut, cost, builder);
        int covered =
                cut.covers().stream().mapToInt(cover -> cover.set().dimension()).sum();
        if (requirements.get(0).cuts().size() == 1 && covered == cut.scenario().length && cut.anchor().length == 0) {
            builder.cost(cost);
            return written;
        }
        if (costLevel == NONE) {
            costLevel = builder.auxiliary(Double.NEGATIVE_INFINITY);
            builder.cost(new Expression().plus(1, costLevel));
        }
        return written.inRow(builder.row(Role.AUXILIARY_INEQUALITY, cost.plus(-1, costLevel)));
    }

    /** A cut such as 0 <= 0 rules out nothing, but would leave the problem without an interior. */
    private WrittenCut writeConstraint(Cut cut) {
        Expression row = new Expression();
        WrittenCut written = WrittenCut.write(cut, row, builder);
        boolean isConstant = row.count == 0 && row.curved.isEmpty();
        boolean holds = isConstant
                && (row.constant() <= 0 || (cut.scenario().length == 0 && written.holdsAt(origin, new double[0])));
        return holds
                ? written
                : written.inRow(builder.row(cut.covers().isEmpty() ? Role.INEQUALITY : Role.EXACT_INEQUALITY, row));
    }

    /** Returns the program of the cuts written so far, with their margins as they now are. */
    public Program program() {
        Program program = builder.build();
        for (int k = firstConstraint; k < cuts.size(); k++) {
            for (WrittenCut cut : cuts.get(k)) {
                if (cut.row() != NONE) {
                    program.offsets()[cut.row()] += cut.cut().margin();
                }
            }
        }
        return program;
    }

    /** Passes on, for each cost and constraint, the rows of its cuts. */
    public void forEachFamily(Consumer<int[]> action) {
        for (List<WrittenCut> family : cuts) {
            int[] rows = new int[family.size()];
            int count = 0;
            for (WrittenCut cut : family) {
                if (cut.row() != NONE) {
                    rows[count++] = cut.row();
                }
            }
            action.accept(count == rows.length ? rows : Arrays.copyOf(rows, count));
        }
    }

    /** Tells whether a decision meets the agent's cuts and equalities, given the values of the unknowns. */
    public boolean holdsAt(double[] x, double[] values) {
        for (Equality equality : part.equalities()) {
            if (!(Math.abs(equality.residual(x))
                    <= WrittenCut.TOLERANCE_SLIP * Problem.TOLERANCE * equality.termSize(x))) {
                return false;
            }
        }
        for (int k = firstConstraint; k < cuts.size(); k++) {
            for (WrittenCut cut : cuts.get(k)) {
                if (cut.row() != NONE && !cut.holdsAt(x, values)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns the greatest of the cost's cuts at a decision. */
    public double cost(double[] x, double[] values) {
        if (firstConstraint == 0) {
            return 0;
        }
        double greatest = Double.NEGATIVE_INFINITY;
        for (WrittenCut cut : cuts.get(0)) {
            greatest = Math.max(greatest, cut.ceiling(x, values));
        }
        return greatest;
    }

    /** Reads the multipliers of the cuts and equalities off the values of the unknowns. */
    public Multipliers.Part multipliers(double[] values) {
        List<List<Multipliers.Weight>> weights = new ArrayList<>(cuts.size());
        for (int k = 0; k < cuts.size(); k++) {
            List<Multipliers.Weight> family = new ArrayList<>(cuts.get(k).size());
            for (WrittenCut cut : cuts.get(k)) {
                double withoutRow = k < firstConstraint ? 1 : 0;
                family.add(cut.weight(values, cut.row() == NONE ? withoutRow : values[cut.row()]));
            }
            weights.add(family);
        }
        double[] equalities = new double[equalityRows.length];
        for (int k = 0; k < equalities.length; k++) {
            equalities[k] = equalityRows[k] == NONE ? 0 : values[equalityRows[k]];
        }
        return new Multipliers.Part(weights, equalities);
    }
}
