package org.cutsurf.formats.problem;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.formats.table.Column;
import org.cutsurf.formats.table.DecimalMark;
import org.cutsurf.formats.table.Grids;
import org.cutsurf.formats.table.Hints;
import org.cutsurf.formats.table.Sheet;
import org.cutsurf.formats.table.Table;
import org.cutsurf.formats.text.TextFile;
import org.cutsurf.formats.text.Wording;
import org.cutsurf.formats.tree.Mapping;
import org.cutsurf.formats.tree.Node;
import org.cutsurf.modeling.sets.Sets;

/** The tables that one problem file names. Each is read once. */
final class Tables {
    /** The keys of {@code {file: sites.csv}}. */
    static final List<String> KEYS = List.of("file", "encoding", "decimal", "header", "totals");

    private static final List<String> MATRIX_KEYS =
            List.of("matrix", "encoding", "decimal", "header", "totals", "labels");

    /** Looking for a similar name is not worth listing a larger folder. */
    private static final int MOST_NEIGHBOURS = 1000;

    private final Path problemFile;
    private final Map<Source, Sheet> sheets = new HashMap<>();
    private final Map<ScenarioUse, UncertaintySet> scenarios = new HashMap<>();
    private final Map<MatrixUse, double[][]> matrices = new HashMap<>();
    private final Map<String, Table> lacking = new HashMap<>();

    private record Source(Path file, Optional<Charset> encoding) {}

    private record ScenarioUse(Table table, List<String> names) {}

    private record MatrixUse(Table table, Optional<Boolean> labelled) {}

    Tables(Path problemFile) {
        this.problemFile = problemFile;
    }

    static boolean isReference(Node node) {
        return node instanceof Mapping mapping && mapping.get("file").isPresent();
    }

    static boolean isMatrix(Node node) {
        return node instanceof Mapping mapping && mapping.get("matrix").isPresent();
    }

    /** Opens the table that a file name or {@code {file: ...}} stands for. */
    Table open(Node reference, Collection<String> wantedNames) {
        return reference instanceof Mapping options
                ? open(options.require("file"), options, wantedNames)
                : sheet(new Source(locate(reference), Optional.empty())).table(wantedNames, Hints.NONE);
    }

    /** Returns the scenarios of some names in {@code {file: ...}}, as one set for all agents that ask. */
    UncertaintySet scenarios(Mapping reference, List<String> names) {
        return scenarios.computeIfAbsent(
                new ScenarioUse(open(reference.allowOnly(KEYS), names), names),
                use -> Sets.scenarios(Grids.scenarios(use.table(), names)));
    }

    /** Returns the rows of {@code {matrix: ...}}, in arrays that all callers share. */
    double[][] matrix(Mapping reference) {
        Table table = open(reference.allowOnly(MATRIX_KEYS).require("matrix"), reference, List.of());
        return matrices.computeIfAbsent(
                new MatrixUse(table, reference.get("labels").map(Tables::truth)),
                use -> Grids.matrix(table, use.labelled()));
    }

    private Table open(Node file, Mapping options, Collection<String> wantedNames) {
        Hints hints = new Hints(
                options.get("decimal").map(Tables::decimalMark),
                options.get("header").map(Tables::truth),
                options.get("totals").map(Tables::areData).orElse(false));
        return sheet(new Source(locate(file), options.get("encoding").map(Tables::encoding)))
                .table(wantedNames, hints);
    }

    private Sheet sheet(Source source) {
        return sheets.computeIfAbsent(
                source, key -> new Sheet(TextFile.read(key.file(), key.encoding(), TextFile.MOST_MEGABYTES)));
    }

    /**
     * Returns the columns that a part of the file uses, by the name that it uses.
     *
     * @param taken tells whether a name has a meaning from outside that part
     */
    Map<String, Column> usedColumns(Table table, Vocabulary vocabulary, Predicate<String> taken) {
        Map<String, Column> columns = new LinkedHashMap<>();
        for (String name : vocabulary.used()) {
            if (vocabulary.declares(name) || taken.test(name)) {
                refuseSecondMeaning(table, name);
                continue;
            }
            // Where the problem uses both P and p, the column P is not p.
            table.column(name)
                    .filter(column ->
                            column.header().equals(name) || !vocabulary.used().contains(column.header()))
                    .ifPresentOrElse(column -> columns.put(name, column), () -> lacking.put(name, table));
        }
        Iterator<Column> checked = table.use(columns.values()).iterator();
        columns.replaceAll((name, column) -> checked.next());
        return columns;
    }

    private static void refuseSecondMeaning(Table table, String name) {
        Optional<Column> rival = table.columnHeaded(name).filter(Column::hasNumbers);
        if (rival.isPresent()) {
            throw rival.get()
                    .place()
                    .error("the column " + Wording.quoted(name)
                            + " has the name of something else in the problem; rename one of them");
        }
    }

    /** Returns what to add to a complaint about an unknown name, if it was looked for in a table. */
    String hintOnMissing(String name) {
        Table table = lacking.get(name);
        return table == null
                ? ""
                : "; " + table.place().file() + " has no such column" + Wording.alternatives(name, table.headers());
    }

    /** Finds a file that the problem file names. */
    Path locate(Node node) {
        String name = node.asScalar("a file name").text().strip();
        try {
            Path file = problemFile.resolveSibling(name.replace('\\', '/'));
            if (!Files.isRegularFile(file)) {
                throw node.error("there is no file " + Wording.quoted(name) + " beside the problem file"
                        + Wording.suggestion(String.valueOf(file.getFileName()), neighbours(file)));
            }
            return file;
        } catch (InvalidPathException invalid) {
            throw node.error(Wording.quoted(name) + " cannot be a file name here: " + invalid.getReason());
        }
    }

    private static List<String> neighbours(Path file) {
        try (Stream<Path> folder = Files.list(file.toAbsolutePath().resolveSibling("."))) {
            return folder.limit(MOST_NEIGHBOURS)
                    .filter(Files::isRegularFile)
                    .map(neighbour -> String.valueOf(neighbour.getFileName()))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException unlistable) {
            return List.of();
        }
    }

    private static Charset encoding(Node node) {
        String name = node.asScalar("'encoding'").text();
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw node.error("unknown encoding " + Wording.quoted(name)
                    + Wording.suggestion(name, Charset.availableCharsets().keySet()));
        }
    }

    private static boolean truth(Node node) {
        String answer = node.asScalar("this key").text();
        if (!answer.equalsIgnoreCase("true") && !answer.equalsIgnoreCase("false")) {
            throw node.error("expected true or false, but found " + Wording.quoted(answer));
        }
        return answer.equalsIgnoreCase("true");
    }

    private static boolean areData(Node node) {
        if (!node.asScalar("'totals'").text().equals("data")) {
            throw node.error("write 'totals: data' to keep rows that look like totals; a true total must be removed");
        }
        return true;
    }

    private static DecimalMark decimalMark(Node node) {
        return switch (node.asScalar("'decimal'").text()) {
            case "." -> DecimalMark.POINT;
            case "," -> DecimalMark.COMMA;
            default -> throw node.error("the decimal mark is \".\" or \",\"");
        };
    }
}
