package org.cutsurf.newton;

import java.util.ArrayList;
import java.util.List;
import org.cutsurf.api.strategy.Cut;
import org.cutsurf.api.strategy.Multipliers;
import org.cutsurf.api.strategy.Requirement;
import org.cutsurf.api.strategy.Restriction;

/** One agent across the inner solves: it keeps the tree of each cut for as long as the cut lives. */
final class Participant {
    private final Restriction.Part part;
    private final List<List<CutTree>> trees = new ArrayList<>();
    private Assembly assembly = new Assembly(List.of(), List.of(), false);

    Participant(Restriction.Part part) {
        this.part = part;
        part.requirements().forEach(requirement -> trees.add(List.of()));
    }

    Assembly assembly() {
        return assembly;
    }

    /** Takes up the cuts as they now stand, and evaluates them at x. Only a warm attempt builds on the last. */
    void assemble(double[] x, double[] reach, Attempt attempt) {
        boolean elastic = attempt == Attempt.ELASTIC;
        List<Requirement> requirements = part.requirements();
        List<CutTree> costCuts = List.of();
        List<List<CutTree>> constraints = new ArrayList<>();
        for (int k = 0; k < requirements.size(); k++) {
            List<CutTree> current =
                    treesOf(requirements.get(k).cuts(), attempt == Attempt.WARM ? trees.get(k) : List.of());
            trees.set(k, current);
            for (CutTree tree : current) {
                tree.leaves.forEach(leaf -> leaf.evaluate(x));
            }
            if (k == 0 && part.cost().isPresent()) {
                costCuts = elastic ? List.of() : current;
            } else {
                constraints.add(withoutTrivial(current, reach));
            }
        }
        assembly = new Assembly(costCuts, constraints, elastic);
    }

    /** Cuts keep their order, so one pass pairs those that are left with their trees. */
    private static List<CutTree> treesOf(List<Cut> cuts, List<CutTree> known) {
        List<CutTree> current = new ArrayList<>(cuts.size());
        int next = 0;
        for (Cut cut : cuts) {
            while (next < known.size() && !known.get(next).cut.equals(cut)) {
                next++;
            }
            current.add(next < known.size() ? known.get(next) : new CutTree(cut));
        }
        return current;
    }

    /** A cut such as 0 <= 0 rules out nothing, but would leave the problem without an interior. */
    private static List<CutTree> withoutTrivial(List<CutTree> cuts, double[] reach) {
        List<CutTree> kept = new ArrayList<>(cuts.size());
        for (CutTree tree : cuts) {
            if (tree.isConstant(reach) && tree.root.ceiling() + tree.cut.margin() <= 0) {
                tree.lastMultiplier = 0;
            } else {
                kept.add(tree);
            }
        }
        return kept;
    }

    Multipliers.Part multipliers(double[] equalities) {
        assembly.keepMultipliers();
        List<List<Multipliers.Weight>> weights = new ArrayList<>(trees.size());
        for (List<CutTree> requirement : trees) {
            List<Multipliers.Weight> ofRequirement = new ArrayList<>(requirement.size());
            requirement.forEach(tree -> ofRequirement.add(tree.weight(tree.lastMultiplier)));
            weights.add(ofRequirement);
        }
        return new Multipliers.Part(weights, equalities);
    }
}
