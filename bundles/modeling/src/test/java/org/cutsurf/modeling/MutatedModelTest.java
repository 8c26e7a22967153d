package org.cutsurf.modeling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.Variable;

/** A slip in the texts of totals and rules gives a located error, or else a problem that is well formed. */
class MutatedModelTest {
    private static final List<String> TEXTS = List.of(
            "load [ 1 .. n ] , smoke",
            "load [ t ] / 2 + smoke + x ^ 2 <= 9 for t in 1 .. n if t > 1 and t == at [ t ]",
            "q [ 1 .. n ] , `a b`",
            "q [ t in 1 .. n ] , `a b`",
            "y [ s ] for s in 1 .. 2 , y [ 3 .. n ]",
            "q [ t ] + `a b` == y [ t ] * x for t in 1 .. 2",
            "load [ t in 1 .. n ]",
            "huber ( q [ t ] , 1 ) - log ( x ) + y [ t ] * x");

    private static final List<String> WORDS = Stream.concat(
                    TEXTS.stream().flatMap(text -> Arrays.stream(text.split(" "))),
                    Stream.of("", "0", "inf", ">=", "sum"))
            .distinct()
            .toList();

    @Property(tries = 1500, seed = "12", shrinking = ShrinkingMode.OFF)
    void isRefusedWithItsPlaceOrWellFormed(@ForAll long seed) {
        Random random = new Random(seed);
        String[] texts = TEXTS.toArray(String[]::new);
        int changed = random.nextInt(texts.length);
        String[] words = texts[changed].split(" ", -1);
        for (int slips = random.nextInt(3); slips > 0; slips--) {
            words[random.nextInt(words.length)] = WORDS.get(random.nextInt(WORDS.size()));
        }
        texts[changed] = String.join(" ", words);
        Problem problem;
        try {
            problem = model(texts).problem();
        } catch (BadInputException refused) {
            assertThat(texts[changed]).isNotEqualTo(TEXTS.get(changed));
            assertThat(refused).hasMessageContaining("', column ");
            return;
        }
        Agent agent = problem.agents().get(0);
        List<Variable> x = problem.variablesOf(agent);
        assertThat(x).extracting(Variable::name).doesNotHaveDuplicates();
        assertThat(agent.shares()).allMatch(share -> isWithin(share.term().support(), x));
        assertThat(agent.equalities()).allMatch(row -> isWithin(row.support(), x));
        assertThat(agent.constraints()).allMatch(row -> isWithin(row.function().support(), x));
        assertThat(problem.couplings()).allMatch(row -> isWithin(row.common().support(), problem.variables()));
        assertThat(problem.constraints())
                .allMatch(row -> isWithin(row.function().support(), problem.variables()));
    }

    private static boolean isWithin(int[] support, List<Variable> x) {
        return Arrays.stream(support).allMatch(index -> index < x.size())
                && Arrays.equals(
                        support, Arrays.stream(support).sorted().distinct().toArray());
    }

    private static Model model(String[] texts) {
        Model model = new Model("mutated")
                .parameter("n", 9)
                .parameter("at", "min(t, 3) for t in 1..n")
                .variable("x")
                .total(texts[0])
                .constraint(texts[1]);
        model.agent("only")
                .variable(texts[2], 0, 5)
                .uncertain("y[1..n]", 1, 2)
                .observes(texts[3], texts[4])
                .constraint(texts[5])
                .contributes(texts[6], texts[7]);
        return model;
    }
}
