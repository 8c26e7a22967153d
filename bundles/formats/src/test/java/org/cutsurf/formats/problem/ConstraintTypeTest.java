package org.cutsurf.formats.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.cutsurf.api.problem.ConstraintType;
import org.cutsurf.api.problem.RobustFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConstraintTypeTest {
    private static final String PROBLEM = """
            parameters: {half: 0.5}
            variables: {x: [0, 1]}
            agents:
              - uncertain: {y: [0, 1]}
                constraints:
                  - {type: headroom, %s}
            """;

    @TempDir
    Path path;

    /** Keeps an expression a margin below 1. It is listed for the service loader in the test resources. */
    public static final class Headroom implements ConstraintType {
        @Override
        public String name() {
            return "headroom";
        }

        @Override
        public RobustFunction create(Declaration declaration) {
            if (declaration.keys().contains("crash")) {
                throw new IllegalStateException("out of order");
            }
            return declaration.compile(declaration.text("of") + " <= " + (1 - declaration.number("margin")));
        }
    }

    @Test
    void buildsAConstraintOfAnInstalledType() {
        RobustFunction constraint = new Folder(path)
                .read(PROBLEM.formatted("of: x*y, margin: half/2"))
                .agents()
                .get(0)
                .constraints()
                .get(0);
        assertThat(constraint.function().value(new double[] {1}, new double[] {1}))
                .isEqualTo(0.25);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "of: x | p.yaml:6:9: headroom: the argument 'margin' is missing",
                "of: x, margin: halff | p.yaml:6:41: unknown name 'halff'",
                "of: z, margin: 0 | p.yaml:6:9: headroom: unknown name 'z'",
                "crash: 1 | p.yaml:6:9: the constraint type 'headroom' failed"
            })
    void placesATypesComplaintInTheFile(String arguments, String message) {
        assertThat(new Folder(path).refusal(PROBLEM.formatted(arguments))).startsWith(message);
    }
}
