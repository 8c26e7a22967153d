package org.cutsurf.modeling.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.cutsurf.modeling.ExpressionException;
import org.cutsurf.modeling.syntax.Syntax.Comparison;
import org.cutsurf.modeling.syntax.Syntax.Constraint;
import org.cutsurf.modeling.syntax.Syntax.Declarator;
import org.cutsurf.modeling.syntax.Syntax.Family;
import org.cutsurf.modeling.syntax.Syntax.Loops;
import org.cutsurf.modeling.syntax.Syntax.Operand;
import org.cutsurf.modeling.syntax.Syntax.Range;
import org.cutsurf.modeling.syntax.Syntax.Selector;
import org.cutsurf.modeling.syntax.Token.Kind;

/**
 * Parses one text by recursive descent.
 *
 * <pre>
 * constraint = terms relation terms {relation terms} loops
 * family     = terms loops
 * selector   = name ["[" (range | terms [".." terms]) {"," ...} "]"] loops
 * loops      = {"for" range {"," range}} {("if" | "and") terms relation terms {relation terms}}
 * range      = name "in" terms ".." terms
 * terms      = factors {("+" | "-") factors}
 * factors    = signed {("*" | "/") signed}
 * signed     = ("+" | "-") signed | atom ["^" signed]
 * atom       = number | "(" terms ")" | name ["[" terms {"," terms} "]"] | name "(" family {"," family} ")"
 * </pre>
 */
public final class Parser {
    /** Far more than a person writes, and far less than a thread's stack holds. */
    public static final int DEEPEST_NESTING = 100;

    private final String text;
    private final Lexer lexer;
    private Token previous = new Token(Kind.END, "", 0, 0);
    private Token token;
    private Token following;
    private int depth;
    private boolean inCondition;

    private Parser(String text) {
        this.text = text;
        this.lexer = new Lexer(text);
        this.token = lexer.next();
        this.following = lexer.next();
    }

    /** Parses an expression, which may end in loops. */
    public static Family family(String text) {
        Parser parser = new Parser(text);
        return parser.end(parser.family());
    }

    /** Parses a constraint or a family of them. */
    public static Constraint constraint(String text) {
        Parser parser = new Parser(text);
        List<Comparison> chain = parser.chain();
        for (Comparison comparison : chain) {
            checkRelation(comparison, chain.get(0));
        }
        return parser.end(new Constraint(chain, parser.loops()));
    }

    /** Parses names to be declared, such as {@code a, b} or {@code flow[1..3, 1..4]}. */
    public static List<Declarator> declaration(String text) {
        Parser parser = new Parser(text);
        return parser.end(parser.list(parser::declarator));
    }

    /** Parses elements of existing names, such as {@code load[t in 1..24]} or {@code d[s] for s in 1..t-1, price}. */
    public static List<Selector> selectors(String text) {
        Parser parser = new Parser(text);
        return parser.end(parser.list(parser::selector));
    }

    /** Parses loops without their first word, such as {@code k in 1..6}. */
    public static Loops ranges(String text) {
        Parser parser = new Parser(text);
        return parser.end(parser.loopsAfterFor());
    }

    private static void checkRelation(Comparison comparison, Comparison first) {
        String fault = switch (comparison.relation()) {
            case LESS -> "a constraint cannot be strict: write <= for <";
            case GREATER -> "a constraint cannot be strict: write >= for >";
            case ASSIGN -> "write == for an equality";
            case UNEQUAL -> "!= is not convex: a constraint uses <=, >= or ==";
            default -> comparison.relation() == first.relation() ? "" : "a chain must repeat one relation";
        };
        if (!fault.isEmpty()) {
            throw new ExpressionException(comparison.at(), fault);
        }
    }

    private List<Comparison> chain() {
        List<Comparison> chain = new ArrayList<>();
        int start = token.at();
        Syntax left = terms();
        if (!token.kind().compares()) {
            throw expected("<=, >= or ==");
        }
        while (token.kind().compares()) {
            Token relation = advance();
            int next = token.at();
            Syntax right = terms();
            chain.add(
                    new Comparison(relation.at(), text.substring(start, previous.end()), left, relation.kind(), right));
            left = right;
            start = next;
        }
        return chain;
    }

