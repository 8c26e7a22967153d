package org.cutsurf.formats.problem;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.formats.table.Column;
import org.cutsurf.formats.table.Table;
import org.cutsurf.formats.text.Place;
import org.cutsurf.formats.text.Wording;
import org.cutsurf.formats.tree.Mapping;
import org.cutsurf.formats.tree.Node;
import org.cutsurf.formats.tree.Scalar;
import org.cutsurf.modeling.Scope;
import org.jspecify.annotations.Nullable;

/** {@code agents}: each item is one agent, or with {@code each} one for every row of a table or value of an index. */
final class AgentSection {
    private static final String DEFAULT_PREFIX = "a";

    private final Mapping file;
    private final Formulas shared;
    private final Tables tables;
    private final Function<Mapping, AgentItem> items;
    private final Map<String, Place> names = new LinkedHashMap<>();
    private final List<Agent> agents = new ArrayList<>();
    private @Nullable Stated firstSense;

    /** A sense, with the words and the line that state it. */
    private record Stated(Sense sense, String words, int line) {}

    AgentSection(Mapping file, Formulas shared, Tables tables, Function<Mapping, AgentItem> items) {
        this.file = file;
        this.shared = shared;
        this.tables = tables;
        this.items = items;
    }

    /** Names all agents, and compiles those that are wanted. The model files of the others stay closed. */
    List<Agent> read(Predicate<String> wanted) {
        Node section = file.require("agents");
        if (section.isNull() || section.asList("'agents'").isEmpty()) {
            throw section.error("a problem needs at least one agent");
        }
        for (Node node : section.asList("'agents'")) {
            AgentItem item = items.apply(node.asMapping("an agent"));
            noteSense(item.mapping());
            Optional<Node> each = item.mapping().get("each");
            if (each.isEmpty()) {
                readOne(item, wanted);
            } else if (isRange(each.get())) {
                readRange(item, each.get(), wanted);
            } else {
                readRows(item, each.get(), wanted);
            }
        }
        return agents;
    }

    /** Returns the names of all agents in the file, wanted or not. */
    Set<String> names() {
        return names.keySet();
    }

    Sense sense() {
        return firstSense == null ? Sense.MINIMIZE : firstSense.sense();
    }

    /** Tells {@code k in 1..6} from the name of a file. */
    static boolean isRange(Node each) {
        return each instanceof Scalar scalar
                && (scalar.text().contains(" in ") || scalar.text().contains("∈"))
                && !scalar.text().matches("(?is).*\\.(csv|tsv|txt)\\s*");
    }

    private void noteSense(Mapping item) {
        for (Mapping.Entry entry : item.entries()) {
            String key = entry.key().text();
            if (key.equals("minimize") || key.equals("maximize")) {
                noteSense(key.equals("minimize") ? Sense.MINIMIZE : Sense.MAXIMIZE, "'" + key + "'", entry.key());
            }
        }
    }

    private void noteSense(Sense sense, String words, Node where) {
        if (firstSense == null) {
            firstSense = new Stated(sense, words, where.place().line());
        } else if (firstSense.sense() != sense) {
            throw where.error(words + " here, but " + firstSense.words() + " on line " + firstSense.line()
                    + ": the costs are added up, so use one sense for all and negate where needed");
        }
    }

    private void compile(AgentItem item, String name, Scope scope) {
        item.model(shared.scope())
                .filter(model -> model.cost().isPresent())
                .ifPresent(model -> noteSense(
                        model.sense(),
                        model.sense() == Sense.MINIMIZE ? "a model that minimises" : "a model that maximises",
                        item.mapping().require("model")));
        agents.add(item.compile(name, scope));
    }

    private void readOne(AgentItem item, Predicate<String> wanted) {
        Optional<Node> given = item.mapping().get("name");
        String name = given.isPresent()
                ? admit(given.get().asScalar("'name'").text(), given.get().place())
                : admit(DEFAULT_PREFIX + (names.size() + 1), item.mapping().place());
        if (wanted.test(name)) {
            compile(item, name, shared.scope());
        }
    }

    private void readRange(AgentItem item, Node each, Predicate<String> wanted) {
        List<Scope> scopes = shared.compile(each, "'each'", shared.scope()::each);
        requireRoom(scopes.size(), each.place());
        for (int k = 0; k < scopes.size(); k++) {
            String name = admitNumbered(item.mapping(), k);
            if (wanted.test(name)) {
                compile(item, name, scopes.get(k));
            }
        }
    }

    private void readRows(AgentItem item, Node each, Predicate<String> wanted) {
        if (each instanceof Mapping reference) {
            reference.allowOnly(Tables.KEYS);
        }
        Vocabulary vocabulary = new Vocabulary(item.mapping());
        Set<String> headers = new HashSet<>(vocabulary.used());
        headers.add("name");
        Table table = tables.open(each, headers);
        table.requireRows();
        requireRoom(table.size(), each.place());
        Optional<Column> nameColumn = table.column("name");
        Map<String, Column> columns = tables.usedColumns(table, vocabulary, shared.scope()::defines);
        for (int row = 0; row < table.size(); row++) {
            String name = nameColumn.isPresent()
                    ? admit(nameColumn.get().text(row), nameColumn.get().placeOf(row))
                    : admitNumbered(item.mapping(), row);
            if (wanted.test(name)) {
                compile(item, name, withRow(columns, row, each, name));
            }
        }
    }

    private Scope withRow(Map<String, Column> columns, int row, Node each, String agent) {
        Map<String, Double> cells = new LinkedHashMap<>();
        return new Formulas(shared.scope(), tables, agent).about(each, "", () -> {
            columns.forEach((name, column) -> cells.put(name, column.number(row)));
            return shared.scope().row(cells);
        });
    }

    /** Under {@code each}, a name is a prefix. Without one, an agent is named for its position in the network. */
    private String admitNumbered(Mapping item, int index) {
        Optional<Node> prefix = item.get("name");
        return admit(
                prefix.isPresent()
                        ? prefix.get().asScalar("'name'").text() + (index + 1)
                        : DEFAULT_PREFIX + (names.size() + 1),
                item.place());
    }

    private String admit(String text, Place place) {
        requireRoom(1, place);
        String name = Labels.of(text, place);
        Place first = names.putIfAbsent(name, place);
        if (first != null) {
            throw place.error("duplicate agent " + Wording.quoted(name) + " (first at " + first + ")");
        }
        return name;
    }

    private void requireRoom(int more, Place place) {
        if ((long) names.size() + more > Scope.MOST_AGENTS) {
            throw place.error("this makes more agents than the limit of " + Wording.count(Scope.MOST_AGENTS));
        }
    }
}
