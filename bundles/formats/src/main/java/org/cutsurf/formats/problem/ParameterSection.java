package org.cutsurf.formats.problem;

import java.util.List;
import java.util.stream.Stream;
import org.cutsurf.formats.table.Table;
import org.cutsurf.formats.text.Wording;
import org.cutsurf.formats.tree.Mapping;
import org.cutsurf.formats.tree.Node;
import org.cutsurf.formats.tree.Scalar;
import org.cutsurf.formats.tree.Sequence;
import org.cutsurf.modeling.Scope;
import org.jspecify.annotations.Nullable;

/** {@code parameters}: numbers, vectors, matrices and tables. Each may use those above it. */
final class ParameterSection {
    private static final List<String> TABLE_KEYS =
            Stream.concat(Tables.KEYS.stream(), Stream.of("rows")).toList();

    private final Mapping owner;
    private final Tables tables;
    private @Nullable Vocabulary vocabulary;

    /** The owner is the whole file, or an item of {@code agents}. */
    ParameterSection(Mapping owner, Tables tables) {
        this.owner = owner;
        this.tables = tables;
    }

    void declare(Formulas formulas) {
        for (Mapping.Entry entry : owner.entriesOf("parameters")) {
            if (entry.value() instanceof Mapping reference && Tables.isMatrix(reference)) {
                String name = newName(entry.key(), formulas.scope());
                double[][] matrix = tables.matrix(reference);
                formulas.declare(entry.key(), () -> formulas.scope().parameter(name, matrix));
            } else if (entry.value() instanceof Mapping reference) {
                declareColumns(reference.allowOnly(TABLE_KEYS), formulas);
            } else {
                declare(entry.key(), newName(entry.key(), formulas.scope()), entry.value(), formulas);
            }
        }
    }

    /** Returns the name as formulas write it. */
    private static String newName(Scalar key, Scope scope) {
        String name = Formulas.plain(key.text()).strip();
        boolean quoted = name.matches("`[^`]+`");
        if (!Scope.isName(name) && !quoted) {
            throw key.error(
                    Wording.quoted(name) + " cannot name a parameter: use letters, digits and '_', start with a "
                            + "letter, and avoid for, in and if; or put it in backticks");
        }
        if (scope.defines(quoted ? name.substring(1, name.length() - 1) : name)) {
            throw key.error("duplicate name " + Wording.quoted(name));
        }
        return name;
    }

    private static void declare(Scalar key, String name, Node value, Formulas formulas) {
        Scope scope = formulas.scope();
        String what = "the parameter " + Wording.quoted(name);
        if (!(value instanceof Sequence list)) {
            formulas.state(value, what, formula -> scope.parameter(name, formula));
        } else if (list.items().isEmpty()) {
            throw list.error(what + " is an empty list");
        } else if (list.items().get(0) instanceof Sequence) {
            double[][] matrix = matrix(list.items(), what, formulas);
            formulas.declare(key, () -> scope.parameter(name, matrix));
        } else {
            double[] vector = formulas.vector(list, what);
            formulas.declare(key, () -> scope.parameter(name, vector));
        }
    }

    private static double[][] matrix(List<Node> rows, String what, Formulas formulas) {
        double[][] matrix = new double[rows.size()][];
        for (int row = 0; row < matrix.length; row++) {
            matrix[row] = formulas.vector(rows.get(row), what);
            if (matrix[row].length == 0) {
                throw rows.get(row).error("row " + (row + 1) + " of " + what + " is empty");
            }
            if (matrix[row].length != matrix[0].length) {
                throw rows.get(row)
                        .error("row " + (row + 1) + " of " + what + " has " + matrix[row].length
                                + " numbers, but row 1 has " + matrix[0].length);
            }
        }
        return matrix;
    }

    private void declareColumns(Mapping reference, Formulas formulas) {
        Scope scope = formulas.scope();
        Vocabulary words = vocabulary == null ? new Vocabulary(owner) : vocabulary;
        vocabulary = words;
        Table table = tables.open(reference, words.used());
        tables.usedColumns(table, words, scope::defines).forEach((name, column) -> {
            double[] vector = column.numbers();
            formulas.declare(reference, () -> scope.parameter(Scope.quoted(name), vector));
        });
        reference.get("rows").map(rows -> rows.asScalar("'rows'")).ifPresent(rows -> {
            String name = newName(rows, scope);
            formulas.declare(rows, () -> scope.parameter(name, table.size()));
        });
    }
}
