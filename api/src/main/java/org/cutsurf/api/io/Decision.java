package org.cutsurf.api.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.Result;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Variable;

/**
 * The values in a result, by name or by family.
 *
 * <pre>{@code
 * double[] power = Decision.of(result).array("power");
 * double[][] charge = Decision.of(result, "north").matrix("charge");
 * }</pre>
 */
public final class Decision {
    private final Map<String, Double> values;

    private Decision(Map<String, Double> values) {
        this.values = values;
    }

    /** Returns the shared variables and the totals. */
    public static Decision of(Result result) {
        return new Decision(union(result.solution(), result.totals()));
    }

    /**
     * Returns the variables that one agent knows: the shared ones, and its own.
     *
     * @throws BadInputException if the result has no such agent
     */
    public static Decision of(Result result, String agent) {
        Result.AgentReport report = result.agents().stream()
                .filter(candidate -> candidate.name().equals(agent))
                .findFirst()
                .orElseThrow(() -> new BadInputException("the result has no agent '" + agent + "'"));
        return new Decision(union(
                report.solution().isEmpty() ? result.solution() : report.solution(),
                report.own().variables()));
    }

    /** Tells whether a result offers a decision. Its {@code solution} alone is also empty if no variable is shared. */
    public static boolean isIn(Result result) {
        return !result.solution().isEmpty()
                || result.agents().stream()
                        .anyMatch(agent -> !agent.own().variables().isEmpty());
    }

    /**
     * Returns the x at which an agent's functions are evaluated: the shared values, and then its own, auxiliary ones
     * too. A value that the result lacks is NaN. For an agent without variables it is the shared array itself.
     */
    public static double[] point(double[] shared, Agent agent, Result.Own own) {
        if (agent.variables().isEmpty()) {
            return shared;
        }
        double[] x = Arrays.copyOf(shared, shared.length + agent.variables().size());
        int next = shared.length;
        for (Variable variable : agent.variables()) {
            x[next++] = (variable.auxiliary() ? own.auxiliary() : own.variables())
                    .getOrDefault(variable.name(), Double.NaN);
        }
        return x;
    }

    /** Returns the value of {@code "x"} or of {@code "x[2]"}, and refuses a name that has none. */
    public double value(String name) {
        Double value = values.get(name);
        if (value == null) {
            throw missing("variable", name);
        }
        return value;
    }

    /** Returns a family from index 0 of the array, in the order of its members: the last index runs fastest. */
    public double[] array(String family) {
        return members(family).stream().mapToDouble(this::value).toArray();
    }

    /** Returns a family with a row for each value of its first index. */
    public double[][] matrix(String family) {
        Map<String, List<String>> rows = new LinkedHashMap<>();
        for (String member : members(family)) {
            int comma = member.indexOf(',', family.length());
            if (comma < 0) {
                throw new BadInputException("'" + family + "' has only one index, so it is an array and no matrix");
            }
            rows.computeIfAbsent(member.substring(0, comma), first -> new ArrayList<>())
                    .add(member);
        }
        return rows.values().stream()
                .map(row -> row.stream().mapToDouble(this::value).toArray())
                .toArray(double[][]::new);
    }

    private List<String> members(String family) {
        String start = family + "[";
        List<String> members =
                values.keySet().stream().filter(name -> name.startsWith(start)).toList();
        if (members.isEmpty()) {
            throw missing("family", family);
        }
        return members;
    }

    private BadInputException missing(String what, String name) {
        return new BadInputException(
                "the decision has no " + what + " '" + name + "'" + (values.isEmpty() ? ": it is empty" : "")
                        + "; Decision.of(result, agent) has an agent's private ones");
    }

    private static Map<String, Double> union(Map<String, Double> first, Map<String, Double> second) {
        if (second.isEmpty()) {
            return first;
        }
        Map<String, Double> union = new LinkedHashMap<>(first);
        union.putAll(second);
        return union;
    }
}
