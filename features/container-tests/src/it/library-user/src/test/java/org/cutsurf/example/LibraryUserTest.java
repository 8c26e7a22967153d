package org.cutsurf.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.cutsurf.Cutsurf;
import org.cutsurf.api.Result;
import org.cutsurf.api.io.Decision;
import org.cutsurf.api.problem.Problem;
import org.junit.jupiter.api.Test;

class LibraryUserTest {
    /** The first example of docs/java.md. The generators must meet the demand of 283.4. */
    @Test
    void readsSolvesWritesVerifiesAndReports() throws IOException {
        Problem problem = Cutsurf.read(Path.of(System.getProperty("cutsurf.root"), "examples/dispatch.yaml"));
        Result result = Cutsurf.solve(problem);
        Cutsurf.write(result, Path.of("result.json"));
        Cutsurf.report(problem, result, Path.of("report.html"));

        assertTrue(Cutsurf.verify(problem, Cutsurf.readResult(Path.of("result.json")))
                .holds());
        assertEquals(283.4, Arrays.stream(Decision.of(result).array("power")).sum(), 1e-6);
        assertTrue(Files.readString(Path.of("report.html")).contains("Safety costs"));
    }
}
