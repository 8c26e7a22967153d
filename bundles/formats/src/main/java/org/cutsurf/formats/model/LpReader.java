package org.cutsurf.formats.model;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.formats.model.LpToken.Kind;
import org.cutsurf.formats.text.Lines;
import org.cutsurf.formats.text.Wording;

/** One reading of a file in CPLEX's LP format. */
final class LpReader {
    private final LpLexer words;
    private final Model model;
    private final Map<String, Column> columns = new HashMap<>();

    /** The terms of the sum last read that have no variable, added up. */
    private double constant;

    private LpReader(Path file, Lines lines) throws IOException {
        this.words = new LpLexer(lines, file.toString());
        this.model = new Model(file.toString());
    }

    static Model read(Path file) {
        return Lines.read(file, lines -> new LpReader(file, lines).read());
    }

    private Model read() throws IOException {
        readObjective();
        while (!words.at(Kind.END)) {
            LpToken heading = words.take();
            if (heading.kind() == Kind.END_OF_FILE) {
                throw heading.unexpected("'End'");
            } else if (heading.kind() == Kind.MINIMIZE || heading.kind() == Kind.MAXIMIZE) {
                throw heading.place().error("the model has a second objective");
            }
            while (!words.peek().kind().isHeading()) {
                readItem(heading);
            }
        }
        words.take();
        words.take(Kind.END_OF_FILE, "nothing after 'End'");
        for (Column column : model.columns) {
            if (column.isNegativeByUpperBoundAlone()) {
                model.notice(
                        Notices.Kind.NEGATIVE_UPPER_BOUND,
                        column.line,
                        () -> Wording.quoted(column.name)
                                + " has a negative upper bound, and keeps the lower bound 0; write '-inf <=' before it for none");
            }
        }
        return model;
    }

    private void readObjective() throws IOException {
        if (!words.at(Kind.MINIMIZE) && !words.at(Kind.MAXIMIZE)) {
            throw words.peek().unexpected("'Minimize' or 'Maximize', as in CPLEX's LP format");
        }
        model.sense = words.take().kind() == Kind.MINIMIZE ? Sense.MINIMIZE : Sense.MAXIMIZE;
        model.objective = labelledRow("obj");
        if (!words.peek().kind().isHeading()) {
            readSum(model.objective, false);
            model.objectiveConstant = constant;
        }
        if (!words.peek().kind().isHeading()) {
            throw words.peek().unexpected("'+', '-' or 'Subject To'");
        }
    }

    private void readItem(LpToken heading) throws IOException {
        LpToken first = words.peek();
        switch (heading.kind()) {
            case CONSTRAINTS -> readConstraint();
            case BOUNDS -> readBound();
            case INTEGERS -> throw Model.discrete(first.place(), first.text(), "an integer variable");
            case BINARIES -> throw Model.discrete(first.place(), first.text(), "a binary integer variable");
            case SEMI_CONTINUOUS -> throw Model.discrete(first.place(), first.text(), "a semi-continuous variable");
            case SOS -> throw Model.discrete(first.place(), first.text(), "a special ordered set (SOS)");
            default ->
                throw heading.place().error("the section " + Wording.quoted(heading.text()) + " is not supported");
        }
    }

    private Row labelledRow(String otherwise) throws IOException {
        LpToken first = words.peek();
        return model.newRow(words.at(Kind.LABEL) ? words.take().text() : otherwise, first.place());
    }

    /** Reads {@code sum <= 5}, {@code 1 <= sum} or {@code 1 <= sum <= 5}. */
    private void readConstraint() throws IOException {
        Row row = labelledRow("c" + (model.rows.size() + 1));
        model.rows.add(row);
        constant = 0;
        boolean isEmpty = words.peek().kind().isComparison();
        boolean startsWithLimit = !isEmpty && !readSum(row, true);
        LpToken comparison = comparison();
        if (startsWithLimit) {
            double left = constant;
            if (!readSum(row, true)) {
                limit(row, comparison.kind(), constant - left);
                return;
            }
            limit(row, reversed(comparison.kind()), left - constant);
            if (!words.peek().kind().isComparison()) {
                return;
            }
            comparison = secondComparison(comparison);
        }
        limit(row, comparison.kind(), signedNumber() - constant);
        LpToken after = words.peek();
        if (after.kind() == Kind.IMPLIES) {
            throw Model.discrete(after.place(), row.name, "an indicator constraint");
        } else if (!after.startsLine() && after.kind() != Kind.LABEL && after.kind() != Kind.END_OF_FILE) {
            throw after.unexpected("a new line after the right-hand side, which is one number");
        }
    }

    private static void limit(Row row, Kind comparison, double limit) {
        row.lower = comparison == Kind.AT_MOST ? row.lower : limit;
        row.upper = comparison == Kind.AT_LEAST ? row.upper : limit;
    }

    /** Reads {@code x free}, {@code x <= 5}, {@code 1 <= x} or {@code 1 <= x <= 5}. */
    private void readBound() throws IOException {
        if (words.at(Kind.NAME)
                && (!words.peek().isInfinity()
                        || columns.containsKey(words.peek().text()))) {
            Column column = boundedColumn();
            if (words.at(Kind.NAME) && words.peek().text().equalsIgnoreCase("free")) {
                words.take();
                bound(column, Kind.AT_LEAST, Double.NEGATIVE_INFINITY);
                bound(column, Kind.AT_MOST, Double.POSITIVE_INFINITY);
            } else {
                bound(column, comparison().kind(), signedNumber());
            }
        } else {
            double left = signedNumber();
            LpToken comparison = comparison();
            Column column = boundedColumn();
            bound(column, reversed(comparison.kind()), left);
            if (words.peek().kind().isComparison()) {
                bound(column, secondComparison(comparison).kind(), signedNumber());
            }
        }
    }

