package org.cutsurf.formats.result;

import java.io.IOException;
import java.util.List;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.Certificate;
import org.cutsurf.api.Iteration;
import org.cutsurf.api.Result;
import org.cutsurf.api.Status;
import org.cutsurf.api.problem.Convexity;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.api.problem.Variation;
import org.cutsurf.formats.text.Place;

/** Reads a result back. It ignores fields that it does not know, so that later releases can add some. */
final class ResultReader {
    private ResultReader() {}

    static Result result(JsonInput json) throws IOException {
        Fields fields = new Fields();
        fields.required("format", ResultReader::format);
        var problem = fields.text("problem");
        var status = fields.required("status", value -> value.choice(Status.values()));
        var message = fields.text("message");
        var sense = fields.required("sense", value -> value.choice(Sense.values()));
        var objective = fields.optionalNumber("objective");
        var bound = fields.optionalNumber("bound");
        var convexity = fields.required("convexity", value -> value.choice(Convexity.values()));
        var solution = fields.named("solution");
        var spread = fields.number("spread");
        var workingBound = fields.map("workingBound", ResultReader::range);
        var agents = fields.list("agents", ResultReader::agent);
        var constraints = fields.list("constraints", ResultReader::constraint);
        var conflict = fields.list("conflict", ResultReader::clash);
        var ray = fields.named("ray");
        var iterations = fields.index("iterations");
        var rounds = fields.required("rounds", JsonInput::count);
        var seconds = fields.number("seconds");
        var strategies = fields.map("strategies", JsonInput::text);
        var history = fields.list("history", ResultReader::iteration);
        var certificate = fields.optional("certificate", ResultReader::certificate);
        var totals = fields.named("totals");
        var variation = fields.optional("variation", ResultReader::variation);
        fields.read(json);
        return new Result(
                problem.get(),
                status.get(),
                message.get(),
                sense.get(),
                objective.get(),
                bound.get(),
                convexity.get(),
                solution.get(),
                spread.get(),
                workingBound.get(),
                agents.get(),
                constraints.get(),
                conflict.get(),
                ray.get(),
                new Result.Effort(iterations.get(), rounds.get(), seconds.get()),
                strategies.get(),
                history.get(),
                certificate.get(),
                totals.get(),
                variation.get());
    }

    private static long format(JsonInput json) throws IOException {
        long format = json.count();
        if (format != JsonResultFormat.FORMAT) {
            throw json.error(
                    "the result has format " + format + ", but this release reads format " + JsonResultFormat.FORMAT);
        }
        return format;
    }

    private static Interval range(JsonInput json) throws IOException {
        Place start = json.place();
        List<Double> ends = json.numbers();
        if (ends.size() != 2) {
            throw start.error("expected [lower, upper] for a working bound");
        }
        return new Interval(
                ends.get(0).isNaN() ? Double.NEGATIVE_INFINITY : ends.get(0),
                ends.get(1).isNaN() ? Double.POSITIVE_INFINITY : ends.get(1));
    }

    private static Variation variation(JsonInput json) throws IOException {
        Place start = json.place();
        Fields fields = new Fields();
        var share = fields.number("share");
        var budget = fields.optionalNumber("budget");
        fields.read(json);
        try {
            return new Variation(share.get(), budget.get());
        } catch (BadInputException refused) {
            throw start.error(String.valueOf(refused.getMessage()));
        }
    }

    private static Result.AgentReport agent(JsonInput json) throws IOException {
        Fields fields = new Fields();
        var name = fields.text("name");
        var cost = fields.optionalNumber("cost");
        var worstCase = fields.named("worstCase");
        var solution = fields.named("solution");
        var constraints = fields.list("constraints", ResultReader::constraint);
        var variables = fields.named("variables");
        var rules = fields.map("rules", ResultReader::rule);
        var auxiliary = fields.named("auxiliary");
        var workingBound = fields.map("workingBound", ResultReader::range);
        var ray = fields.named("ray");
        fields.read(json);
        return new Result.AgentReport(
                name.get(),
                cost.get(),
                worstCase.get(),
                solution.get(),
                constraints.get(),
                new Result.Own(variables.get(), rules.get(), auxiliary.get(), workingBound.get(), ray.get()));
    }

