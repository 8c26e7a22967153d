package org.cutsurf.modeling.rewriting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cutsurf.api.problem.Equality;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.modeling.graph.Graph;
import org.jspecify.annotations.Nullable;

/**
 * Finds the uncertain inequalities of an agent that together say {@code ==}. Left as they are they could never be
 * proven, since an uncertain inequality gets no tolerance and no point meets both with room to spare.
 */
public final class OppositeInequalities {
    private final Map<Inputs, List<Inequality>> byInputs = new LinkedHashMap<>();

    /** What an inequality depends on. Only those that share it are ever multiplied out. */
    private record Inputs(int supportHash, List<String> uncertain) {
        // Written out, because a record's own methods take longer to link than a small problem takes to read.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Inputs inputs
                    && supportHash == inputs.supportHash
                    && uncertain.equals(inputs.uncertain);
        }

        @Override
        public int hashCode() {
            return 31 * supportHash + uncertain.hashCode();
        }
    }

    private record Inequality(RobustFunction function, Graph graph) {}

    /** An inequality, with the others that are the same and those that are its opposite. */
    private record Twins(Biaffine form, List<RobustFunction> same, List<RobustFunction> opposite) {}

    /** Notes an uncertain inequality that is affine in x. */
    public void note(RobustFunction function, Graph graph) {
        byInputs.computeIfAbsent(
                        new Inputs(
                                Arrays.hashCode(graph.support()),
                                function.uncertainty().names()),
                        key -> new ArrayList<>(1))
                .add(new Inequality(function, graph));
    }

    /** Replaces each pair among some inequalities by the equalities that it stands for. */
    public void merge(List<RobustFunction> inequalities, List<Equality> equalities) {
        if (byInputs.values().stream().allMatch(alike -> alike.size() < 2)) {
            return;
        }
        Set<RobustFunction> kept = Collections.newSetFromMap(new IdentityHashMap<>());
        kept.addAll(inequalities);
        for (List<Inequality> alike : byInputs.values()) {
            alike.removeIf(inequality -> !kept.contains(inequality.function()));
            for (Twins twins : alike.size() < 2 ? List.<Twins>of() : sorted(alike)) {
                if (!twins.opposite().isEmpty()) {
                    RobustFunction first = twins.same().get(0);
                    String text =
                            first.text() + " and " + twins.opposite().get(0).text();
                    equalities.addAll(twins.form().vanishingOn(first.uncertainty(), text));
                    twins.same().forEach(kept::remove);
                    twins.opposite().forEach(kept::remove);
                }
            }
        }
        inequalities.removeIf(inequality -> !kept.contains(inequality));
    }

    private static List<Twins> sorted(List<Inequality> alike) {
        double[] center = alike.get(0).function().uncertainty().center();
        Map<Integer, List<Twins>> byHash = new LinkedHashMap<>();
        for (Inequality inequality : alike) {
            Biaffine.of(inequality.graph(), center)
                    .ifPresent(form -> place(
                            inequality.function(),
                            form,
                            byHash.computeIfAbsent(form.unsignedHash(), key -> new ArrayList<>(1))));
        }
        return byHash.values().stream().flatMap(List::stream).toList();
    }

    private static void place(RobustFunction function, Biaffine form, List<Twins> known) {
        for (Twins twins : known) {
            if (form.isMultipleOf(1, twins.form())) {
                twins.same().add(function);
                return;
            } else if (form.isMultipleOf(-1, twins.form())) {
                twins.opposite().add(function);
                return;
            }
        }
        known.add(new Twins(form, new ArrayList<>(List.of(function)), new ArrayList<>(0)));
    }
}