    private Family family() {
        return new Family(terms(), loops());
    }

    private Loops loops() {
        return accept(Kind.FOR) ? loopsAfterFor() : Loops.NONE;
    }

    private Loops loopsAfterFor() {
        List<Range> ranges = new ArrayList<>();
        do {
            Token index = expect(Kind.NAME, "an index, as in 'i in 1..n'");
            expect(Kind.IN, "'in', as in '" + index.text() + " in 1..n'");
            ranges.add(range(index.at(), index.text()));
            if (ranges.size() > DEEPEST_NESTING) {
                throw tooDeep();
            }
        } while (accept(Kind.FOR) || acceptCommaBeforeRange());
        List<Comparison> conditions = new ArrayList<>();
        boolean outer = inCondition;
        inCondition = token.kind() == Kind.IF;
        while (token.kind() == Kind.IF || joinsConditions()) {
            advance();
            conditions.addAll(chain());
        }
        inCondition = outer;
        return new Loops(ranges, conditions);
    }

    /** The word is special only here, and so remains a possible name. */
    private boolean joinsConditions() {
        return inCondition && token.kind() == Kind.NAME && token.text().equals("and");
    }

    /** In {@code max(x[i] for i in 1..n, t)} the comma starts another argument, not another range. */
    private boolean acceptCommaBeforeRange() {
        return token.kind() == Kind.COMMA
                && following.kind() == Kind.NAME
                && lexer.peek().kind() == Kind.IN
                && accept(Kind.COMMA);
    }

    private Range range(int at, String index) {
        Syntax first = terms();
        expect(Kind.DOTS, "a range such as 1..n");
        return new Range(at, index, first, terms());
    }

    private Declarator declarator() {
        Token name = expect(Kind.NAME, "a name");
        List<Range> ranges = List.of();
        if (accept(Kind.OPEN_INDEX)) {
            ranges = list(this::declaredRange);
            expect(Kind.CLOSE_INDEX, "']'");
        }
        return new Declarator(name.at(), name.text(), ranges);
    }

    private Selector selector() {
        Token name = expect(Kind.NAME, "a name");
        List<Range> ranges = new ArrayList<>(0);
        while (accept(Kind.OPEN_INDEX)) {
            Token open = previous;
            ranges.addAll(closed(list(this::selectedRange), open, Kind.CLOSE_INDEX));
        }
        return new Selector(name.at(), name.text(), ranges, loops());
    }

    private Range selectedRange() {
        if (namesAnIndex()) {
            return declaredRange();
        }
        int at = token.at();
        Syntax first = terms();
        return new Range(at, "", first, accept(Kind.DOTS) ? terms() : first);
    }

    private boolean namesAnIndex() {
        return token.kind() == Kind.NAME && following.kind() == Kind.IN;
    }

    private Range declaredRange() {
        if (!namesAnIndex()) {
            return range(token.at(), "");
        }
        Token index = advance();
        advance();
        return range(index.at(), index.text());
    }

    private Syntax terms() {
        int at = token.at();
        List<Operand> operands = operands(this::factors, Kind.PLUS, Kind.MINUS);
        return operands.size() == 1 ? operands.get(0).value() : new Syntax.Terms(at, operands);
    }

    private Syntax factors() {
        int at = token.at();
        List<Operand> operands = operands(this::signed, Kind.TIMES, Kind.DIVIDE);
        if (token.kind() == Kind.NUMBER
                || (token.kind() == Kind.NAME && !joinsConditions())
                || token.kind() == Kind.OPEN) {
            throw missingOperator();
        }
        return operands.size() == 1 ? operands.get(0).value() : new Syntax.Factors(at, operands);
    }

    private List<Operand> operands(Supplier<Syntax> operand, Kind direct, Kind inverse) {
        List<Operand> operands = new ArrayList<>(2);
        operands.add(new Operand(token.at(), false, operand.get()));
        while (token.kind() == direct || token.kind() == inverse) {
            Token operator = advance();
            operands.add(new Operand(operator.at(), operator.kind() == inverse, operand.get()));
        }
        return operands;
    }

