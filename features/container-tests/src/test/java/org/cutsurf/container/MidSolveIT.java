package org.cutsurf.container;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.cutsurf.api.Iteration;
import org.cutsurf.api.Monitor;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Solver;
import org.cutsurf.api.Status;
import org.cutsurf.api.io.ProblemReader;
import org.cutsurf.api.problem.Problem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Bundle;

/** A bundle goes away after a solve's first iteration. Each test has a new Felix, so some classes are yet to load. */
class MidSolveIT {
    private Felix felix;
    private Problem problem;

    @BeforeEach
    void boot(@TempDir Path storage) throws Exception {
        felix = Felix.sharingTheApi(storage);
        problem = felix.service(ProblemReader.class).read(Built.SIX_AGENTS);
    }

    @AfterEach
    void stop() throws Exception {
        felix.stop();
    }

    /** A stopped bundle keeps its classes, and the solve has its own snapshot of the services. */
    @Test
    void aSolveOutlivesTheStopOfEveryBundleThatItUses() throws Exception {
        List<Bundle> used = Stream.of("llp", "newton", "network", "modeling", "orchestrator")
                .map(name -> felix.bundle("org.cutsurf." + name))
                .toList();

        Result result = solveInterruptedBy(() -> {
            for (Bundle bundle : used) {
                bundle.stop();
            }
            return null;
        });

        LiveSwapIT.assertOptimal(result, Built.SIX_AGENTS_OPTIMUM);
        for (Bundle bundle : used) {
            bundle.start();
        }
        LiveSwapIT.assertOptimal(felix.service(Solver.class).solve(problem), Built.SIX_AGENTS_OPTIMUM);
    }

    /** A discarded class loader finds no more classes, so the solve may be unable to go on. */
    @ParameterizedTest
    @ValueSource(strings = {"llp", "newton", "network"})
    void aSolveFinishesOrFailsCleanlyIfABundleIsRemoved(String name) throws Exception {
        Result result = solveInterruptedBy(() -> {
            felix.remove(felix.bundle("org.cutsurf." + name));
            return null;
        });

        if (result.status() == Status.FAILED) {
            assertThat(result.message()).contains("NoClassDefFoundError", name);
        } else {
            LiveSwapIT.assertOptimal(result, Built.SIX_AGENTS_OPTIMUM);
        }
    }

    private Result solveInterruptedBy(Callable<?> change) throws Exception {
        FutureTask<?> once = new FutureTask<>(change);
        Result result = felix.service(Solver.class).solve(problem, Settings.DEFAULT, new Monitor() {
            @Override
            public void iterated(Iteration iteration) {
                once.run();
            }
        });
        once.get(0, TimeUnit.SECONDS);
        return result;
    }
}
