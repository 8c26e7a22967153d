package org.cutsurf.formats.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.formats.model.Notices.Kind;
import org.cutsurf.formats.text.Lines;
import org.cutsurf.formats.text.LocatedException;
import org.cutsurf.formats.text.Place;
import org.cutsurf.formats.text.Wording;
import org.jspecify.annotations.Nullable;

/** One reading of an MPS or QPS file, in the free format or the fixed one. */
final class MpsReader {
    private static final Pattern PULP_MAXIMIZES = Pattern.compile("(?i)\\*\\s*SENSE\\s*:\\s*Maximi[sz]e\\s*");

    private final Lines lines;
    private final boolean fixed;
    private final MpsFields fields;
    private final Model model;
    private final Map<String, MpsRow> rows = new HashMap<>();
    private final Map<String, Column> columns = new HashMap<>();
    private final Map<MpsSection, String> firstSets = new EnumMap<>(MpsSection.class);
    private @Nullable MpsSection section;
    private @Nullable MpsMatrix matrix;
    private @Nullable Column column;
    private @Nullable String objectiveName;
    private @Nullable Sense statedSense;
    private int maximizingComment;
    private boolean hasObjective;
    private String marked = "";

    private MpsReader(Path file, Lines lines, boolean fixed) {
        this.lines = lines;
        this.fixed = fixed;
        this.fields = new MpsFields(lines);
        this.model = new Model(file.toString());
    }

    /**
     * Reads a file. Nothing in it names its format, but the free one also reads a fixed file unless its names hold
     * blanks. If both fail, the one that came further knows the fault.
     */
    static Model read(Path file) {
        try {
            return Lines.read(file, lines -> new MpsReader(file, lines, false).read());
        } catch (LocatedException asFree) {
            if (!Files.isRegularFile(file)) {
                throw asFree;
            }
            try {
                return Lines.read(file, lines -> new MpsReader(file, lines, true).read());
            } catch (LocatedException asFixed) {
                throw asFixed.line() > asFree.line() ? asFixed : asFree;
            }
        }
    }

    private Model read() throws IOException {
        while (lines.advance()) {
            fields.splitAtBlanks();
            if (fields.size() == 0 || isComment()) {
                continue;
            }
            Optional<MpsSection> heading = heading();
            if (section == MpsSection.ENDATA) {
                passOverTrailer(heading);
            } else if (heading.isPresent()) {
                open(heading.get());
            } else {
                readData();
            }
        }
        if (section != MpsSection.ENDATA) {
            throw lines.placeOf(lines.text().length())
                    .error(
                            section == null
                                    ? "the file holds no model"
                                    : "the file ends without ENDATA; is it cut short?");
        }
        return finish();
    }

    private boolean isComment() {
        if (!fields.text(0).startsWith("*")
                || (fields.isIndented() && !fields.text(0).equals("*"))) {
            return false;
        }
        if (section == null && PULP_MAXIMIZES.matcher(fields.rest(0)).matches()) {
            maximizingComment = lines.number();
        }
        return true;
    }

    /** Data may start in the first column, and a set may be called RHS, so a heading is known by its length too. */
    private Optional<MpsSection> heading() {
        boolean prominent = !fields.isIndented() || section == null;
        if (!prominent && fields.size() > 1) {
            return Optional.empty();
        }
        return MpsSection.headed(fields.keyword(0))
                .filter(found -> fields.size() <= 2 || (found.takesName() && (fixed || section == null)));
    }

    private void passOverTrailer(Optional<MpsSection> heading) {
        if (heading.isPresent() && heading.get() != MpsSection.ENDATA) {
            throw fields.error(0, "the section " + heading.get() + " follows ENDATA, which must come last");
        }
        model.notice(Kind.TEXT_AFTER_END, lines.number(), () -> "the text after ENDATA is ignored");
    }

