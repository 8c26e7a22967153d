package org.cutsurf.formats.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.formats.text.Wording;
import org.cutsurf.formats.tree.Mapping;
import org.cutsurf.formats.tree.Node;
import org.cutsurf.formats.tree.Scalar;
import org.cutsurf.formats.tree.Sequence;
import org.cutsurf.modeling.Names;
import org.cutsurf.modeling.SetModel;
import org.cutsurf.modeling.sets.Sets;

/** One entry of an agent's {@code uncertain}: some names, and the set that they lie in. */
final class UncertainSection {
    private static final List<String> KINDS =
            List.of("box", "ball", "ellipsoid", "budget", "polytope", "region", "scenarios");

    private final Formulas formulas;
    private final Tables tables;
    private final Scalar key;
    private final Names names;

    private UncertainSection(Formulas formulas, Tables tables, Scalar key) {
        this.formulas = formulas;
        this.tables = tables;
        this.key = key;
        this.names = formulas.names(key);
    }

    static void declare(Mapping agent, Formulas formulas, Tables tables) {
        for (Mapping.Entry entry : agent.entriesOf("uncertain")) {
            new UncertainSection(formulas, tables, entry.key()).declare(entry.value());
        }
    }

    private void declare(Node value) {
        if (names.size() == 0) {
            formulas.declare(key, () -> formulas.scope().uncertain(names));
            return;
        }
        UncertaintySet set = formulas.about(value, Wording.quoted(key.text()), () -> set(value));
        formulas.declare(key, () -> formulas.scope().uncertain(names, set));
    }

    private UncertaintySet set(Node value) {
        if (value instanceof Sequence ends) {
            Formulas.Range range = formulas.range(names, ends);
            return Sets.box(range.lower(), range.upper());
        }
        if (!(value instanceof Mapping kinds)
                || kinds.allowOnly(KINDS).entries().isEmpty()) {
            throw value.error("expected [lower, upper], or one of {ball: ...}, {ellipsoid: ...}, {budget: ...}, "
                    + "{polytope: ...}, {region: ...} and {scenarios: ...}, for " + Wording.quoted(key.text()));
        }
        SetModel set = formulas.scope().set(names);
        for (Mapping.Entry kind : kinds.entries()) {
            add(kind.key().text(), kind.value(), set);
        }
        return set.build();
    }

    private void add(String kind, Node shape, SetModel set) {
        switch (kind) {
            case "box" -> {
                if (!(shape instanceof Sequence ends)) {
                    throw shape.error("a box is [lower, upper]");
                }
                Formulas.Range range = formulas.range(names, ends);
                set.box(range.lower(), range.upper());
            }
            case "ball" -> set.within(ball(shape.asMapping("a ball")));
            case "ellipsoid" -> set.within(ellipsoid(shape.asMapping("an ellipsoid")));
            case "budget" -> set.within(Sets.budget(names.size(), formulas.number(shape, "the budget")));
            case "polytope" -> addEach(shape.asList("a polytope's inequalities"), set::polytope);
            case "region" -> addEach(shape.asList("a region's constraints"), set::region);
            default ->
                set.within(
                        shape instanceof Mapping reference
                                ? tables.scenarios(reference, names.elements())
                                : Sets.scenarios(listed(shape)));
        }
    }

    private void addEach(List<Node> constraints, Function<String, SetModel> addition) {
        for (Node constraint : constraints) {
            ConstraintSection.refuseRunOn(constraint);
            formulas.compile(constraint, "an inequality", addition);
        }
    }

    private UncertaintySet ball(Mapping ball) {
        double[] center = center(ball.allowOnly(List.of("center", "radius")));
        return Sets.ball(center, formulas.number(ball.require("radius"), "the radius"));
    }

    private UncertaintySet ellipsoid(Mapping ellipsoid) {
        double[] center = center(ellipsoid.allowOnly(List.of("center", "covariance", "radius")));
        Node covariance = ellipsoid.require("covariance");
        Optional<Node> given = ellipsoid.get("radius");
        double radius = given.map(node -> formulas.number(node, "the radius")).orElse(1.0);
        Node blamed = radius >= 0 && Double.isFinite(radius) ? covariance : given.orElseThrow();
        return formulas.about(
                blamed, Wording.quoted(key.text()), () -> Sets.ellipsoid(center, matrix(covariance), radius));
    }

    private double[] center(Mapping shape) {
        return shape.get("center")
                .map(node -> formulas.oneForEach(names, node, "the center"))
                .orElseGet(() -> new double[names.size()]);
    }

    private double[][] matrix(Node covariance) {
        if (covariance instanceof Sequence rows) {
            return rows.items().stream()
                    .map(row -> formulas.vector(row, "a row of the covariance"))
                    .toArray(double[][]::new);
        }
        return covariance instanceof Mapping reference
                ? tables.matrix(reference)
                : formulas.compile(covariance, "the covariance", formulas.scope()::matrix);
    }

    private double[][] listed(Node scenarios) {
        if (scenarios instanceof Scalar && names.size() == 1) {
            return Arrays.stream(formulas.vector(scenarios, "the scenarios"))
                    .mapToObj(value -> new double[] {value})
                    .toArray(double[][]::new);
        }
        List<Node> items = scenarios.asList("the scenarios");
        double[][] points = new double[items.size()][];
        for (int k = 0; k < points.length; k++) {
            points[k] = formulas.vector(items.get(k), "a scenario");
            if (points[k].length != names.size()) {
                throw formulas.error(
                        items.get(k).place(),
                        "a scenario of " + Wording.quoted(key.text()) + " needs " + names.size()
                                + " numbers, but this one has " + points[k].length);
            }
        }
        return points;
    }
}
