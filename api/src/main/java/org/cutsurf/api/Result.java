package org.cutsurf.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cutsurf.api.problem.Convexity;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.api.problem.Variation;

/**
 * The answer to a problem. Objectives, bounds and costs are in the user's sense. Maps keep their order.
 *
 * @param problem the problem's name
 * @param status what is claimed
 * @param message the claim in words, with what is missing from it
 * @param sense whether the bound is a lower or an upper one
 * @param objective the sum of the agents' worst-case costs, if there is a point to offer
 * @param bound no feasible decision does better
 * @param convexity the least that is known of any function in the network
 * @param solution the common decision by variable; where agents ended apart, their mean; empty if there is none
 * @param spread the greatest difference between two agents in any variable
 * @param workingBound the variables on whose working bounds the claim rests, with the range that was searched
 * @param agents this process's agents
 * @param constraints the shared inequalities, equalities and couplings, in order; in a cluster, on the first agent's node
 * @param conflict for an infeasible problem: what clashes
 * @param ray for an unbounded problem: the direction, from the solution, in which the objective improves for ever
 * @param effort what the solve took
 * @param strategies the names used, by kind
 * @param history each pass of the outer loop
 * @param certificate what a verifier needs to recheck the bound or the infeasibility
 * @param totals each total at the solution; an uncertain one at its worst case
 * @param variation how a model file's coefficients were made uncertain
 */
public record Result(
        String problem,
        Status status,
        String message,
        Sense sense,
        OptionalDouble objective,
        OptionalDouble bound,
        Convexity convexity,
        Map<String, Double> solution,
        double spread,
        Map<String, Interval> workingBound,
        List<AgentReport> agents,
        List<ConstraintReport> constraints,
        List<Clash> conflict,
        Map<String, Double> ray,
        Effort effort,
        Map<String, String> strategies,
        List<Iteration> history,
        Optional<Certificate> certificate,
        Map<String, Double> totals,
        Optional<Variation> variation) {
    /** Creates the result of a problem without totals. */
    public Result(
            String problem,
            Status status,
            String message,
            Sense sense,
            OptionalDouble objective,
            OptionalDouble bound,
            Convexity convexity,
            Map<String, Double> solution,
            double spread,
            Map<String, Interval> workingBound,
            List<AgentReport> agents,
            List<ConstraintReport> constraints,
            List<Clash> conflict,
            Map<String, Double> ray,
            Effort effort,
            Map<String, String> strategies,
            List<Iteration> history,
            Optional<Certificate> certificate) {
        this(
                problem,
                status,
                message,
                sense,
                objective,
                bound,
                convexity,
                solution,
                spread,
                workingBound,
                agents,
                constraints,
                conflict,
                ray,
                effort,
                strategies,
                history,
                certificate,
                Map.of(),
                Optional.empty());
    }

    /**
     * How one agent fares.
     *
     * @param name the agent's name
     * @param cost its worst-case cost, 0 if it has none; empty if it has no point
     * @param worstCase the scenario of that cost; empty if the cost is certain
     * @param solution its own decision where agents ended apart; otherwise empty
     * @param constraints its inequalities, then its equalities, in the problem's order; empty if it has no point
     * @param own what concerns its private variables
     */
    public record AgentReport(
            String name,
            OptionalDouble cost,
            Map<String, Double> worstCase,
            Map<String, Double> solution,
            List<ConstraintReport> constraints,
            Own own) {
        /** Creates the report of an agent without private variables. */
        public AgentReport(
                String name,
                OptionalDouble cost,
                Map<String, Double> worstCase,
                Map<String, Double> solution,
                List<ConstraintReport> constraints) {
            this(name, cost, worstCase, solution, constraints, Own.NONE);
        }
    }

    /**
     * One agent's private part of the answer.
     *
     * @param variables the values of its private variables; of one that adapts, that in the nominal scenario
     * @param rules by variable, how it adapts
     * @param auxiliary the values of the variables that were added in rewriting the problem, for a verifier
     * @param workingBound as the result's own, for private variables
     * @param ray as the result's own, for private variables
     */
    public record Own(
            Map<String, Double> variables,
            Map<String, Rule> rules,
            Map<String, Double> auxiliary,
            Map<String, Interval> workingBound,
            Map<String, Double> ray) {
        /** That of an agent without private variables. */
        public static final Own NONE = new Own(Map.of(), Map.of(), Map.of(), Map.of(), Map.of());
    }

    /**
     * A variable as an affine function of what it observes.
     *
     * @param constant its value where all that it observes is zero
     * @param slopes by uncertain name
     */
    public record Rule(double constant, Map<String, Double> slopes) {}

    /**
     * How one constraint fares.
     *
     * @param text as the user wrote it
     * @param worstCase the worst scenario found
     * @param value the constraint's value there; at most zero if it holds
     * @param proven whether it is proven to hold in every scenario
     * @param price how much the objective improves per unit that the constraint is relaxed, or that an equality's
     *     right-hand side is raised; 0 if it does not bind; empty if the method finds no prices
     * @param cuts the scenarios at which it was cut
     */
    public record ConstraintReport(
            String text,
            Map<String, Double> worstCase,
            double value,
            boolean proven,
            OptionalDouble price,
            List<List<Double>> cuts) {}

    /**
     * One party to a contradiction.
     *
     * @param agent its owner; empty for a shared constraint or a variable's bound
     * @param constraint its text; empty if another node holds it
     * @param scenario the scenario in which it takes part
     */
    public record Clash(String agent, String constraint, Map<String, Double> scenario) {}

    /**
     * What a solve took.
     *
     * @param iterations passes of the outer loop
     * @param rounds rounds of the schedule
     * @param seconds the solve alone
     */
    public record Effort(int iterations, long rounds, double seconds) {}
}
