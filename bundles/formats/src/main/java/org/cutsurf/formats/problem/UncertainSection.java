package org.cutsurf.formats.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.formats.table.Column;
import org.cutsurf.formats.table.Table;
import org.cutsurf.formats.text.Wording;
import org.cutsurf.formats.tree.Mapping;
import org.cutsurf.formats.tree.Node;
import org.cutsurf.formats.tree.Scalar;
import org.cutsurf.formats.tree.Sequence;
import org.cutsurf.modeling.LinearRow;
import org.cutsurf.modeling.Names;
import org.cutsurf.modeling.sets.Sets;

/** One entry of an agent's {@code uncertain}: some names, and the set that they lie in. */
final class UncertainSection {
    private static final List<String> KINDS = List.of("ball", "budget", "polytope", "scenarios");

    private final Formulas formulas;
    private final Tables tables;
    private final Scalar key;
    private final Names names;

    private UncertainSection(Formulas formulas, Tables tables, Scalar key) {
        this.formulas = formulas;
        this.tables = tables;
        this.key = key;
        this.names = formulas.names(key);
    }

    static void declare(Mapping agent, Formulas formulas, Tables tables) {
        for (Mapping.Entry entry : agent.entriesOf("uncertain")) {
            new UncertainSection(formulas, tables, entry.key()).declare(entry.value());
        }
    }

    private void declare(Node value) {
        UncertaintySet set = formulas.about(value, Wording.quoted(key.text()), () -> set(value));
        formulas.declare(key, () -> formulas.scope().uncertain(names, set));
    }

    private UncertaintySet set(Node value) {
        if (value instanceof Sequence ends) {
            Formulas.Range range = formulas.range(names, ends);
            return Sets.box(range.lower(), range.upper());
        }
        if (!(value instanceof Mapping choice)
                || choice.allowOnly(KINDS).entries().size() != 1) {
            throw value.error("expected [lower, upper], or one of {ball: ...}, {budget: ...}, {polytope: ...} and "
                    + "{scenarios: ...}, for " + Wording.quoted(key.text()));
        }
        Node shape = choice.entries().get(0).value();
        return switch (choice.entries().get(0).key().text()) {
            case "ball" -> ball(shape.asMapping("a ball").allowOnly(List.of("center", "radius")));
            case "budget" -> Sets.budget(names.size(), formulas.number(shape, "the budget"));
            case "polytope" -> polytope(shape.asList("a polytope's inequalities"));
            default -> Sets.scenarios(shape instanceof Mapping reference ? tabled(reference) : listed(shape));
        };
    }

    private UncertaintySet ball(Mapping ball) {
        double[] center = ball.get("center")
                .map(node -> formulas.oneForEach(names, node, "the center"))
                .orElseGet(() -> new double[names.size()]);
        return Sets.ball(center, formulas.number(ball.require("radius"), "the radius"));
    }

    private UncertaintySet polytope(List<Node> inequalities) {
        List<LinearRow> rows = new ArrayList<>();
        for (Node inequality : inequalities) {
            ConstraintSection.refuseRunOn(inequality);
            rows.addAll(formulas.compile(
                    inequality, "an inequality", text -> formulas.scope().rows(names, text)));
        }
        return Sets.polytope(
                rows.stream().map(LinearRow::coefficients).toArray(double[][]::new),
                rows.stream().mapToDouble(LinearRow::limit).toArray());
    }

    private double[][] listed(Node scenarios) {
        if (scenarios instanceof Scalar && names.size() == 1) {
            return Arrays.stream(formulas.vector(scenarios, "the scenarios"))
                    .mapToObj(value -> new double[] {value})
                    .toArray(double[][]::new);
        }
        List<Node> items = scenarios.asList("the scenarios");
        double[][] points = new double[items.size()][];
        for (int k = 0; k < points.length; k++) {
            points[k] = formulas.vector(items.get(k), "a scenario");
            if (points[k].length != names.size()) {
                throw formulas.error(
                        items.get(k).place(),
                        "a scenario of " + Wording.quoted(key.text()) + " needs " + names.size()
                                + " numbers, but this one has " + points[k].length);
            }
        }
        return points;
    }

    private double[][] tabled(Mapping reference) {
        List<String> elements = names.elements();
        Table table = tables.open(reference.allowOnly(Tables.KEYS), elements);
        List<Column> columns = columnsFor(elements, table);
        double[][] points = new double[table.size()][columns.size()];
        for (int row = 0; row < points.length; row++) {
            for (int k = 0; k < columns.size(); k++) {
                points[row][k] = columns.get(k).number(row);
            }
        }
        return points;
    }

    /** Columns go by their headers. Only for indexed names, or without a header, may they go by their order. */
    private static List<Column> columnsFor(List<String> elements, Table table) {
        List<Column> named =
                elements.stream().map(table::column).flatMap(Optional::stream).toList();
        if (new HashSet<>(named).size() == elements.size()) {
            return named;
        }
        boolean indexed = elements.stream().allMatch(element -> element.endsWith("]"));
        if (!named.isEmpty() || !(indexed || table.headers().isEmpty())) {
            String missing = elements.stream()
                    .filter(element -> table.columnHeaded(element).isEmpty())
                    .min(Comparator.comparing(element -> table.column(element).isPresent()))
                    .orElseThrow();
            throw table.place()
                    .error("there is no column " + Wording.quoted(missing)
                            + Wording.alternatives(missing, table.headers()));
        }
        List<Column> numeric =
                table.columns().stream().filter(Column::hasNumbers).toList();
        if (numeric.size() != elements.size()) {
            throw table.place()
                    .error("a scenario needs " + elements.size() + " numbers, but " + numeric.size()
                            + " columns hold numbers; head the right ones " + Wording.quoted(elements.get(0))
                            + " and so on");
        }
        return numeric;
    }
}
