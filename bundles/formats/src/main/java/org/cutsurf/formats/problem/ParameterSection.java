package org.cutsurf.formats.problem;

import java.util.List;
import org.cutsurf.formats.table.Table;
import org.cutsurf.formats.text.Typography;
import org.cutsurf.formats.text.Wording;
import org.cutsurf.formats.tree.Mapping;
import org.cutsurf.formats.tree.Node;
import org.cutsurf.formats.tree.Scalar;
import org.cutsurf.formats.tree.Sequence;
import org.cutsurf.modeling.Scope;
import org.jspecify.annotations.Nullable;

/** {@code parameters}: numbers, vectors, matrices and tables. Each may use those above it. */
final class ParameterSection {
    private static final List<String> TABLE_KEYS = List.of("file", "encoding", "decimal", "rows");

    private final Mapping file;
    private final Formulas formulas;
    private final Scope scope;
    private final Tables tables;
    private @Nullable Vocabulary vocabulary;

    ParameterSection(Mapping file, Formulas formulas, Tables tables) {
        this.file = file;
        this.formulas = formulas;
        this.scope = formulas.scope();
        this.tables = tables;
    }

    void declare() {
        for (Mapping.Entry entry : file.entriesOf("parameters")) {
            if (entry.value() instanceof Mapping reference) {
                declareColumns(reference.allowOnly(TABLE_KEYS));
            } else {
                declare(entry.key(), newName(entry.key()), entry.value());
            }
        }
    }

    private String newName(Scalar key) {
        String name = Typography.toAscii(key.text()).strip();
        if (!Scope.isName(name)) {
            throw key.error(
                    Wording.quoted(name) + " cannot name a parameter: use letters, digits and '_', start with a "
                            + "letter, and avoid for, in and if");
        }
        if (scope.defines(name)) {
            throw key.error("duplicate name " + Wording.quoted(name));
        }
        return name;
    }

    private void declare(Scalar key, String name, Node value) {
        String what = "the parameter " + Wording.quoted(name);
        if (!(value instanceof Sequence list)) {
            formulas.compile(value, what, formula -> {
                scope.parameter(name, formula);
                return name;
            });
        } else if (list.items().isEmpty()) {
            throw list.error(what + " is an empty list");
        } else if (list.items().get(0) instanceof Sequence) {
            double[][] matrix = matrix(list.items(), what);
            formulas.declare(key, () -> scope.parameter(name, matrix));
        } else {
            double[] vector = formulas.vector(list, what);
            formulas.declare(key, () -> scope.parameter(name, vector));
        }
    }

    private double[][] matrix(List<Node> rows, String what) {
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

    private void declareColumns(Mapping reference) {
        Vocabulary words = vocabulary == null ? new Vocabulary(file) : vocabulary;
        vocabulary = words;
        Table table = tables.open(reference, words.used());
        tables.usedColumns(table, words, scope::defines).forEach((name, column) -> {
            double[] vector = column.numbers();
            formulas.declare(reference, () -> scope.parameter(name, vector));
        });
        reference.get("rows").map(rows -> rows.asScalar("'rows'")).ifPresent(rows -> {
            String name = newName(rows);
            formulas.declare(rows, () -> scope.parameter(name, table.size()));
        });
    }
}
