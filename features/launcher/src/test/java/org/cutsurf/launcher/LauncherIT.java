package org.cutsurf.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cutsurf.launcher.Run.SCRIPT;
import static org.cutsurf.launcher.Run.SIX_AGENTS;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real script, and so real Felix. */
class LauncherIT {
    /** With the paper's own step and the slow projection, this would take hours. */
    private static final String ENDLESS =
            "solve '" + SIX_AGENTS + "' --method paper --use projection=ojalgo --set 'step=1/sqrt(t)'";

    /** With this, the progress line tells a test that the solve is under way. */
    private static final Map<String, String> WATCHED = Map.of("CUTSURF_JAVA_OPTS", "-Dcutsurf.terminal=true");

    @TempDir
    Path folder;

    @Test
    void solvesSixAgentsAndLeavesNothingBehind() throws Exception {
        Map<String, String> environment = Map.of("CUTSURF_JAVA_OPTS", "-Xmx64m -Djava.io.tmpdir=.");
        Run.Ended run = Run.toEnd(folder, environment, SCRIPT, "solve", SIX_AGENTS, "--json");
        assertThat(run.err()).isEmpty();
        assertThat(run.exitCode()).isZero();
        assertThat(run.out()).startsWith("{").containsPattern("\"status\" ?: \"optimal\"");
        // The total cost is 6 x1^2 + 6 x2^2 - 12 x2 + 44, and the optimum is (0, sqrt(7)/4).
        Matcher objective = Pattern.compile("\"objective\" ?: ([^,]+),").matcher(run.out());
        assertThat(objective.find()).isTrue();
        assertThat(Double.parseDouble(objective.group(1))).isCloseTo(46.625 - 3 * Math.sqrt(7), within(4e-5));
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void readsAndPrintsAnyScriptInTheCLocale() throws Exception {
        Files.writeString(folder.resolve("run.sh"), """
                echo '{variables: {größe: [1, 2]}, agents: [{minimize: größe}]}' > 北.yaml
                LC_ALL=C "$1" solve 北.yaml
                rm 北.yaml
                """);
        assertThat(Run.toEnd(folder, Map.of(), "sh", "run.sh", SCRIPT).out()).contains("北: optimal", "größe  1");
    }

    @Test
    void aSignalEndsWithTheBestAnswerSoFar() throws Exception {
        try (Run run = new Run(folder, WATCHED, "sh", "-c", "exec \"$0\" " + ENDLESS + " --output r.json", SCRIPT)) {
            run.await("solving");
            // TERM takes the path of INT, which a build that runs in the background would ignore.
            run.signal("TERM");
            Run.Ended ended = run.end();
            assertThat(ended.exitCode()).isEqualTo(4);
            assertThat(ended.out()).startsWith("six-agents: limit");
            assertThat(folder.resolve("r.json")).content().contains("\"limit\"");
        }
    }

    @Test
    void aSolveTakesItsDefaultsFromTheBundlesFolder() throws Exception {
        Files.writeString(folder.resolve("org.cutsurf.cfg"), "llp = interval\ngap = 0.001\n");
        Run.Ended run = Run.toEnd(folder, Map.of(), SCRIPT, "solve", SIX_AGENTS, "--json", "--bundles", ".");
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).containsPattern("\"llp\" ?: \"interval\"").containsPattern("\"gap\" ?: 0.001");
    }

    @Test
    void theWiredContainerOffersAllThatTheClassPathDoes() throws Exception {
        Run.Ended wired = Run.toEnd(folder, Map.of(), SCRIPT, "strategies", "--bundles", ".");
        assertThat(wired).isEqualTo(Run.toEnd(folder, Map.of(), SCRIPT, "strategies"));
        assertThat(wired.out()).contains("cutting-plane", "dpg", "ode").doesNotContain("none is installed");
    }

    @Test
    void refusesAJarThatIsNoBundle() throws Exception {
        Files.writeString(folder.resolve("broken.jar"), "not a jar");
        Run.Ended run = Run.toEnd(folder, Map.of(), SCRIPT, "solve", SIX_AGENTS, "--bundles", ".");
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("broken.jar").hasLineCount(1);
    }

    @Test
    void theShellRunsPipedCommandsAndSeesANewDefault() throws Exception {
        try (Run shell = new Run(folder, Map.of(), SCRIPT, "shell", "--bundles", ".")) {
            shell.type("no-such-command");
            shell.type("cutsurf:solve '" + SIX_AGENTS + "' --output r.json --report r.html --gap 1e-5");
            shell.type("cutsurf:verify '" + SIX_AGENTS + "' r.json");
            shell.type("cutsurf:strategies | grep dual-newton");
            shell.await("dual-newton");

            Files.writeString(folder.resolve("org.cutsurf.cfg"), "max-rounds = 1\n");
            for (int attempt = 0; attempt < 100 && !shell.printed().contains("six-agents: limit"); attempt++) {
                Thread.sleep(200);
                shell.type("cutsurf:solve '" + SIX_AGENTS + "'");
                shell.type("echo 'attempt\n" + attempt + "'");
                shell.await("attempt\n" + attempt);
            }
            Run.Ended ended = shell.end();
            assertThat(ended.out())
                    .startsWith("six-agents: optimal")
                    .containsSubsequence("the claim 'optimal' holds", "six-agents: limit");
            assertThat(ended.err()).contains("no-such-command").hasLineCount(1);
            assertThat(ended.exitCode()).isZero();
            assertThat(folder.resolve("r.html")).isNotEmptyFile();
        }
    }
}
