package org.cutsurf.formats.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.Variable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected values are worked out by hand, at x = 1 and y = 2. A semicolon ends a line. */
class LpReaderTest {
    private static final String START = "Minimize; obj: 3 x - y;Subject To;";

    private Models models;

    @BeforeEach
    void open(@TempDir Path folder) {
        models = new Models(folder);
    }

    private Problem read(String text) {
        return models.read("m.lp", text.replace(';', '\n') + "\nEnd\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            min; 3x-y                                         | obj=1
            MAXIMIZE; gain: 3 x - y + 12.5                    | gain=-13.5
            \\* plan *\\;max ;gain:;+3 x;-1 y \\ a remark;s.t.  | gain=-1
            Minimize - 2 + 1e1x + .5 y - x;st                 | obj=8
            min; 3 x - y + [ 2 x ^ 2 + 2 x * y + 4 y^2 ] / 2  | obj=12
            max; 3 x - y - [ 2 x*x + 2 x * y +4 y * y ]/2     | obj=10
            """)
    void readsAnObjective(String text, String value) {
        assertThat(Models.valuesAt(read(text), 1, 2)).containsExactly(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cap: x + 2 y <= 7                  | cap=-2
            x + 2 y =< 7; -x > -4              | c1=-2,c2=-3
            cap : x; + 2; y; >=; +7            | cap=2
            cap: y + x + y + 1 = 7             | cap==-1
            cap: -1 <= x + 2 y <= 7            | cap (lower)=-6,cap (upper)=-2
            cap: -inf <= x + 2 y <= 7          | cap=-2
            cap: 7 >= x + 2 y                  | cap=-2
            cap: >= 3; x <= 1e30; y <= 1       | cap=3,c3=1
            cap: x + [ x^2 + x * y + 2 y^2 ] <= 7 | cap=5
            end: x <= 0; bounds: y <= 0        | end=1,bounds=2
            """)
    void readsARow(String rows, String values) {
        assertThat(String.join(",", Models.valuesAt(read(START + rows), 1, 2))).isEqualTo("obj=1," + values);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x <= 4                | 0         | 4
            -2 <= x               | -2        | Infinity
            -INF <= x <= 5        | -Infinity | 5
            5 >= x >= -infinity   | -Infinity | 5
            x = 2.5               | 2.5       | 2.5
            x Free;generals;semi  | -Infinity | Infinity
            x >= -1e30; x < +inf  | -Infinity | Infinity
            """)
    void readsABound(String bound, double lower, double upper) {
        assertThat(read(START + "Bounds; " + bound).variables()).startsWith(new Variable("x", lower, upper));
    }

    @ParameterizedTest
    @ValueSource(strings = {"make_('North_Bay','3mm')", "flow[1,-2]", "e1", "st", "bin", "a.b/c", "größe"})
    void readsNamesAsProgramsWriteThem(String name) {
        Problem problem = read("min; 2 @ + y;st; @ + y >= 1;bounds; @ <= 4".replace("@", name));
        assertThat(problem.variables()).startsWith(new Variable(name, 0, 4));
        assertThat(Models.valuesAt(problem, 1, 2)).containsExactly("obj=4", "c1=-2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            x §y <= 1;End                    | expected '<=', '>=' or '=', but found 'y'
            x <= §y;End                      | expected a number
            x <= 2 §y;End                    | a new line after the right-hand side
            §1,5 x <= 1;End                  | '1,5' is no number
            x §* y <= 1;End                  | square brackets
            [ x ^ §3 ] <= 1;End              | the exponent 2
            1 <= x §>= 0;End                 | a range needs
            on: x = 1 §-> y <= 0;End         | 'on' is an indicator constraint
            General; §y x;End                | 'y' is an integer variable
            Binaries; §y;End                 | 'y' is a binary integer variable
            Semi-Continuous; §y;End          | 'y' is a semi-continuous variable
            SOS; §pick: S1:: x:1 y:2;End     | 'pick' is a special ordered set
            §Maximize; x;End                 | a second objective
            x <= 1§                          | is it cut short?
            End;§x <= 1                      | nothing after 'End'
            """)
    void pointsAtTheFault(String rest, String cause) {
        String marked = (START + rest).replace(';', '\n');
        assertThat(models.refusal(models.write("m.lp", marked.replace("§", ""))))
                .startsWith(Models.placeOfMark("m.lp", marked))
                .contains(cause);
    }
}
