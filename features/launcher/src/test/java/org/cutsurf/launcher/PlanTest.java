package org.cutsurf.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanTest {
    @ParameterizedTest
    @CsvSource({
        "solve f --json --gap=1e-3 --output r.json, core",
        "--version, core",
        "solve f --method paper, core optional",
        "solve --use=llp=ode f, core optional",
        "solve f --report r.html, core optional",
        "strategies, core optional",
        "verify f r.json, core optional",
        "solve f --bundles ., shell core optional",
        "strategies --bundles=., shell core optional",
        "shell, shell core optional"
    })
    void startsOnlyWhatACommandCanUse(String line, String groups) throws LaunchException {
        assertThat(Plan.of(List.of(line.split(" "))).groups()).containsExactly(groups.split(" "));
    }
}
