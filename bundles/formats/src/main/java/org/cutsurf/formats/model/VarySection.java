package org.cutsurf.formats.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.formats.text.Typography;
import org.cutsurf.formats.text.Wording;
import org.cutsurf.formats.tree.Mapping;
import org.cutsurf.formats.tree.Node;
import org.cutsurf.formats.tree.Sequence;

/** The {@code vary} of an agent that has a model: which of its numbers are uncertain, and by how much. */
final class VarySection {
    private static final List<String> KEYS = List.of("rows", "columns", "by", "limit", "budget", "ball");

    private final Model model;
    private final List<Variable> variables;
    private final Map<Row, List<Deviation>> deviations = new HashMap<>();

    /** Reads the entries, for a model whose rows have been numbered by the given variables. */
    VarySection(Optional<Node> vary, Model model, List<Variable> variables) {
        this.model = model;
        this.variables = variables;
        if (vary.isPresent() && !vary.get().isNull()) {
            itemsOf(vary.get())
                    .forEach(entry -> read(entry.asMapping("an entry of 'vary'").allowOnly(KEYS)));
        }
    }

    List<Deviation> deviationsOf(Row row) {
        return deviations.getOrDefault(row, List.of());
    }

    private void read(Mapping entry) {
        Optional<Node> by = entry.get("by");
        Optional<Node> limit = entry.get("limit");
        if (by.isEmpty() && limit.isEmpty()) {
            throw entry.error("say what varies: 'by' for the coefficients, or 'limit' for the right-hand side");
        } else if (by.isEmpty() && entry.get("columns").isPresent()) {
            throw entry.require("columns").error("'columns' needs 'by', the share by which their coefficients vary");
        }
        double share = by.map(VarySection::share).orElse(0.0);
        double limitShare = limit.map(VarySection::share).orElse(0.0);
        IntFunction<UncertaintySet> set = set(entry);
        List<Row> rows = rows(entry.require("rows"));
        Optional<List<NamePattern>> columns = entry.get("columns").map(this::columns);
        boolean anyCoefficient = false;
        for (Row row : rows) {
            int[] support = row.terms.support();
            int[] terms = IntStream.range(0, by.isEmpty() ? 0 : support.length)
                    .filter(k -> columns.isEmpty()
                            || matchesAny(
                                    columns.get(), variables.get(support[k]).name()))
                    .toArray();
            anyCoefficient |= terms.length > 0;
            add(row, new Deviation(terms, share, limitShare, set), entry);
        }
        if (by.isPresent() && !anyCoefficient) {
            throw entry.error("these rows have no linear coefficient in these columns, so nothing would vary");
        }
    }

    private void add(Row row, Deviation deviation, Mapping entry) {
        List<Deviation> known = deviations.computeIfAbsent(row, key -> new ArrayList<>());
        for (Deviation earlier : known) {
            if ((earlier.limitShare() != 0 && deviation.limitShare() != 0)
                    || Arrays.stream(deviation.terms()).anyMatch(k -> Arrays.binarySearch(earlier.terms(), k) >= 0)) {
                throw entry.error("an earlier entry varies the same numbers of the row " + Wording.quoted(row.name)
                        + "; narrow one of the two");
            }
        }
        known.add(deviation);
    }

    /** Returns the inequalities that match, and the objective if it does. */
    private List<Row> rows(Node patterns) {
        List<Row> all =
                Stream.concat(Stream.of(model.objective), model.rows.stream()).toList();
        List<Row> chosen = new ArrayList<>();
        for (Node node : itemsOf(patterns)) {
            NamePattern pattern = new NamePattern(node.asScalar("'rows'").text());
            List<Row> matching =
                    all.stream().filter(row -> pattern.matches(row.name)).toList();
            if (matching.isEmpty()) {
                throw node.error("no row of the model matches " + Wording.quoted(pattern.text())
                        + Wording.alternatives(
                                pattern.text(),
                                all.stream().map(row -> row.name).toList()));
            } else if (matching.stream().allMatch(Row::isEquality)) {
                throw node.error(Wording.quoted(pattern.text())
                        + " matches only equalities, which cannot hold while their numbers vary");
            } else if (matching.stream().noneMatch(this::canVary)) {
                throw node.error(
                        Wording.quoted(pattern.text()) + " matches no row that is an inequality or the objective");
            }
            matching.stream().filter(this::canVary).forEach(chosen::add);
        }
        return chosen.stream().distinct().toList();
    }

    private boolean canVary(Row row) {
        return row.equals(model.objective)
                || (!row.isEquality() && (row.lower > -Variable.NO_BOUND || row.upper < Variable.NO_BOUND));
    }

    private List<NamePattern> columns(Node patterns) {
        List<String> names = model.columns.stream().map(column -> column.name).toList();
        List<NamePattern> found = new ArrayList<>();
        for (Node node : itemsOf(patterns)) {
            NamePattern pattern = new NamePattern(node.asScalar("'columns'").text());
            if (names.stream().noneMatch(pattern::matches)) {
                throw node.error("no column of the model matches " + Wording.quoted(pattern.text())
                        + Wording.alternatives(pattern.text(), names));
            }
            found.add(pattern);
        }
        return found;
    }

    private static boolean matchesAny(List<NamePattern> patterns, String name) {
        return patterns.stream().anyMatch(pattern -> pattern.matches(name));
    }

    private static List<Node> itemsOf(Node node) {
        return node instanceof Sequence list && !list.items().isEmpty() ? list.items() : List.of(node);
    }

    private static IntFunction<UncertaintySet> set(Mapping entry) {
        Optional<Node> budget = entry.get("budget");
        Optional<Node> ball = entry.get("ball");
        if (ball.isEmpty()) {
            return Deviation.within(
                    budget.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(size(budget.get(), "'budget'")));
        } else if (budget.isPresent()) {
            throw ball.get().error("give either 'budget' or 'ball'");
        }
        return Deviation.ball(size(ball.get(), "'ball'"));
    }

    /** Without its sign, 2 might mean 2% or 200%, and 0.5 might mean 0.5% or 50%. */
    private static double share(Node node) {
        String text = Typography.toAscii(node.asScalar("a share").text()).strip();
        double percent = text.endsWith("%")
                ? Decimals.parse(text.substring(0, text.length() - 1).strip())
                : Double.NaN;
        if (!(percent >= 0 && Double.isFinite(percent))) {
            throw node.error("expected a percentage of zero or more, such as 2%, but found " + Wording.quoted(text));
        }
        return BigDecimal.valueOf(percent).movePointLeft(2).doubleValue();
    }

    private static double size(Node node, String what) {
        String text = node.asScalar(what).text().strip();
        double size = Decimals.parse(text);
        if (!(size >= 0 && Double.isFinite(size))) {
            throw node.error("expected a number of zero or more for " + what + ", but found " + Wording.quoted(text));
        }
        return size;
    }
}