    private void open(MpsSection next) {
        if (matrix != null) {
            matrix.finish(model);
            matrix = null;
        }
        section = next;
        switch (next) {
            case OBJSENSE, OBJNAME -> {
                if (fields.size() > 1) {
                    readChoice(1);
                }
            }
            case QUADOBJ, QMATRIX, QSECTION, QCMATRIX -> {
                fields.require(next != MpsSection.QCMATRIX || fields.size() > 1, "a row's name after QCMATRIX");
                Row row = next.takesName() && fields.size() > 1 ? row(1, fields.rest(1)).row : model.objective;
                if (!row.products().isEmpty()) {
                    throw fields.error(0, "the row " + Wording.quoted(row.name) + " has a second quadratic section");
                }
                matrix = new MpsMatrix(next, row, lines.number());
            }
            default -> {}
        }
    }

    private void readData() {
        boolean choice = section == MpsSection.OBJSENSE || section == MpsSection.OBJNAME;
        if (section == null || section == MpsSection.NAME || (!choice && !fields.isIndented() && looksLikeHeading())) {
            throw fields.error(
                    0,
                    "expected a section such as ROWS, but found " + Wording.quoted(fields.text(0))
                            + Wording.suggestion(fields.keyword(0), MpsSection.headings()));
        }
        if (fixed && !choice) {
            fields.splitAtFixedColumns();
        }
        dropRemark();
        if (fields.size() == 0) {
            return;
        }
        switch (section) {
            case OBJSENSE, OBJNAME -> readChoice(0);
            case ROWS, LAZYCONS -> readRow();
            case COLUMNS -> readEntries();
            case RHS, RANGES -> readSides(section);
            case BOUNDS -> readBound();
            case SOS ->
                throw Model.discrete(
                        fields.place(0),
                        fields.text(Math.min(fields.size() - 1, setNameField())),
                        "a special ordered set (SOS)");
            case INDICATORS ->
                throw Model.discrete(
                        fields.place(0), fields.text(Math.min(fields.size() - 1, 1)), "an indicator constraint");
            default -> readProduct();
        }
    }

    private boolean looksLikeHeading() {
        return fields.size() == 1
                || (fields.text(0).length() > 2 && fields.text(0).endsWith("SECTION"));
    }

    private int setNameField() {
        return fields.size() > 2 && fields.keyword(1).equals("SOS") ? 2 : 1;
    }

    /** A dollar sign starts a remark, unless it starts a name. */
    private void dropRemark() {
        for (int field = 2; field < fields.size(); field++) {
            String text = fields.text(field);
            if (text.charAt(0) == '$' && !rows.containsKey(text) && !columns.containsKey(text)) {
                fields.truncate(field);
            }
        }
    }

    private void readChoice(int field) {
        if (section == MpsSection.OBJNAME) {
            fields.require(rows.isEmpty(), "OBJNAME before ROWS");
            objectiveName = fields.rest(field);
            return;
        }
        fields.require(statedSense == null && fields.size() == field + 1, "one MAX or MIN in OBJSENSE");
        statedSense = switch (fields.keyword(field)) {
            case "MAX", "MAXIMIZE", "MAXIMISE" -> Sense.MAXIMIZE;
            case "MIN", "MINIMIZE", "MINIMISE" -> Sense.MINIMIZE;
            default ->
                throw fields.error(field, "expected MAX or MIN, but found " + Wording.quoted(fields.text(field)));
        };
    }

    private void readRow() {
        fields.require(fields.size() == 2, "a row's type and name");
        String type = fields.keyword(0);
        if (type.length() != 1 || !"NLGE".contains(type)) {
            throw fields.error(0, "a row's type is N, L, G or E, not " + Wording.quoted(fields.text(0)));
        }
        Row row = model.newRow(fields.text(1), fields.place(1));
        MpsRow first = rows.putIfAbsent(row.name, new MpsRow(row, type.charAt(0)));
        if (first != null) {
            throw fields.error(
                    1, "duplicate row " + Wording.quoted(row.name) + " (first on line " + first.row.line + ")");
        }
        if (type.equals("N") && !hasObjective && (objectiveName == null || objectiveName.equals(row.name))) {
            model.objective = row;
            hasObjective = true;
            return;
        }
        model.rows.add(row);
        if (type.equals("N") && objectiveName == null) {
            model.notice(
                    Kind.FREE_ROW,
                    row.line,
                    () -> "the first N row, " + Wording.quoted(model.objective.name) + ", is the objective, and "
                            + Wording.quoted(row.name) + " is ignored");
        }
    }

