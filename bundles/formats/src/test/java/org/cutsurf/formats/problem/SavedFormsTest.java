package org.cutsurf.formats.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The same problem and the same table, as editors and spreadsheets save them. */
class SavedFormsTest {
    private static final String PROBLEM = """
            # Größe in m², at 20 °C
            variables:
              größe: [-1, 1]
            agents:
              - each: t.csv
                minimize: max_power*größe - 1
                constraints: [größe <= 1]
            """;
    private static final String TABLE = "name,max_power\nZürich,1234.5\nGenève,-0.25\n";

    @TempDir
    Path path;

    private static void assertSame(Problem problem) {
        assertThat(problem.variables()).containsExactly(new Variable("größe", -1, 1));
        assertThat(problem.agents()).extracting(Agent::name).containsExactly("Zürich", "Genève");
        assertThat(problem.agents()).extracting(agent -> Folder.cost(agent, 1)).containsExactly(1233.5, -1.25);
    }

    private Folder table(String table) {
        return new Folder(path).with("p.yaml", PROBLEM).with("t.csv", table);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void readsAnyEncodingWithAnyLineEnds(String encoding, boolean marked) {
        for (String end : List.of("\n", "\r\n", "\r")) {
            Function<String, byte[]> save =
                    text -> ((marked ? "\uFEFF" : "") + text.replace("\n", end)).getBytes(Charset.forName(encoding));
            assertSame(new Folder(path)
                    .with("p.yaml", save.apply(PROBLEM))
                    .with("t.csv", save.apply(TABLE))
                    .read());
        }
    }

    @ParameterizedTest
    @CsvSource({"-1, −1", "- 1, – 1", "<=, ≤", "größe <= 1, 1 ≥ größe", "*größe, ＊gro\u0308ße", "each: , each:\u00A0"})
    void readsPastedSigns(String typed, String pasted) {
        assertSame(table(TABLE).read(PROBLEM.replace(typed, pasted)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name;max_power\nZürich;1234,5\nGenève;-0,25\n",
                "name;max_power\nZürich;1.234,5\nGenève;−0,25",
                "name;max_power\nZürich;1\u202F234,5\nGenève;-,25\n",
                "name,max_power\nZürich,\"1,234.5\"\nGenève,-25%\n",
                "name\tmax_power\nZürich\t1.2345E+03\nGenève\t-0.25\n",
                "\"name\", \"max_power\"\n\"Zürich\", \"1234.5\"\n Genève , -0.25 \n",
                " NAME ,Max Power (MW)\nZürich,1234.5\n\n,\nGenève,-0.25\n,\n",
                "Sites, as of May\nExported,2024\n\nname,max_power\nZürich,1234.5\nGenève,-0.25\n",
                "sep=;\nname;max_power;\nZürich;1234.5;\nGenève;-0.25;\n",
                "note,max_power,name,note\n\"a; \"\"b\"\",\nc\",1234.5,Zürich,5\" pipe\n,-0.25,Genève\n",
                "name,max_power\nZürich,１２３４．５,\nGenève,-0.25,\n"
            })
    void readsATableHoweverItWasSaved(String table) {
        assertSame(table(table).read());
    }

    static Stream<Arguments> doubtfulTables() {
        return Stream.of(
                Arguments.of("name,max_power\na,1\nb,\n", "t.csv:3:2: row 3, column 'max_power': the cell is empty"),
                Arguments.of(
                        "name,max_power\na,\"1,234\"\nb,0.5\n",
                        "t.csv:2:2: row 2, column 'max_power': '1,234' may mean 1.234 or 1234"),
                Arguments.of("name;max_power\na;1,234\n", "t.csv:2:2: row 2, column 'max_power': '1,234' may mean"),
                Arguments.of(
                        "name;max_power\na;1.234\nb;0,5\n", "t.csv:2:2: row 2, column 'max_power': '1.234' may mean"),
                Arguments.of("name,max_power\na,1,5\n", "t.csv:2:3: row 2 has 3 cells"),
                Arguments.of("name,max_power,note\na,1,5,\nb,2,\n", "t.csv:2:4: row 2 has 4 cells"),
                Arguments.of("name,max_power\na,NaN\n", "t.csv:2:2: row 2, column 'max_power': 'NaN' is not a number"),
                Arguments.of("name,max_power\na,1d\n", "t.csv:2:2: row 2, column 'max_power': '1d' is not a number"),
                Arguments.of("name,max_power\na,1\nb,2\nTotal,3\n", "t.csv:4:1: row 4 looks like a row of totals"),
                Arguments.of("name,max_power\na,1\na,2\n", "t.csv:3:1: duplicate agent 'a'"),
                Arguments.of(
                        "name,Max power,MAX_POWER\na,1,2\n", "t.csv:1:3: the columns 'Max power' and 'MAX_POWER' both"),
                Arguments.of(
                        "name,max_power,größe\na,1,2\n",
                        "t.csv:1:3: the column 'größe' has the name of something else"),
                Arguments.of("name,max_power\na,1\n\"b,2\nc,3\n", "t.csv:3:1: row 3 cannot be split"),
                Arguments.of("name,max_powr\na,1\n", "p.yaml:6:15: unknown name 'max_power'"),
                Arguments.of("", "t.csv:1:1: the table is empty"));
    }

    @ParameterizedTest
    @MethodSource("doubtfulTables")
    void refusesWhatItWouldHaveToGuess(String table, String message) {
        assertThat(table(table).refusal()).startsWith(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "max_power/1,234/0,5 | t.csv | 1.234",
                "max_power/1.234/2.000,5 | t.csv | 1234",
                "max_power/1.234/2 | t.csv | 1.234",
                "max_power/1,234 | {file: t.csv, decimal: \".\"} | 1234",
                "max_power/1,234 | {file: t.csv, decimal: \",\"} | 1.234"
            })
    void settlesTheDecimalMarkByTheRestOfTheTableOrAsTold(String rows, String reference, double first) {
        Problem problem = table(rows.replace('/', '\n')).read(PROBLEM.replace("t.csv", reference));
        assertThat(Folder.cost(problem.agents().get(0), 1)).isEqualTo(first - 1);
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC}) // Windows reads the file in its own code page.
    void asksForACodePageOnlyWhereItMatters() {
        Charset cyrillic = Charset.forName("windows-1251");
        Folder folder = table("").with("t.csv", "name,max_power,note\na,2,Север\n".getBytes(cyrillic));
        assertThat(Folder.cost(folder.read().agents().get(0), 1)).isEqualTo(1);
        folder.with("t.csv", "name,max_power\nСевер,2\n".getBytes(cyrillic));
        assertThat(folder.refusal()).startsWith("t.csv:2:1: ").contains("encoding: windows-1251");
        Problem told = folder.read(PROBLEM.replace("t.csv", "{file: t.csv, encoding: windows-1251}"));
        assertThat(told.agents().get(0).name()).isEqualTo("Север");
    }

    @Test
    void readsNamesInAnyScript() {
        Problem problem = table("name,Цена\n東京,2\n").read("""
                variables: {出力: [0, 1], शक्ति: [0, 1]}
                agents: [{each: t.csv, minimize: цена*出力 + शक्ति}]
                """);
        assertThat(problem.agents().get(0).name()).isEqualTo("東京");
        assertThat(Folder.cost(problem.agents().get(0), 1, 1)).isEqualTo(3);
    }
}
