package org.cutsurf.formats.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.NetworkPlan;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Variation;
import org.cutsurf.formats.text.Place;

/** A model file as a whole problem: one agent, named after the file, whose columns are the shared variables. */
public final class ModelFile {
    private static final Pattern NAME = Pattern.compile("(?is)(.*)\\.(mps|qps|lp)(\\.gz)?");

    private ModelFile() {}

    /** Tells from a file's name whether it is a model file. */
    public static boolean isModel(Path file) {
        return NAME.matcher(String.valueOf(file.getFileName())).matches();
    }

    /**
     * Reads a model file.
     *
     * @param notices hears which reading was taken where solvers read a file differently
     */
    public static Problem problem(
            Path file, Predicate<String> wantedAgents, Optional<Variation> variation, Consumer<String> notices) {
        Model model = read(file);
        ModelAgent parts = new Translation(model, List.of())
                .agent(row -> variation.isEmpty() || row.equals(model.objective)
                        ? List.of()
                        : deviations(row, variation.get()));
        if (variation.isPresent() && parts.constraints().stream().allMatch(RobustFunction::isCertain)) {
            model.notice(
                    Notices.Kind.NOTHING_VARIES, 1, () -> "nothing varies: equalities and whole numbers stay exact");
        }
        model.notices.tell(notices);
        String stem = nameOf(file).group(1).replaceAll("\\p{Cc}", "").strip();
        String name = stem.isEmpty() ? "model" : stem;
        return new Problem(
                name,
                parts.sense(),
                parts.variables(),
                List.of(),
                List.of(),
                wantedAgents.test(name)
                        ? List.of(new Agent(name, parts.cost(), parts.constraints(), parts.equalities()))
                        : List.of(),
                NetworkPlan.DEFAULT,
                List.of(),
                List.of(),
                variation);
    }

    static Model read(Path file) {
        return nameOf(file).group(2).equalsIgnoreCase("lp") ? LpReader.read(file) : MpsReader.read(file);
    }

    private static Matcher nameOf(Path file) {
        Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
        if (!name.matches()) {
            throw new Place(file.toString(), 1, 1)
                    .error("a model file's name ends in .mps, .qps or .lp, and then perhaps in .gz");
        }
        return name;
    }

    /** Whole numbers are taken for structure, such as the 1 that adds a flow to a balance, and stay exact. */
    private static List<Deviation> deviations(Row row, Variation variation) {
        double[] coefficients = row.terms.coefficients();
        int[] measured = IntStream.range(0, coefficients.length)
                .filter(k -> coefficients[k] != Math.rint(coefficients[k]))
                .toArray();
        return measured.length == 0
                ? List.of()
                : List.of(new Deviation(measured, variation.share(), 0, Deviation.within(variation.budget())));
    }
}