    private void readEntries() {
        if (fields.size() == 3 && isMarker()) {
            return;
        }
        // In the fixed format, a blank name stands for the column of the line before.
        boolean continued = fixed && column != null && lines.text().startsWith(" ".repeat(13));
        int first = continued ? 0 : 1;
        fields.require(
                fields.size() == first + 2 || fields.size() == first + 4,
                "a column, and one or two rows with a number each");
        Column present = column;
        if (present == null || (!continued && !present.name.equals(fields.text(0)))) {
            present = nextColumn();
            column = present;
        }
        if (!marked.isEmpty()) {
            throw Model.discrete(fields.place(0), present.name, marked);
        }
        for (int field = first; field < fields.size(); field += 2) {
            addEntry(row(field, fields.text(field)).row, present, fields.coefficient(field + 1));
        }
    }

    private boolean isMarker() {
        if (!fields.text(1).equalsIgnoreCase("'MARKER'")
                && !(fields.text(1).equals("MARKER") && !rows.containsKey("MARKER"))) {
            return false;
        }
        marked = switch (fields.keyword(2).replace("'", "")) {
            case "INTORG" -> "an integer variable";
            case "SOSORG" -> "in a special ordered set (SOS)";
            case "INTEND", "SOSEND" -> "";
            default -> throw fields.error(2, "unknown marker " + fields.text(2));
        };
        return true;
    }

    private Column nextColumn() {
        String name = fields.text(0);
        Column known = columns.get(name);
        if (known != null) {
            model.notice(
                    Kind.SCATTERED_COLUMN,
                    lines.number(),
                    () -> "the column " + Wording.quoted(name) + " began on line " + known.line
                            + "; its entries are taken as those of one variable");
            return known;
        }
        Column added = model.addColumn(name, fields.place(0));
        columns.put(name, added);
        return added;
    }

    private void addEntry(Row row, Column entered, double value) {
        if (row.terms.endsWith(entered.index)) {
            model.notice(
                    Kind.REPEATED_ENTRY,
                    lines.number(),
                    () -> Wording.quoted(entered.name) + " has two entries in the row " + Wording.quoted(row.name)
                            + "; they are added up");
        }
        model.countNonzero(lines.number());
        row.terms.add(entered.index, value);
    }

    private void readSides(MpsSection part) {
        fields.require(
                fields.size() >= 2 && fields.size() <= 5, "a set's name, and one or two rows with a number each");
        int first = fields.size() % 2;
        if (first == 0 && !rows.containsKey(fields.text(0)) && rows.containsKey(fields.text(1))) {
            throw fields.error(fields.size() - 1, "expected one number after each row");
        }
        boolean used = first == 0 || isFirstSet(part, 0);
        for (int field = first; field < fields.size(); field += 2) {
            MpsRow row = row(field, fields.text(field));
            double value = row.type == 'N' ? fields.coefficient(field + 1) : fields.limit(field + 1);
            if (used) {
                setSide(part, row, value, field);
            }
        }
    }

    private void setSide(MpsSection part, MpsRow row, double value, int field) {
        double earlier = part == MpsSection.RHS ? row.rightHandSide : row.range;
        if (!Double.isNaN(earlier) && earlier != value) {
            throw fields.error(field, "the row " + Wording.quoted(row.row.name) + " has two values in " + part);
        }
        if (part == MpsSection.RANGES) {
            row.range = value;
            return;
        }
        row.rightHandSide = value;
        if (row.row.equals(model.objective) && value != 0) {
            model.objectiveConstant = -value;
            model.notice(
                    Kind.OBJECTIVE_CONSTANT,
                    lines.number(),
                    () -> "the objective's right-hand side is taken as " + "minus its constant, which is thus "
                            + Wording.number(-value));
        }
    }

    /** A file may hold several sets of right-hand sides, ranges or bounds, as alternatives. */
    private boolean isFirstSet(MpsSection part, int field) {
        String name = fields.text(field);
        String first = firstSets.computeIfAbsent(part, key -> name);
        if (!first.equals(name)) {
            model.notice(
                    Kind.FURTHER_SET,
                    lines.number(),
                    () -> "only the first set in " + part + ", " + Wording.quoted(first)
                            + ", is used, and this line of " + Wording.quoted(name) + " is ignored");
        }
        return first.equals(name);
    }

