package org.cutsurf.formats.problem;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cutsurf.api.BadInputException;
import org.cutsurf.formats.text.LocatedException;
import org.cutsurf.formats.text.Place;
import org.cutsurf.formats.text.Typography;
import org.cutsurf.formats.text.Wording;
import org.cutsurf.formats.tree.Node;
import org.cutsurf.formats.tree.Scalar;
import org.cutsurf.formats.tree.Sequence;
import org.cutsurf.modeling.ExpressionException;
import org.cutsurf.modeling.Names;
import org.cutsurf.modeling.Scope;

/** A scope as a file uses it: it takes the file's values, and its complaints point into the file. */
final class Formulas {
    private final Scope scope;
    private final Tables tables;
    private final String repeatedAgent;

    /**
     * The ends of a range, for each element of a declaration.
     *
     * @param lower none above its upper end
     * @param upper as many as there are lower ends
     */
    record Range(double[] lower, double[] upper) {}

    /** The last argument names the agent where one text stands for many; otherwise it is empty. */
    Formulas(Scope scope, Tables tables, String repeatedAgent) {
        this.scope = scope;
        this.tables = tables;
        this.repeatedAgent = repeatedAgent;
    }

    Scope scope() {
        return scope;
    }

    /** Puts ASCII signs in place of typographic ones, except in a name in backticks, which must stay as it is. */
    static String plain(String written) {
        String plain = Typography.toAscii(written);
        if (written.indexOf('`') < 0) {
            return plain;
        }
        char[] text = plain.toCharArray();
        boolean quoted = false;
        for (int k = 0; k < text.length; k++) {
            quoted ^= text[k] == '`';
            text[k] = quoted && text[k] != '`' ? written.charAt(k) : text[k];
        }
        return new String(text);
    }

    /** Hands the text of a value to a step that returns nothing. */
    void state(Node node, String what, Consumer<String> statement) {
        compile(node, what, text -> {
            statement.accept(text);
            return text;
        });
    }

    /** Hands the text of a value to the scope. */
    <T> T compile(Node node, String what, Function<String, T> compiler) {
        Scalar formula = node.asScalar(what);
        String text = plain(formula.text());
        try {
            return compiler.apply(text);
        } catch (ExpressionException fault) {
            String word = Vocabulary.wordAt(text, fault.offset());
            String hint = word.isEmpty() || scope.defines(word) ? "" : tables.hintOnMissing(word);
            throw error(formula.placeOf(fault.offset()), fault.getMessage() + hint);
        }
    }

    /** Takes a step whose complaint, unless it has a place already, is about a value as a whole. */
    <T> T about(Node node, String subject, Supplier<T> step) {
        try {
            return step.get();
        } catch (LocatedException located) {
            throw located;
        } catch (BadInputException fault) {
            throw error(node.place(), (subject.isEmpty() ? "" : subject + ": ") + fault.getMessage());
        }
    }

    /** Adds names to the scope; a complaint is about their key. */
    void declare(Node key, Runnable declaration) {
        about(key, "", () -> {
            declaration.run();
            return key;
        });
    }

    BadInputException error(Place place, String cause) {
        return place.error(
                repeatedAgent.isEmpty() ? cause : cause + " (for the agent " + Wording.quoted(repeatedAgent) + ")");
    }

    Names names(Scalar key) {
        return compile(key, "a name", scope::names);
    }

    double number(Node node, String what) {
        return compile(node, what, scope::number);
    }

    /** Reads a list of numbers, or a formula for one. */
    double[] vector(Node node, String what) {
        if (!(node instanceof Sequence list)) {
            return compile(node, what, scope::numbers);
        }
        double[] vector = new double[list.items().size()];
        for (int k = 0; k < vector.length; k++) {
            vector[k] = number(list.items().get(k), what);
        }
        return vector;
    }

    /** Reads one number for each of some names: a list, or a formula for all of them. */
    double[] oneForEach(Names names, Node node, String what) {
        double[] numbers = node instanceof Sequence
                ? vector(node, what)
                : compile(node, what, formula -> scope.numbers(formula, names));
        if (numbers.length != names.size()) {
            throw error(node.place(), what + " needs " + names.size() + " numbers, but has " + numbers.length);
        }
        return numbers;
    }

    /** Reads {@code [lower, upper]}, and refuses it if it holds no number. */
    Range range(Names names, Sequence ends) {
        if (ends.items().size() != 2) {
            String hint = ends.items().size() < 2
                    ? ""
                    : "; write decimals with a point, and put quotes around a formula with a comma";
            throw ends.error("a range is [lower, upper], but this list has "
                    + ends.items().size() + " items" + hint);
        }
        double[] lower = oneForEach(names, ends.items().get(0), "the lower end");
        double[] upper = oneForEach(names, ends.items().get(1), "the upper end");
        for (int k = 0; k < lower.length; k++) {
            if (lower[k] > upper[k] || lower[k] == Double.POSITIVE_INFINITY || upper[k] == Double.NEGATIVE_INFINITY) {
                throw error(
                        ends.place(),
                        "the range of " + Wording.quoted(names.elements().get(k)) + " is empty: no number lies in ["
                                + Wording.number(lower[k]) + ", " + Wording.number(upper[k]) + "]"
                                + (lower[k] > upper[k] ? "; put the lower end first" : ""));
            }
        }
        return new Range(lower, upper);
    }
}
