package org.cutsurf.formats.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.formats.table.Table;
import org.cutsurf.formats.text.TextFile;
import org.cutsurf.formats.tree.Mapping;
import org.cutsurf.formats.tree.YamlTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables that invite a misreading, each beside the ordinary ones that look like it. A slash ends a row. */
class TablesTest {
    private static final List<String> THREE = List.of("d[1]", "d[2]", "d[3]");

    @TempDir
    Path path;

    private Tables tables(String rows) {
        return new Tables(
                new Folder(path).with("t.csv", rows.replace('/', '\n')).problemFile());
    }

    private static Mapping yaml(String text) {
        return YamlTree.parse(new TextFile("p.yaml", text)).asMapping("a table");
    }

    private double[] loads(String rows, String options) {
        Table table = tables(rows).open(yaml("{file: t.csv, " + options + "}"), List.of("load"));
        return table.use(List.of(table.column("load").orElseThrow())).get(0).numbers();
    }

    private double[][] scenarios(String rows, String options) {
        UncertaintySet set = tables(rows).scenarios(yaml("{file: t.csv, " + options + "}"), THREE);
        return ((UncertaintySet.Scenarios) set).points();
    }

    private double[][] matrix(String rows, String options) {
        return tables(rows).matrix(yaml("{matrix: t.csv, " + options + "}"));
    }