    private Syntax signed() {
        if (++depth > DEEPEST_NESTING) {
            throw tooDeep();
        }
        Syntax signed;
        if (token.kind() == Kind.PLUS || token.kind() == Kind.MINUS) {
            Token sign = advance();
            signed = new Syntax.Terms(sign.at(), List.of(new Operand(sign.at(), sign.kind() == Kind.MINUS, signed())));
        } else {
            signed = atom();
            if (token.kind() == Kind.POWER) {
                signed = new Syntax.Power(advance().at(), signed, signed());
            } else if (token.kind() == Kind.SUPERSCRIPT) {
                signed = new Syntax.Power(token.at(), signed, literal());
            }
        }
        depth--;
        return signed;
    }

    private Syntax atom() {
        if (token.kind() == Kind.NUMBER) {
            return literal();
        } else if (accept(Kind.OPEN)) {
            Token open = previous;
            return closed(terms(), open, Kind.CLOSE);
        }
        Token name = expect(Kind.NAME, "a number, a name or '('");
        if (accept(Kind.OPEN)) {
            Token open = previous;
            return closed(new Syntax.Call(name.at(), name.text(), list(this::family)), open, Kind.CLOSE);
        }
        List<Syntax> indices = new ArrayList<>(0);
        while (accept(Kind.OPEN_INDEX)) {
            Token open = previous;
            indices.addAll(closed(list(this::terms), open, Kind.CLOSE_INDEX));
        }
        return new Syntax.Reference(name.at(), name.text(), indices);
    }

    private Syntax literal() {
        Token number = advance();
        double value = Double.parseDouble(number.text());
        if (Double.isInfinite(value)) {
            throw new ExpressionException(number.at(), "this number is too large; the limit is about 1.8e308");
        }
        return new Syntax.Literal(number.at(), value);
    }

    private <T> List<T> list(Supplier<T> item) {
        List<T> items = new ArrayList<>(2);
        do {
            items.add(item.get());
        } while (accept(Kind.COMMA));
        return items;
    }

    private <T> T closed(T content, Token open, Kind close) {
        if (token.kind() == Kind.END) {
            throw new ExpressionException(open.at(), "this " + open.quoted() + " is never closed");
        }
        expect(close, close == Kind.CLOSE ? "')'" : "']'");
        return content;
    }

    private <T> T end(T content) {
        if (token.kind().compares()) {
            throw new ExpressionException(token.at(), "unexpected " + token.quoted() + ": only a constraint compares");
        } else if (token.kind() != Kind.END) {
            throw new ExpressionException(token.at(), "unexpected " + token.quoted() + adviceOnComma());
        }
        return content;
    }

    private boolean accept(Kind kind) {
        boolean found = token.kind() == kind;
        if (found) {
            advance();
        }
        return found;
    }

    private Token expect(Kind kind, String what) {
        if (token.kind() != kind) {
            throw expected(what);
        }
        return advance();
    }

    private Token advance() {
        previous = token;
        token = following;
        following = lexer.next();
        return previous;
    }

    private ExpressionException expected(String what) {
        return new ExpressionException(
                token.at(), "expected " + what + " but found " + token.quoted() + adviceOnComma());
    }

    private String adviceOnComma() {
        return previous.kind() == Kind.NUMBER && token.kind() == Kind.COMMA && following.kind() == Kind.NUMBER
                ? ": write numbers with a decimal point, and without separators"
                : "";
    }

    private ExpressionException missingOperator() {
        String advice = previous.kind() == Kind.NUMBER && token.kind() == Kind.NUMBER
                ? "a number has no spaces and one decimal point"
                : "write " + previous.text() + "*" + token.text() + (token.kind() == Kind.OPEN ? "...)" : "")
                        + " for a product";
        return new ExpressionException(token.at(), "missing operator before " + token.quoted() + ": " + advice);
    }

    private ExpressionException tooDeep() {
        return new ExpressionException(token.at(), "nested too deeply; the limit is " + DEEPEST_NESTING + " levels");
    }
}
