package org.cutsurf.acceptance.units;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.SplittableRandom;
import org.cutsurf.acceptance.units.PlantedProblem.Kind;
import org.cutsurf.api.Result;
import org.cutsurf.api.Solver;
import org.cutsurf.api.Status;
import org.cutsurf.api.io.ProblemReader;
import org.cutsurf.api.io.Verifier;
import org.cutsurf.api.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/**
 * No claim may be false in any units, and hardly any may be lost. Run more with {@code -Dcutsurf.rescaled=20000}. A
 * failure names the files of its problems, which are then kept.
 */
class UnitsTest {
    private static final int PROBLEMS = Integer.getInteger("cutsurf.rescaled", 500);
    private static final int DECADES = Integer.getInteger("cutsurf.decades", 12);

    private static final List<Kind> KINDS = List.of(Kind.values());

    /** Half of the problems have an optimum. */
    private static final List<Status> TRUTHS =
            List.of(Status.OPTIMAL, Status.INFEASIBLE, Status.OPTIMAL, Status.UNBOUNDED);

    private static final Solver SOLVER = Solver.load();
    private static final Verifier VERIFIER =
            ServiceLoader.load(Verifier.class).findFirst().orElseThrow();
    private static final ProblemReader READER =
            ServiceLoader.load(ProblemReader.class).findFirst().orElseThrow();

    private final List<String> falseClaims = new ArrayList<>();
    private final List<String> unverified = new ArrayList<>();
    private final List<String> lost = new ArrayList<>();

    @Test
    void keepsEveryClaimTrueAndNearlyEveryStatus(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder)
            throws IOException {
        for (int seed = 0; seed < PROBLEMS; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            Kind kind = KINDS.get(seed % KINDS.size());
            PlantedProblem planted = new PlantedProblem(kind, TRUTHS.get(seed % TRUTHS.size()), random);
            Rescaled rescaled = new Rescaled(planted, DECADES, random);
            judge(rescaled, Files.writeString(folder.resolve(seed + ".yaml"), rescaled.yaml));
        }
        assertThat(falseClaims).isEmpty();
        assertThat(unverified).isEmpty();
        assertThat(lost).hasSizeLessThanOrEqualTo(PROBLEMS / 100);
    }

    private void judge(Rescaled rescaled, Path file) {
        Problem problem = READER.read(file);
        Result result = SOLVER.solve(problem);
        String ending = "%s (%s, %s) ends %s: "
                .formatted(
                        file,
                        rescaled.planted.kind,
                        rescaled.planted.truth.label(),
                        result.status().label());
        if (!TRUTHS.contains(result.status())) {
            lost.add(ending + result.message());
            return;
        }
        rescaled.falsehood(result).ifPresent(cause -> falseClaims.add(ending + "but " + cause));
        VERIFIER.verify(List.of(new Verifier.Part(problem, result))).faults().stream()
                .limit(1)
                .forEach(fault -> unverified.add(ending + fault));
    }
}
