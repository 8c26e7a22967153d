package org.cutsurf.formats.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.formats.text.Place;
import org.cutsurf.formats.text.TextFile;
import org.cutsurf.formats.text.Wording;

/** What a model file says, whatever its format. A reader fills it in, within the limits on size. */
final class Model {
    private static final int MOST_COLUMNS = 10_000_000;
    private static final int MOST_ROWS = 20_000_000;
    private static final int MOST_NONZEROS = 100_000_000;

    /** Four times what CPLEX and Gurobi allow. */
    private static final int LONGEST_NAME = 1024;

    final List<Column> columns = new ArrayList<>();

    /** The constraints, and rows without limits. */
    final List<Row> rows = new ArrayList<>();

    final Notices notices = new Notices();
    Sense sense = Sense.MINIMIZE;
    Row objective = new Row("objective", 1);
    double objectiveConstant;

    private final String file;
    private int nonzeros;

    Model(String file) {
        this.file = file;
    }

    Column addColumn(String name, Place place) {
        requireName(name, place);
        requireRoom(columns.size(), MOST_COLUMNS, "columns", place);
        Column column = new Column(name, columns.size(), place.line());
        columns.add(column);
        return column;
    }

    /** Returns a row that is not yet among the {@link #rows}, since it may be the objective. */
    Row newRow(String name, Place place) {
        requireName(name, place);
        requireRoom(rows.size(), MOST_ROWS, "rows", place);
        return new Row(name, place.line());
    }

    void countNonzero(int line) {
        if (++nonzeros > MOST_NONZEROS) {
            requireRoom(nonzeros, MOST_NONZEROS, "nonzeros", placeOf(line));
        }
    }

    Place placeOf(int line) {
        return new Place(file, line, 1);
    }

    void notice(Notices.Kind kind, int line, Supplier<String> reading) {
        notices.add(kind, () -> placeOf(line).remark(reading.get()));
    }

    /** Returns the refusal of a part that is not continuous, as in "'x' is an integer variable". */
    static BadInputException discrete(Place place, String name, String what) {
        return place.error(Wording.quoted(name) + " is " + what + ", but cutsurf solves only continuous models");
    }

    private static void requireName(String name, Place place) {
        TextFile.requireReadable(name, place);
        if (name.length() > LONGEST_NAME) {
            throw place.error("the name " + Wording.quoted(name) + " is longer than the limit of "
                    + Wording.count(LONGEST_NAME) + " characters");
        }
        for (int k = 0; k < name.length(); k++) {
            if (Character.isISOControl(name.charAt(k))) {
                throw place.error("the name " + Wording.quoted(name) + " holds a control character");
            }
        }
    }

    private static void requireRoom(int count, int most, String what, Place place) {
        if (count >= most) {
            throw place.error("the model has more than the limit of " + Wording.count(most) + " " + what);
        }
    }
}
