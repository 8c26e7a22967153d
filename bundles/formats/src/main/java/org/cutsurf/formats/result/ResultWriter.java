package org.cutsurf.formats.result;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.cutsurf.api.Certificate;
import org.cutsurf.api.Iteration;
import org.cutsurf.api.Result;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Variation;

/** Writes a result. Whatever is not a finite number becomes {@code null}. */
final class ResultWriter {
    /** Escaping all beyond ASCII keeps names intact through any console, pipe or editor. */
    private static final int LAST_UNESCAPED = 0x7E;

    private final JsonGenerator json;

    private ResultWriter(JsonGenerator json) {
        this.json = json;
    }

    static void write(Result result, Writer out) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
                .build();
        try (JsonGenerator json = factory.createGenerator(out)) {
            json.setPrettyPrinter(new RecordPerLine()).setHighestNonEscapedChar(LAST_UNESCAPED);
            new ResultWriter(json).result(result);
        }
    }

    private void result(Result result) throws IOException {
        json.writeStartObject();
        json.writeNumberField("format", JsonResultFormat.FORMAT);
        json.writeStringField("problem", result.problem());
        json.writeStringField("status", result.status().label());
        json.writeStringField("message", result.message());
        json.writeStringField("sense", JsonResultFormat.label(result.sense()));
        number("objective", result.objective());
        number("bound", result.bound());
        json.writeStringField("convexity", JsonResultFormat.label(result.convexity()));
        if (result.variation().isPresent()) {
            variation(result.variation().get());
        }
        named("solution", result.solution());
        namedIfAny("totals", result.totals());
        number("spread", result.spread());
        workingBound(result.workingBound());
        conflict(result.conflict());
        namedIfAny("ray", result.ray());
        agents(result.agents());
        constraints(result.constraints());
        json.writeNumberField("iterations", result.effort().iterations());
        json.writeNumberField("rounds", result.effort().rounds());
        number("seconds", result.effort().seconds());
        json.writeObjectFieldStart("strategies");
        for (Map.Entry<String, String> strategy : result.strategies().entrySet()) {
            json.writeStringField(strategy.getKey(), strategy.getValue());
        }
        json.writeEndObject();
        history(result.history());
        json.writeFieldName("certificate");
        if (result.certificate().isPresent()) {
            certificate(result.certificate().get());
        } else {
            json.writeNull();
        }
        json.writeEndObject();
    }

    private void variation(Variation variation) throws IOException {
        json.writeObjectFieldStart("variation");
        number("share", variation.share());
        number("budget", variation.budget());
        json.writeEndObject();
    }

    private void workingBound(Map<String, Interval> ranges) throws IOException {
        if (ranges.isEmpty()) {
            return;
        }
        json.writeObjectFieldStart("workingBound");
        for (Map.Entry<String, Interval> range : ranges.entrySet()) {
            numbers(
                    range.getKey(),
                    List.of(range.getValue().lower(), range.getValue().upper()));
        }
        json.writeEndObject();
    }

    private void conflict(List<Result.Clash> clashes) throws IOException {
        if (clashes.isEmpty()) {
            return;
        }
        json.writeArrayFieldStart("conflict");
        for (Result.Clash clash : clashes) {
            json.writeStartObject();
            json.writeStringField("agent", clash.agent());
            json.writeStringField("constraint", clash.constraint());
            named("scenario", clash.scenario());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void agents(List<Result.AgentReport> agents) throws IOException {
        json.writeArrayFieldStart("agents");
        for (Result.AgentReport agent : agents) {
            json.writeStartObject();
            json.writeStringField("name", agent.name());
            number("cost", agent.cost());
            namedIfAny("worstCase", agent.worstCase());
            namedIfAny("solution", agent.solution());
            namedIfAny("variables", agent.own().variables());
            rules(agent.own().rules());
            namedIfAny("auxiliary", agent.own().auxiliary());
            workingBound(agent.own().workingBound());
            namedIfAny("ray", agent.own().ray());
            constraints(agent.constraints());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void rules(Map<String, Result.Rule> rules) throws IOException {
        if (rules.isEmpty()) {
            return;
        }
        json.writeObjectFieldStart("rules");
        for (Map.Entry<String, Result.Rule> rule : rules.entrySet()) {
            json.writeObjectFieldStart(rule.getKey());
            number("constant", rule.getValue().constant());
            named("slopes", rule.getValue().slopes());
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void constraints(List<Result.ConstraintReport> constraints) throws IOException {
        json.writeArrayFieldStart("constraints");
        for (Result.ConstraintReport constraint : constraints) {
            json.writeStartObject();
            json.writeStringField("text", constraint.text());
            named("worstCase", constraint.worstCase());
            number("value", constraint.value());
            json.writeBooleanField("proven", constraint.proven());
            number("price", constraint.price());
            json.writeArrayFieldStart("cuts");
            for (List<Double> scenario : constraint.cuts()) {
                numbers(scenario);
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void history(List<Iteration> history) throws IOException {
        json.writeArrayFieldStart("history");
        for (Iteration iteration : history) {
            json.writeStartObject();
            json.writeNumberField("iteration", iteration.number());
            json.writeNumberField("rounds", iteration.rounds());
            number("objective", iteration.objective());
            number("trialObjective", iteration.trialObjective());
            number("bound", iteration.bound());
            number("violation", iteration.violation());
            json.writeNumberField("cuts", iteration.cuts());
            if (!iteration.moves().isEmpty()) {
                moves(iteration.moves());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void moves(List<Iteration.Move> moves) throws IOException {
        json.writeArrayFieldStart("moves");
        for (Iteration.Move move : moves) {
            json.writeStartObject();
            json.writeStringField("case", move.taken().name());
            number("margin", move.margin());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void certificate(Certificate certificate) throws IOException {
        json.writeStartObject();
        number("gap", certificate.gap());
        if (certificate.unitFree()) {
            json.writeBooleanField("unitFree", true);
        }
        numbers("point", certificate.point());
        if (!certificate.ownPoints().isEmpty()) {
            json.writeObjectFieldStart("ownPoints");
            for (Map.Entry<String, List<Double>> point : certificate.ownPoints().entrySet()) {
                numbers(point.getKey(), point.getValue());
            }
            json.writeEndObject();
        }
        if (!certificate.couplings().isEmpty()) {
            numbers("couplings", certificate.couplings());
        }
        json.writeArrayFieldStart("agents");
        for (String agent : certificate.agents()) {
            json.writeString(agent);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("cuts");
        for (Certificate.WeightedCut cut : certificate.cuts()) {
            cut(cut);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("equalities");
        for (Certificate.WeightedEquality equality : certificate.equalities()) {
            json.writeStartObject();
            json.writeStringField("agent", equality.agent());
            json.writeNumberField("equality", equality.equality());
            number("multiplier", equality.multiplier());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void cut(Certificate.WeightedCut cut) throws IOException {
        json.writeStartObject();
        json.writeStringField("agent", cut.agent());
        json.writeNumberField("constraint", cut.constraint());
        json.writeNumberField("piece", cut.piece());
        numbers("scenario", cut.scenario());
        numbers("anchor", cut.anchor());
        numbers("choices", cut.choices());
        number("multiplier", cut.multiplier());
        json.writeEndObject();
    }

    private void namedIfAny(String field, Map<String, Double> values) throws IOException {
        if (!values.isEmpty()) {
            named(field, values);
        }
    }

    private void named(String field, Map<String, Double> values) throws IOException {
        json.writeObjectFieldStart(field);
        for (Map.Entry<String, Double> value : values.entrySet()) {
            number(value.getKey(), value.getValue());
        }
        json.writeEndObject();
    }

    private void numbers(String field, List<Double> values) throws IOException {
        json.writeFieldName(field);
        numbers(values);
    }

    private void numbers(List<Double> values) throws IOException {
        json.writeStartArray();
        for (double value : values) {
            number(value);
        }
        json.writeEndArray();
    }

    private void number(String field, OptionalDouble value) throws IOException {
        number(field, value.orElse(Double.NaN));
    }

    private void number(String field, double value) throws IOException {
        json.writeFieldName(field);
        number(value);
    }

    private void number(double value) throws IOException {
        if (Double.isFinite(value)) {
            json.writeNumber(value);
        } else {
            json.writeNull();
        }
    }
}
