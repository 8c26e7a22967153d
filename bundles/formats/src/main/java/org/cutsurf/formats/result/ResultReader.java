package org.cutsurf.formats.result;

import java.util.List;
import org.cutsurf.api.Certificate;
import org.cutsurf.api.Iteration;
import org.cutsurf.api.Result;
import org.cutsurf.api.Status;
import org.cutsurf.api.problem.Convexity;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.formats.tree.Mapping;
import org.cutsurf.formats.tree.Node;

/** Reads a result back. It ignores fields that it does not know, so that later releases can add some. */
final class ResultReader {
    private ResultReader() {}

    static Result read(Mapping root) {
        Fields result = new Fields(root);
        if (result.count("format") != JsonResultFormat.FORMAT) {
            throw root.require("format")
                    .error("the result has format " + result.count("format") + ", but this release reads format "
                            + JsonResultFormat.FORMAT);
        }
        return new Result(
                result.text("problem"),
                result.choice("status", Status.values()),
                result.text("message"),
                result.choice("sense", Sense.values()),
                result.optionalNumber("objective"),
                result.optionalNumber("bound"),
                result.choice("convexity", Convexity.values()),
                result.named("solution"),
                result.number("spread"),
                result.map("workingBound", ResultReader::range),
                result.objects("agents", ResultReader::agent),
                result.objects("constraints", ResultReader::constraint),
                result.objects("conflict", ResultReader::clash),
                result.named("ray"),
                new Result.Effort(result.index("iterations"), result.count("rounds"), result.number("seconds")),
                result.map("strategies", Fields::text),
                result.objects("history", ResultReader::iteration),
                result.present("certificate").map(Fields::of).map(ResultReader::certificate));
    }

    private static Interval range(Node node) {
        List<Node> ends = node.asList("a working bound");
        if (ends.size() != 2) {
            throw node.error("expected [lower, upper] for a working bound");
        }
        return new Interval(
                ends.get(0).isNull() ? Double.NEGATIVE_INFINITY : Fields.number(ends.get(0)),
                ends.get(1).isNull() ? Double.POSITIVE_INFINITY : Fields.number(ends.get(1)));
    }

    private static Result.AgentReport agent(Fields agent) {
        return new Result.AgentReport(
                agent.text("name"),
                agent.optionalNumber("cost"),
                agent.named("worstCase"),
                agent.named("solution"),
                agent.objects("constraints", ResultReader::constraint));
    }

    private static Result.ConstraintReport constraint(Fields constraint) {
        return new Result.ConstraintReport(
                constraint.text("text"),
                constraint.named("worstCase"),
                constraint.number("value"),
                constraint.flag("proven"),
                constraint.optionalNumber("price"),
                constraint.list(
                        "cuts",
                        cut -> cut.asList("a cut").stream().map(Fields::number).toList()));
    }

    private static Result.Clash clash(Fields clash) {
        return new Result.Clash(clash.text("agent"), clash.text("constraint"), clash.named("scenario"));
    }

    private static Iteration iteration(Fields iteration) {
        return new Iteration(
                iteration.index("iteration"),
                iteration.count("rounds"),
                iteration.optionalNumber("objective"),
                iteration.optionalNumber("trialObjective"),
                iteration.optionalNumber("bound"),
                iteration.optionalNumber("violation"),
                iteration.index("cuts"),
                iteration.objects(
                        "moves",
                        move -> new Iteration.Move(
                                move.choice("case", Iteration.Case.values()), move.number("margin"))));
    }

    private static Certificate certificate(Fields certificate) {
        return new Certificate(
                certificate.number("gap"),
                certificate.numbers("point"),
                certificate.list("agents", Fields::text),
                certificate.objects("cuts", ResultReader::cut),
                certificate.objects("equalities", ResultReader::equality));
    }

    private static Certificate.WeightedCut cut(Fields cut) {
        return new Certificate.WeightedCut(
                cut.text("agent"),
                cut.index("constraint"),
                cut.index("piece"),
                cut.numbers("scenario"),
                cut.numbers("anchor"),
                cut.numbers("choices"),
                cut.number("multiplier"));
    }

    private static Certificate.WeightedEquality equality(Fields equality) {
        return new Certificate.WeightedEquality(
                equality.text("agent"), equality.index("equality"), equality.number("multiplier"));
    }
}