    private void readBound() {
        fields.require(fields.size() >= 2 && fields.size() <= 4, "a bound's type, its set, a column and a number");
        String type = fields.keyword(0);
        boolean valued = type.equals("UP") || type.equals("LO") || type.equals("FX");
        int field = boundedField(valued);
        Column bounded = column(field);
        fields.require(!valued || field + 1 < fields.size(), "a number after the column");
        double value = field + 1 < fields.size() ? fields.limit(field + 1) : Double.NaN;
        if (field == 2 && !isFirstSet(MpsSection.BOUNDS, 1)) {
            return;
        }
        bounded.line = lines.number();
        Place place = fields.place(field);
        switch (type) {
            case "UP" -> bounded.upper = value;
            case "LO" -> bounded.setLower(value);
            case "PL" -> bounded.upper = Double.POSITIVE_INFINITY;
            case "MI" -> bounded.setLower(Double.NEGATIVE_INFINITY);
            case "FX" -> {
                bounded.upper = value;
                bounded.setLower(value);
            }
            case "FR" -> {
                bounded.upper = Double.POSITIVE_INFINITY;
                bounded.setLower(Double.NEGATIVE_INFINITY);
            }
            case "BV" -> throw Model.discrete(place, bounded.name, "a binary integer variable");
            case "LI", "UI" -> throw Model.discrete(place, bounded.name, "an integer variable");
            case "SC", "SI" -> throw Model.discrete(place, bounded.name, "a semi-continuous variable");
            default ->
                throw fields.error(
                        0, "a bound's type is UP, LO, FX, FR, MI or PL, not " + Wording.quoted(fields.text(0)));
        }
    }

    /** Finds a bound's column. The set's name before it may be missing, and so may a number that is not needed. */
    private int boundedField(boolean valued) {
        if (fields.size() != 3) {
            return fields.size() / 2;
        }
        boolean second = columns.containsKey(fields.text(1));
        boolean third = columns.containsKey(fields.text(2));
        if (second != third) {
            return second ? 1 : 2;
        }
        return valued && !fields.text(1).equals(firstSets.get(MpsSection.BOUNDS)) ? 1 : 2;
    }

    private void readProduct() {
        fields.require(fields.size() == 3 || fields.size() == 5, "two columns and a number");
        for (int field = 1; field < fields.size() && matrix != null; field += 2) {
            model.countNonzero(lines.number());
            matrix.add(column(0), column(field), fields.coefficient(field + 1));
        }
    }

    private MpsRow row(int field, String name) {
        MpsRow row = rows.get(name);
        if (row == null) {
            throw fields.error(field, "unknown row " + Wording.quoted(name) + Wording.suggestion(name, rows.keySet()));
        }
        return row;
    }

    private Column column(int field) {
        String name = fields.text(field);
        Column found = columns.get(name);
        if (found == null) {
            throw fields.error(
                    field, "unknown column " + Wording.quoted(name) + Wording.suggestion(name, columns.keySet()));
        }
        return found;
    }

    private Model finish() {
        if (objectiveName != null && !hasObjective) {
            throw lines.placeOf(0).error("OBJNAME names " + Wording.quoted(objectiveName) + ", which is no N row");
        }
        if (statedSense != null) {
            model.sense = statedSense;
        } else if (maximizingComment > 0) {
            model.sense = Sense.MAXIMIZE;
            model.notice(
                    Kind.SENSE_IN_COMMENT, maximizingComment, () -> "the objective is maximised, as this comment says");
        }
        rows.values().forEach(MpsRow::setLimits);
        for (Column bounded : model.columns) {
            if (bounded.isNegativeByUpperBoundAlone()) {
                bounded.setLower(Double.NEGATIVE_INFINITY);
                model.notice(
                        Kind.NEGATIVE_UPPER_BOUND,
                        bounded.line,
                        () -> Wording.quoted(bounded.name)
                                + " has a negative UP and no LO, so it is taken to have no lower bound");
            }
        }
        return model;
    }
}
