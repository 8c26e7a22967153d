package org.cutsurf.formats.model;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.api.problem.Variable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected values are worked out by hand from the format's definition, at x = 1 and y = 2. A slash ends a line. */
class MpsReaderTest {
    private static final String START = "NAME/ROWS/ N cost/ L cap/COLUMNS/ x cost 3 cap 1/ y cost -1 cap 2/";

    private Models models;

    @BeforeEach
    void open(@TempDir Path folder) {
        models = new Models(folder);
    }

    private Problem read(String text) {
        return models.read("m.mps", text.replace('/', '\n') + "\nENDATA\n");
    }

    private static byte[] packed(String text, int copies) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(bytes)) {
            for (int k = 0; k < copies; k++) {
                gzip.write(text.replace('/', '\n').getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            L | RHS/ b cap 7                    | cap=-2
            G | RHS/ cap 7                      | cap=2
            E | RHS/ RHS cap .7D1               | cap==-2
            L | RHS/ b cap 7/RANGES/ r cap -3   | cap (lower)=-1,cap (upper)=-2
            G | RHS/ b cap 7/RANGES/ r cap -3   | cap (lower)=2,cap (upper)=-5
            E | RHS/ b cap 7/RANGES/ r cap 3    | cap (lower)=2,cap (upper)=-5
            E | RHS/ b cap 7/RANGES/ r cap -3   | cap (lower)=-1,cap (upper)=-2
            L | RHS/ b cap 7/RANGES/ r cap 0    | cap==-2
            E | RHS/ b cap 7/RANGES/ r cap 1e30 | cap=2
            L | RHS/ b cap 1e20                 |
            G | RHS/ b cap -Inf                 |
            G | RHS/ b cap 1e20                 | cap=1e20
            N | RHS/ b cap 7                    |
            """)
    void limitsARowByItsTypeSideAndRange(String type, String sections, String expected) {
        List<String> values = Models.valuesAt(read(START.replace(" L ", " " + type + " ") + sections), 1, 2);
        assertThat(String.join(",", values)).isEqualTo(expected == null ? "cost=1" : "cost=1," + expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            UP b x 4            | 0         | 4
            UP x 4              | 0         | 4
            LO b x -4/ PL b x   | -4        | Infinity
            FX b x 2.5          | 2.5       | 2.5
            FR b x 0            | -Infinity | Infinity
            UP b x 4/ MI x      | -Infinity | 4
            UP b x -4           | -Infinity | -4
            UP b x -4/ LO b x -9| -9        | -4
            LO b x -1e30        | -Infinity | Infinity
            UP b x 4/ UP c x 9  | 0         | 4
            """)
    void readsEveryContinuousBound(String bounds, double lower, double upper) {
        assertThat(read(START + "BOUNDS/ " + bounds).variables())
                .containsExactly(new Variable("x", lower, upper), new Variable("y", 0, POSITIVE_INFINITY));
    }

    @Test
    void keepsCrossedBoundsAsAContradiction() {
        Problem problem = read(START + "BOUNDS/ LO b x 5/ UP b x 3");
        assertThat(problem.variables().get(0).lower()).isEqualTo(5);
        assertThat(Models.valuesAt(problem, 5, 0)).contains("bound on x=2");
    }

    /** Each section adds x^2 + xy + 2y^2, which is 11. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            QUADOBJ/ x x 2/ y x 1/ y y 4                 | cost=12 | cap=5
            QMATRIX/ x x 2/ x y 1/ y x 1/ y y 4          | cost=12 | cap=5
            QSECTION cost/ x x 2/ x y 1/ y y 4           | cost=12 | cap=5
            QCMATRIX cap/ x x 1/ x y .5/ y x .5/ y y 2   | cost=1  | cap=16
            """)
    void readsEveryQuadraticSection(String section, String cost, String row) {
        assertThat(Models.valuesAt(read(START + section), 1, 2)).containsExactly(cost, row);
        assertThat(models.notices).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"OBJSENSE/ MAX/", "OBJSENSE MAXIMIZE/", "objsense/max/", "*SENSE:Maximize/"})
    void negatesACostThatIsMaximised(String sense) {
        Problem problem = read(sense + START + "RHS/ b cost -10");
        assertThat(problem.sense()).isEqualTo(Sense.MAXIMIZE);
        assertThat(Models.valuesAt(problem, 1, 2)).startsWith("cost=-11");
    }

    @Test
    void takesTheObjectiveThatIsNamed() {
        assertThat(Models.valuesAt(read("OBJNAME cap/" + START.replace(" L ", " N ")), 1, 2))
                .containsExactly("cap=5");
    }

    @Test
    void readsNamesWithBlanksInTheFixedFormat() {
        Problem problem = read("""
                NAME          TWO PLANTS
                ROWS
                 N  COST
                 L  CAP A
                COLUMNS
                    PLANT 1   COST                3.   CAP A               1.
                    PLANT 2   COST               -1.
                              CAP A               2.   $ a remark
                RHS
                              CAP A               7.
                BOUNDS
                 MI BND 1     PLANT 2""");
        assertThat(problem.variables())
                .containsExactly(
                        new Variable("PLANT 1", 0, POSITIVE_INFINITY),
                        new Variable("PLANT 2", NEGATIVE_INFINITY, POSITIVE_INFINITY));
        assertThat(Models.valuesAt(problem, 1, 2)).containsExactly("COST=1", "CAP A=-2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            BOUNDS/ UP b x -4/ UP b y -1  | m.mps:9:1: 'x' has a negative UP and no LO, so it is taken to have no lower bound (and 1 more like it)
            RHS/ b cost 2                 | m.mps:9:1: the objective's right-hand side is taken as minus its constant, which is thus -2
            RHS/ b cap 2/ c cap 3         | m.mps:10:1: only the first set in RHS, 'b', is used, and this line of 'c' is ignored
            y cap 1                       | m.mps:8:1: 'y' has two entries in the row 'cap'; they are added up
            """)
    void tellsWhichReadingItTook(String rest, String notice) {
        read(START + rest);
        assertThat(models.notices).containsExactly(notice);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            z §cpa 1                               | unknown row 'cpa' (did you mean 'cap'?)
            z cap §1,5                             | expected a number, but found '1,5'
            z cap §1e999                           | expected a finite number
            §z cap 1 cost                          | expected a column, and one or two rows
            m 'MARKER' 'INTORG'/ §z cap 1          | 'z' is an integer variable
            BOUNDS/ BV b §y                        | 'y' is a binary integer variable
            BOUNDS/ SC b §y 4                      | 'y' is a semi-continuous variable
            BOUNDS/ §XX b y 4                      | a bound's type is
            BOUNDS/ UP b §z 4                      | unknown column 'z'
            BOUNDS/§ LO b y inf                    | no value of 'y'
            SOS/ §S1 SOS pick 1/ x 1               | 'pick' is a special ordered set (SOS)
            §RANGE/ r cap 1                        | (did you mean 'RANGES'?)
            RHS/ b cap 1/ b §cap 2                 | the row 'cap' has two values in RHS
            ROWS/ G §cap                           | duplicate row 'cap' (first on line 4)
            §QUADOBJ/ x y 1/ y x 1                 | call the section QMATRIX
            ENDATA/§QUADOBJ/ x x 1                 | follows ENDATA
            """)
    void pointsAtTheFault(String rest, String cause) {
        String marked = (START + rest + "/ENDATA/").replace('/', '\n');
        assertThat(models.refusal(models.write("m.mps", marked.replace("§", ""))))
                .startsWith(Models.placeOfMark("m.mps", marked))
                .contains(cause);
    }

    @Test
    void refusesWhatIsNotConvexAtItsRow() {
        String model = (START + "QCMATRIX cap/ x x -1/ENDATA").replace('/', '\n');
        assertThat(models.refusal(models.write("m.mps", model)))
                .startsWith("m.mps:4:1: ")
                .contains("not convex");
        assertThat(models.refusal(models.write("m.mps", model.replace(" L ", " E "))))
                .contains("quadratic equality");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM"})
    void readsAnyEncodingWithAnyLineEnds(String encoding) {
        for (String end : List.of("\n", "\r\n", "\r")) {
            byte[] bytes = (START + "ENDATA")
                    .replace(" x ", " größe ")
                    .replace("/", end)
                    .getBytes(Charset.forName(encoding));
            Problem problem = models.read(models.write("m.mps", bytes), Optional.empty());
            assertThat(problem.variables()).extracting(Variable::name).containsExactly("größe", "y");
        }
    }

    @Test
    void readsAPackedFileInAnyLetterCase() throws IOException {
        Problem problem = models.read(models.write("Plan.QPS.GZ", packed(START + "ENDATA", 1)), Optional.empty());
        assertThat(problem.name()).isEqualTo("Plan");
        assertThat(Models.valuesAt(problem, 1, 2)).containsExactly("cost=1", "cap=5");
    }

    @Test
    void refusesAFileThatIsCutShortOrDamaged() throws IOException {
        assertThat(models.refusal(models.write("m.mps", START.replace('/', '\n'))))
                .contains("ends without ENDATA");
        byte[] whole = packed(START + "ENDATA", 1);
        for (int length = 2; length < whole.length; length++) {
            assertThat(models.refusal(models.write("m.mps.gz", Arrays.copyOf(whole, length))))
                    .contains("truncated");
        }
        int header = 10;
        for (int k = header; k < whole.length; k++) {
            byte[] damaged = whole.clone();
            damaged[k] ^= 1;
            assertThat(models.refusal(models.write("m.mps.gz", damaged))).startsWith("m.mps.gz: the gzip file is");
        }
    }

    @Test
    void refusesAFileThatUnpacksBeyondTheLimit() throws IOException {
        assertThat(models.refusal(models.write("m.mps.gz", packed("*".repeat(1 << 20) + "/", 33))))
                .startsWith("m.mps.gz: the file unpacks beyond the limit");
    }
}