    private static double[] numbers(String text) {
        return List.of(text.split(" ", -1)).stream()
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static double[][] rows(String text) {
        return List.of(text.split("/", -1)).stream().map(TablesTest::numbers).toArray(double[][]::new);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            name,Load (1000 t)/a,1/b,2                    | 1 2
            name,Load [10^3 m3]/a,1/b,2                   | 1 2
            name,Load (1000)/a,1/b,2                      | 1 2
            load,load (2024)/1,8/2,9                      | 1 2
            name,load/a,"$1,234.50"/b,$2.00               | 1234.5 2
            name,load/a,"$1,200"/b,£950                   | refused: use one currency
            name,load/a,"$1,200"/b,$950                   | 1200 950
            name,load/a,-$5/b,$-6/c,($7.50)/d, $ -  /e,(8)| -5 -6 -7.5 0 -8
            name;load/a;1.234,50 €/b;-2,00 €              | 1234.5 -2
            name;load/a;CHF 1'200.50/b;CHF 3              | 1200.5 3
            name;load/a;1.200 €/b;950 €                   | refused: may mean 1200 or 1.2
            name,load/a,"₹1,23,456.00"                    | 123456
            name,load/a,50¢                               | refused: is not a number
            name,load/a,(-5)                              | refused: is not a number
            "Winter" forecast/name,load/a,1/b,2           | 1 2
            "Winter forecast, 2025/name,load/"a",1/b,2    | 1 2
            "Winter" forecast/name,load/a,1/"b,2          | refused: t.csv:4:1: row 4 cannot be split
            Pos;name;load/1.1;a;1.200/1.2;b;950           | refused: t.csv:2:3: row 2, column 'load': '1.200' may mean
            version,load/"1,5",1.200/"1.000,5",950        | 1.2 950
            price\tload/0,5\t1.200/2\t950                 | refused: may mean
            name,load,note/a,1,200,/b,2,500,              | refused: t.csv:2:2: row 2: '1,200' looks like one number
            name,load,site/a,1,5,/b,2,25,                 | refused: '1,5' looks like one number
            name,load,site/a,1,200/b,950                  | refused: '1,200' looks like one number
            name,load,site/a,1,200/b,3,050                | refused: '3,050' looks like one number
            name,load,note/a,1,200/b,2,500                | refused: '1,200' looks like one number
            name,load,note/a,1.0,200/b,2,500              | 1 2
            name,load,most/a,1,200/b,2,500                | 1 2
            name,least,load/a,1,200,/b,2,500,             | 200 500
            """)
    void readsAColumnOrSaysWhyNot(String rows, String expected) {
        if (expected.startsWith("refused: ")) {
            assertThatThrownBy(() -> loads(rows, "")).hasMessageContaining(expected.substring("refused: ".length()));
        } else {
            assertThat(loads(rows, "")).containsExactly(numbers(expected));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name,load/a,1/b,2/c,4/Total load,7                     | 5
            name,load/Gesamtergebnis,7/a,1/b,2/c,4                 | 2
            name,load/a,1/b,2/c,4/Iomlán,7                         | 5
            name,load/a,1/b,2/,3                                   | 4
            name,load/a,1/b,2/合計,3                                | 4
            name,load/a,1/Total,9/b,2                              | 3
            year,load/2024,1/2025,2/both,3                         | 4
            name,load/a,1/b,2/Sum north,3/c,4/d,5/Sum south,9      | 4
            name,load/a,33.3/b,33.3/c,33.3/All sites,100.0         | 5
            name,load/north,125.5/south,260/country,385.5          | 4
            name,load,price/a,12,3/b,25,4/c,40,5/together,77,4.36  | 5
            name;load/a;1.200/b;950/c;30/zusammen;2.180            | 5
            load/120/340/515/975                                   | 5
            """)
    void refusesARowOfTotalsUnlessItIsSaidToBeData(String rows, int line) {
        assertThatThrownBy(() -> loads(rows, ""))
                .hasMessageContaining("row " + line + " looks like a row of totals")
                .hasMessageContaining("totals: data");
        assertThat(loads(rows, "totals: data, decimal: '" + (rows.contains(";") ? "," : ".") + "'"))
                .hasSize(rows.split("/", -1).length - 1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,load/a,1/b,2/c,3",
                "name,load/north,100/south,200/east,300",
                "name,load/north,125/south,250/east,375",
                "name,load/north,15/south,20/east,35",
                "name,load/s1,1/s2,2/s3,4/s4,7",
                "name,load/north,5/south,5",
                "name,load/Summerville,5/Totalton,7/east,9",
                "load/1/2/3/6",
                "load/100/50/50/0",
                "hour,load/1,10/2,20/3,30/4,40/5,50/6,60",
                "name,load,low,high/north,1,5,7/south,2,8,3/east,4,9,1/west,7,2,2/hill,3,1,1"
            })
    void keepsRowsThatAddUpByChance(String rows) {
        assertThat(loads(rows, "")).hasSize(rows.split("/", -1).length - 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            scenario,2025,2026,2027/high,1,2,3/low,0,1,1 | 1 2 3/0 1 1
            ,0,1,2/0,1,2,3/1,0,1,1                       | 1 2 3/0 1 1
            id,a,b,c/1,1,2,3/2,0,1,1                     | 1 2 3/0 1 1
            a,b,c,high,1,2,3/a,b,c,low,0,1,1             | 1 2 3/0 1 1
            a,b,c,high,1,2,3                             | 1 2 3
            1,2,3/4,5,6                                  | 1 2 3/4 5 6
            1,0,0/0,1,0/0,0,1/1,1,1                      | 1 0 0/0 1 0/0 0 1/1 1 1
            1950,2010,1990/2020,1800,2300                | 1950 2010 1990/2020 1800 2300
            """)
    void tellsAHeaderFromAScenario(String rows, String expected) {
        assertThat(scenarios(rows, "")).isDeepEqualTo(rows(expected));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0,1,2", "1,2,3", "2025,2030,2040", "202501,202502,202503"})
    void asksWhetherARowOfNumbersIsAHeader(String first) {
        String rows = first + "/0.1,0.2,0.4";
        assertThatThrownBy(() -> scenarios(rows, ""))
                .hasMessageContaining("t.csv:1:1: row 1")
                .hasMessageContaining("header: true");
        assertThat(scenarios(rows, "header: true")).isDeepEqualTo(rows("0.1 0.2 0.4"));
        assertThat(scenarios(rows, "header: false")).isDeepEqualTo(rows(rows.replace(',', ' ')));
    }

    @Test
    void doesNotTakeAScenarioWithAGapForAHeader() {
        assertThatThrownBy(() -> scenarios("none,none,3/4,5,6", "")).hasMessageContaining("may be a header or data");
    }

    @Test
    void readsAYearOfHalfHoursOnceForAllAgents() {
        List<String> names =
                IntStream.rangeClosed(1, 20_000).mapToObj(k -> "d[" + k + "]").toList();
        String row = IntStream.rangeClosed(1, 20_000).mapToObj(k -> k + ".5").collect(Collectors.joining(","));
        Tables tables = tables(String.join(",", names) + "/" + row);
        UncertaintySet set = tables.scenarios(yaml("{file: t.csv}"), names);
        assertThat(set.center()).hasSize(20_000).startsWith(1.5).endsWith(20_000.5);
        assertThat(tables.scenarios(yaml("{file: t.csv}"), names)).isSameAs(set);
    }

    @Test
    void readsAHeaderWithoutRowsAsEmptyColumns() {
        assertThat(loads("name,load", "")).isEmpty();
        assertThatThrownBy(() -> scenarios("a,b,c", "")).hasMessageContaining("the table has no rows");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "4,1,5/1,2,3/5,3,8",
                "4,1,5,/1,2,3,/5,3,8,",
                "a,b,c/4,1,5/1,2,3/5,3,8",
                "a,4,1,5/b,1,2,3/c,5,3,8",
                ",a,b,c/a,4,1,5/b,1,2,3/c,5,3,8",
                "Covariance/asset;a;b;c/a;4;1;5,0/b;1;2;3/c;5;3;8",
                ",0,1,2/0,4,1,5/1,1,2,3/2,5,3,8",
                "bus,7,9,12/7,4,1,5/9,1,2,3/12,5,3,8"
            })
    void readsAMatrixWithOrWithoutLabels(String rows) {
        assertThat(matrix(rows, "")).isDeepEqualTo(rows("4 1 5/1 2 3/5 3 8"));
    }

    @Test
    void refusesAMatrixThatItWouldHaveToGuess() {
        assertThatThrownBy(() -> matrix(",a,b/b,1,2/a,2,1", "")).hasMessageContaining("put both in one order");
        assertThatThrownBy(() -> matrix("4,1/1", ""))
                .hasMessageContaining("t.csv:2:2: row 2, column 2: the cell is empty");
        assertThatThrownBy(() -> matrix("hour,a,b/1,4,1/2,1,2", "")).hasMessageContaining("labels: true");
        assertThat(matrix("hour,a,b/1,4,1/2,1,2", "labels: true")).isDeepEqualTo(rows("4 1/1 2"));
        assertThat(matrix("hour,a,b/1,4,1/2,1,2", "labels: false")).isDeepEqualTo(rows("1 4 1/2 1 2"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"[1,200, 3,050]", "[1,200, 950]", "[1,050]", "[1,200,000.5, 2]", "[0,5, 1, 2,25]", "[0,05]"})
    void refusesCommasTypedInsideTheNumbersOfAList(String list) {
        assertThatThrownBy(() -> yaml("p: " + list))
                .hasMessageStartingWith("p.yaml:1:4: ")
                .hasMessageContaining("is split at each comma");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"[1,200]", "[0,100]", "[100,200,300]", "[1, 200, 3, 50]", "[1,2,3, 100,200,300]", "[1, 2,3]"})
    void keepsListsThatAreMerelyTight(String list) {
        assertThat(yaml("p: " + list).require("p").asList("p")).hasSize(list.split(",", -1).length);
    }
}
