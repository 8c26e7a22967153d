package org.cutsurf.formats.problem;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.formats.table.Column;
import org.cutsurf.formats.table.Table;
import org.cutsurf.formats.text.Place;
import org.cutsurf.formats.text.Wording;
import org.cutsurf.formats.tree.Mapping;
import org.cutsurf.formats.tree.Node;
import org.cutsurf.formats.tree.Scalar;
import org.cutsurf.modeling.Constraints;
import org.cutsurf.modeling.Scope;
import org.jspecify.annotations.Nullable;

/** {@code agents}: each item is one agent, or with {@code each} one for every row of a table or value of an index. */
final class AgentSection {
    static final List<String> KEYS = List.of("name", "each", "minimize", "maximize", "uncertain", "constraints");

    /** Twenty times the largest network that is tested, and still within a default heap. */
    static final int MOST_AGENTS = 200_000;

    private static final String DEFAULT_PREFIX = "a";

    private final Mapping file;
    private final Formulas shared;
    private final Tables tables;
    private final ConstraintSection constraints;
    private final Map<String, Place> names = new LinkedHashMap<>();
    private final List<Agent> agents = new ArrayList<>();
    private @Nullable Scalar firstSense;

    AgentSection(Mapping file, Formulas shared, Tables tables, ConstraintSection constraints) {
        this.file = file;
        this.shared = shared;
        this.tables = tables;
        this.constraints = constraints;
    }

    /** Names all agents, and compiles those that are wanted. */
    List<Agent> read(Predicate<String> wanted) {
        Node section = file.require("agents");
        if (section.isNull() || section.asList("'agents'").isEmpty()) {
            throw section.error("a problem needs at least one agent");
        }
        for (Node node : section.asList("'agents'")) {
            Mapping item = node.asMapping("an agent").allowOnly(KEYS);
            noteSense(item);
            Optional<Node> each = item.get("each");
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
        return firstSense != null && firstSense.text().equals("maximize") ? Sense.MAXIMIZE : Sense.MINIMIZE;
    }

    /** Tells {@code k in 1..6} from the name of a file. */
    static boolean isRange(Node each) {
        return each instanceof Scalar scalar
                && (scalar.text().contains(" in ") || scalar.text().contains("∈"))
                && !scalar.text().matches("(?is).*\\.(csv|tsv|txt)\\s*");
    }

    private void noteSense(Mapping item) {
        for (Mapping.Entry entry : item.entries()) {
            Scalar key = entry.key();
            if (!key.text().equals("minimize") && !key.text().equals("maximize")) {
                continue;
            }
            if (firstSense == null) {
                firstSense = key;
            } else if (!firstSense.text().equals(key.text())) {
                throw key.error(
                        "'" + key.text() + "' here, but '" + firstSense.text() + "' on line " + firstSense.line()
                                + ": the costs are added up, so use one sense for all and negate where needed");
            }
        }
    }

    private void readOne(Mapping item, Predicate<String> wanted) {
        Optional<Node> given = item.get("name");
        String name = given.isPresent()
                ? admit(given.get().asScalar("'name'").text(), given.get().place())
                : admit(DEFAULT_PREFIX + (names.size() + 1), item.place());
        if (wanted.test(name)) {
            agents.add(compile(name, item, new Formulas(shared.scope().child(), tables, "")));
        }
    }

    private void readRange(Mapping item, Node each, Predicate<String> wanted) {
        List<Scope> scopes = shared.compile(each, "'each'", shared.scope()::each);
        requireRoom(scopes.size(), each.place());
        for (int k = 0; k < scopes.size(); k++) {
            String name = admit(numbered(item, k), item.place());
            if (wanted.test(name)) {
                agents.add(compile(name, item, new Formulas(scopes.get(k), tables, name)));
            }
        }
    }

    private void readRows(Mapping item, Node each, Predicate<String> wanted) {
        if (each instanceof Mapping reference) {
            reference.allowOnly(Tables.KEYS);
        }
        Vocabulary vocabulary = new Vocabulary(item);
        Set<String> headers = new HashSet<>(vocabulary.used());
        headers.add("name");
        Table table = tables.open(each, headers);
        requireRoom(table.size(), each.place());
        Optional<Column> nameColumn = table.column("name");
        Map<String, Column> columns = tables.usedColumns(table, vocabulary, shared.scope()::defines);
        for (int row = 0; row < table.size(); row++) {
            String name = nameColumn.isPresent()
                    ? admit(nameColumn.get().text(row), nameColumn.get().placeOf(row))
                    : admit(numbered(item, row), item.place());
            if (wanted.test(name)) {
                agents.add(compile(name, item, withRow(columns, row, each, name)));
            }
        }
    }

    private Formulas withRow(Map<String, Column> columns, int row, Node each, String agent) {
        Formulas own = new Formulas(shared.scope().child(), tables, agent);
        own.declare(each, () -> columns.forEach((name, column) -> own.scope().parameter(name, column.number(row))));
        return own;
    }

    /** Under {@code each}, a name is a prefix. Without one, an agent is named for its position in the network. */
    private String numbered(Mapping item, int index) {
        Optional<Node> prefix = item.get("name");
        return prefix.isPresent()
                ? prefix.get().asScalar("'name'").text() + (index + 1)
                : DEFAULT_PREFIX + (names.size() + 1);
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
        if ((long) names.size() + more > MOST_AGENTS) {
            throw place.error("this makes more agents than the limit of " + Wording.count(MOST_AGENTS));
        }
    }

    private Agent compile(String name, Mapping item, Formulas own) {
        UncertainSection.declare(item, own, tables);
        Sense sense = sense();
        Optional<RobustFunction> cost = item.get(sense == Sense.MINIMIZE ? "minimize" : "maximize")
                .map(node -> own.compile(node, "the cost", text -> own.scope().cost(text, sense)));
        Constraints compiled = constraints.read(item, own);
        return new Agent(name, cost, compiled.inequalities(), compiled.equalities());
    }
}