    private Column boundedColumn() throws IOException {
        int line = words.peek().place().line();
        Column column = column();
        column.line = line;
        return column;
    }

    private static void bound(Column column, Kind comparison, double bound) {
        if (comparison != Kind.AT_MOST) {
            column.setLower(bound);
        }
        column.upper = comparison == Kind.AT_LEAST ? column.upper : bound;
    }

    private LpToken comparison() throws IOException {
        if (!words.peek().kind().isComparison()) {
            throw words.peek().unexpected("'<=', '>=' or '='");
        }
        return words.take();
    }

    private LpToken secondComparison(LpToken first) throws IOException {
        if (first.kind() == Kind.EQUAL || !words.at(first.kind())) {
            throw words.peek().place().error("a range needs '<=' twice, or '>=' twice");
        }
        return words.take();
    }

    private static Kind reversed(Kind comparison) {
        return switch (comparison) {
            case AT_MOST -> Kind.AT_LEAST;
            case AT_LEAST -> Kind.AT_MOST;
            default -> comparison;
        };
    }

    /** Adds a sum's terms to a row, leaves its {@link #constant}, and tells whether it had any variable. */
    private boolean readSum(Row row, boolean isConstraint) throws IOException {
        constant = 0;
        boolean hasVariables = false;

        do {
            LpToken first = words.peek();
            double sign = signs();
            if (words.at(Kind.OPEN)) {
                readBracket(row, sign, isConstraint);
                hasVariables = true;
            } else if (isConstraint && !hasVariables && isLowerInfinity(sign)) {
                words.take();
                constant = Double.NEGATIVE_INFINITY;
                return false;
            } else {
                hasVariables |= readTerm(row, sign);
            }
            if (!Double.isFinite(constant)) {
                throw first.place().error("the constant overflows");
            }
        } while (words.peek().kind().isSign());
        return hasVariables;
    }

    private boolean isLowerInfinity(double sign) {
        return sign < 0
                && words.peek().isInfinity()
                && !columns.containsKey(words.peek().text());
    }

    private boolean readTerm(Row row, double sign) throws IOException {
        boolean hasNumber = words.at(Kind.NUMBER);
        double coefficient = sign * coefficient();
        if (hasNumber && words.at(Kind.TIMES)) {
            words.take();
        } else if (hasNumber && !words.at(Kind.NAME)) {
            constant += coefficient;
            return false;
        }
        model.countNonzero(row.line);
        row.terms.add(column().index, coefficient);
        if (words.at(Kind.TIMES) || words.at(Kind.POWER)) {
            throw words.peek().place().error("quadratic terms go in square brackets, as in [ x ^ 2 + 2 x * y ]");
        }
        return true;
    }

    /** Reads {@code [ x ^ 2 + 2 x * y ] / 2}. */
    private void readBracket(Row row, double sign, boolean isConstraint) throws IOException {
        words.take();
        List<Product> products = new ArrayList<>();
        while (products.isEmpty() ? !words.at(Kind.CLOSE) : words.peek().kind().isSign()) {
            model.countNonzero(row.line);
            products.add(product());
        }
        int line = words.take(Kind.CLOSE, "'+', '-' or ']'").place().line();
        double factor = sign;
        if (words.at(Kind.DIVIDED)) {
            words.take();
            takeTwo("2 after '/'");
            factor /= 2;
        } else if (!isConstraint) {
            model.notice(
                    Notices.Kind.UNHALVED_BRACKET,
                    line,
                    () -> "no '/ 2' follows the objective's bracket, so it is not halved");
        }
        for (Product product : products) {
            row.add(new Product(product.first(), product.second(), factor * product.weight()));
        }
    }

    private Product product() throws IOException {
        double weight = signs() * coefficient();
        int first = column().index;
        if (words.at(Kind.POWER)) {
            words.take();
            takeTwo("the exponent 2");
            return new Product(first, first, weight);
        }
        words.take(Kind.TIMES, "'^ 2' or '*' in a quadratic term");
        return new Product(first, column().index, weight);
    }

    private void takeTwo(String expected) throws IOException {
        LpToken number = words.take(Kind.NUMBER, expected);
        if (number.value() != 2) {
            throw number.unexpected(expected);
        }
    }

    private double coefficient() throws IOException {
        if (Double.isInfinite(words.peek().value())) {
            throw words.peek().unexpected("a finite number");
        }
        return words.at(Kind.NUMBER) ? words.take().value() : 1;
    }

    private double signs() throws IOException {
        double sign = 1;
        while (words.peek().kind().isSign()) {
            sign = words.take().kind() == Kind.MINUS ? -sign : sign;
        }
        return sign;
    }

    private double signedNumber() throws IOException {
        double sign = signs();
        if (words.peek().isInfinity()) {
            words.take();
            return sign * Double.POSITIVE_INFINITY;
        }
        return sign * words.take(Kind.NUMBER, "a number").value() + 0.0;
    }

    private Column column() throws IOException {
        LpToken name = words.take(Kind.NAME, "a variable");
        Column column = columns.get(name.text());
        if (column == null) {
            column = model.addColumn(name.text(), name.place());
            columns.put(column.name, column);
        }
        return column;
    }
}
