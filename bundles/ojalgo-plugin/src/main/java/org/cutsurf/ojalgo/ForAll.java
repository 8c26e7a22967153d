package org.cutsurf.ojalgo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.modeling.Constraints;
import org.cutsurf.modeling.Lambdas;
import org.cutsurf.modeling.Names;
import org.cutsurf.modeling.ScenarioFunction;
import org.cutsurf.modeling.Scope;
import org.cutsurf.modeling.sets.Sets;
import org.ojalgo.optimisation.Variable;
import org.osgi.annotation.versioning.ProviderType;

/** Some uncertain values, and the constraints that must hold whatever those turn out to be. */
@ProviderType
public final class ForAll {
    private final Declarations declarations;
    private final List<Factor> factors = new ArrayList<>();
    private final List<String> texts = new ArrayList<>();
    private final List<Lambda> lambdas = new ArrayList<>();

    ForAll(Declarations declarations) {
        this.declarations = declarations;
    }

    /** Adds an uncertain value in a range, independent of the others. */
    public ForAll and(String name, double lower, double upper) {
        return and(name, Sets.interval(lower, upper));
    }

    /**
     * Adds uncertain values in a set, independent of the others.
     *
     * @param names one for each coordinate, as {@code "a, b"} or {@code "w[1..5]"}
     * @param set from {@link Sets}
     */
    public ForAll and(String names, UncertaintySet set) {
        factors.add(new Factor(Arguments.given(names, "the text of the names"), Arguments.given(set, "the set")));
        return this;
    }

    /**
     * Adds a constraint in the language of problem files, such as {@code "x*y + t <= 1"}. It may use the names of the
     * model's variables, the uncertain values and the {@linkplain RobustModel#parameter(String, double) parameters}. A
     * name that is no identifier goes in backticks.
     */
    public ForAll require(String inequality) {
        texts.add(Arguments.given(inequality, "the constraint's text"));
        declarations.beforeDeclaring();
        return this;
    }

    /**
     * Adds the constraint that a function is at most zero. Nothing can be proven of a lambda, so the best state that a
     * solve can then end in is {@code APPROXIMATE}.
     *
     * @param label what results call the constraint
     * @param variables those that the function gets as its x, in this order
     * @param function convex in x; its y holds the uncertain values in the order of their declaration
     */
    public ForAll require(String label, List<Variable> variables, ScenarioFunction function) {
        List<Part.Member> members = Arguments.given(variables, "the list of variables").stream()
                .map(declarations::member)
                .toList();
        lambdas.add(
                new Lambda(Arguments.given(label, "the label"), members, Arguments.given(function, "the function")));
        declarations.beforeDeclaring();
        return this;
    }

    /** Compiles the constraints, in a scope of their own, and hands over each with its text or label. */
    void compile(Scope scope, Holdings owner, Parties parties, BiConsumer<String, Constraints> compiled) {
        List<String> uncertain = new ArrayList<>();
        for (Factor factor : factors) {
            quoting(factor.names(), () -> {
                Names names = scope.names(factor.names());
                scope.uncertain(names, factor.set());
                uncertain.addAll(names.elements());
            });
        }
        for (String text : texts) {
            quoting(text, () -> compiled.accept(text, scope.constraints(text)));
        }
        Uncertainty uncertainty =
                new Uncertainty(uncertain, factors.stream().map(Factor::set).toList());
        for (Lambda lambda : lambdas) {
            quoting(lambda.label(), () -> {
                RobustFunction function = compile(lambda, uncertainty, owner, parties);
                compiled.accept(lambda.label(), new Constraints(List.of(function), List.of()));
            });
        }
    }

    private RobustFunction compile(Lambda lambda, Uncertainty uncertainty, Holdings owner, Parties parties) {
        int[] picked = lambda.variables().stream()
                .mapToInt(variable -> owner.indexOf(parties.columnOf(variable), "the constraint"))
                .toArray();
        ScenarioFunction onWholeDecision = (decision, y) -> {
            double[] x = new double[picked.length];
            Arrays.setAll(x, k -> decision[picked[k]]);
            return lambda.function().value(x, y);
        };
        int[] support = IntStream.of(picked).sorted().distinct().toArray();
        return Lambdas.function(
                lambda.label(), onWholeDecision, support, owner.decision(), uncertainty, declarations.isConvex());
    }

    /** A solve compiles everything at once, so a message must say which declaration it is about. */
    private static void quoting(String declaration, Runnable compile) {
        try {
            compile.run();
        } catch (BadInputException refusal) {
            throw new BadInputException("in \"" + declaration + "\": " + refusal.getMessage(), refusal);
        }
    }

    private record Factor(String names, UncertaintySet set) {}

    private record Lambda(String label, List<Part.Member> variables, ScenarioFunction function) {}
}