    private static Result.Rule rule(JsonInput json) throws IOException {
        Fields fields = new Fields();
        var constant = fields.number("constant");
        var slopes = fields.named("slopes");
        fields.read(json);
        return new Result.Rule(constant.get(), slopes.get());
    }

    private static Result.ConstraintReport constraint(JsonInput json) throws IOException {
        Fields fields = new Fields();
        var text = fields.text("text");
        var worstCase = fields.named("worstCase");
        var value = fields.number("value");
        var proven = fields.required("proven", JsonInput::flag);
        var price = fields.optionalNumber("price");
        var cuts = fields.list("cuts", JsonInput::numbers);
        fields.read(json);
        return new Result.ConstraintReport(
                text.get(), worstCase.get(), value.get(), proven.get(), price.get(), cuts.get());
    }

    private static Result.Clash clash(JsonInput json) throws IOException {
        Fields fields = new Fields();
        var agent = fields.text("agent");
        var constraint = fields.text("constraint");
        var scenario = fields.named("scenario");
        fields.read(json);
        return new Result.Clash(agent.get(), constraint.get(), scenario.get());
    }

    private static Iteration iteration(JsonInput json) throws IOException {
        Fields fields = new Fields();
        var iteration = fields.index("iteration");
        var rounds = fields.required("rounds", JsonInput::count);
        var objective = fields.optionalNumber("objective");
        var trialObjective = fields.optionalNumber("trialObjective");
        var bound = fields.optionalNumber("bound");
        var violation = fields.optionalNumber("violation");
        var cuts = fields.index("cuts");
        var moves = fields.list("moves", ResultReader::move);
        fields.read(json);
        return new Iteration(
                iteration.get(),
                rounds.get(),
                objective.get(),
                trialObjective.get(),
                bound.get(),
                violation.get(),
                cuts.get(),
                moves.get());
    }

    private static Iteration.Move move(JsonInput json) throws IOException {
        Fields fields = new Fields();
        var taken = fields.required("case", value -> value.choice(Iteration.Case.values()));
        var margin = fields.number("margin");
        fields.read(json);
        return new Iteration.Move(taken.get(), margin.get());
    }

    private static Certificate certificate(JsonInput json) throws IOException {
        Fields fields = new Fields();
        var gap = fields.number("gap");
        var point = fields.numbers("point");
        var agents = fields.list("agents", JsonInput::text);
        var cuts = fields.list("cuts", ResultReader::cut);
        var equalities = fields.list("equalities", ResultReader::equality);
        var ownPoints = fields.map("ownPoints", JsonInput::numbers);
        var couplings = fields.numbers("couplings");
        var unitFree = fields.optional("unitFree", JsonInput::flag, false);
        fields.read(json);
        return new Certificate(
                gap.get(),
                point.get(),
                agents.get(),
                cuts.get(),
                equalities.get(),
                ownPoints.get(),
                couplings.get(),
                unitFree.get());
    }

    private static Certificate.WeightedCut cut(JsonInput json) throws IOException {
        Fields fields = new Fields();
        var agent = fields.text("agent");
        var constraint = fields.index("constraint");
        var piece = fields.index("piece");
        var scenario = fields.numbers("scenario");
        var anchor = fields.numbers("anchor");
        var choices = fields.numbers("choices");
        var multiplier = fields.number("multiplier");
        fields.read(json);
        return new Certificate.WeightedCut(
                agent.get(),
                constraint.get(),
                piece.get(),
                scenario.get(),
                anchor.get(),
                choices.get(),
                multiplier.get());
    }

    private static Certificate.WeightedEquality equality(JsonInput json) throws IOException {
        Fields fields = new Fields();
        var agent = fields.text("agent");
        var equality = fields.index("equality");
        var multiplier = fields.number("multiplier");
        fields.read(json);
        return new Certificate.WeightedEquality(agent.get(), equality.get(), multiplier.get());
    }
}
