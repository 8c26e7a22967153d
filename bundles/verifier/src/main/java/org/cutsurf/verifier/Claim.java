package org.cutsurf.verifier;

import static org.cutsurf.verifier.MalformedClaimException.require;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cutsurf.api.Certificate;
import org.cutsurf.api.Result;
import org.cutsurf.api.io.Verifier;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Coupling;
import org.cutsurf.api.problem.Equality;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.Quadratic;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Variable;

/** The parts of one claim, checked to agree with each other and to cover every agent exactly once. */
final class Claim {
    private final List<Verifier.Part> parts;
    private final Map<String, Member> members = new LinkedHashMap<>();

    /** An agent as the problem has it, with what its own node reported. */
    record Member(Agent agent, Result.AgentReport report, int node) {}

    Claim(List<Verifier.Part> parts) {
        require(!parts.isEmpty(), "there is no result to check");
        this.parts = parts;
        for (int node = 0; node < parts.size(); node++) {
            requireAgreement(parts.get(node));
            enrol(node);
        }
        for (Verifier.Part part : parts) {
            for (Agent agent : part.problem().agents()) {
                require(
                        members.containsKey(agent.name()),
                        "no result covers the problem's agent '" + agent.name() + "'");
            }
            part.result().certificate().ifPresent(this::requireCoverage);
        }
    }

    List<Verifier.Part> parts() {
        return parts;
    }

    /** Returns the first result, which speaks for all in what they share. */
    Result result() {
        return parts.get(0).result();
    }

    List<Variable> variables() {
        return parts.get(0).problem().variables();
    }

    Collection<Member> members() {
        return members.values();
    }

    /** Returns the owner of something that a part's certificate names; for no name, the shared part as an agent. */
    Agent owner(String name, int node) {
        if (name.isEmpty()) {
            return shared(parts.get(node));
        }
        Member member = members.get(name);
        if (member == null || member.node() != node) {
            throw new MalformedClaimException(
                    "the certificate names the agent '" + name + "', which its result does not hold");
        }
        return member.agent();
    }

    /** Returns all agents, and each node's copy of the shared constraints. */
    List<Agent> owners() {
        return Stream.concat(
                        parts.stream().map(Claim::shared),
                        members.values().stream().map(Member::agent))
                .toList();
    }

    static Agent shared(Verifier.Part part) {
        return new Agent(
                "",
                Optional.empty(),
                part.problem().constraints(),
                part.problem().equalities());
    }

    static Certificate certificate(Verifier.Part part) {
        return part.result()
                .certificate()
                .orElseThrow(() -> new MalformedClaimException("the result has no certificate"));
    }

    Member member(String name) {
        return Objects.requireNonNull(members.get(name));
    }

    List<Variable> variablesOf(Agent owner) {
        return parts.get(0).problem().variablesOf(owner);
    }

    List<Coupling> couplings() {
        return parts.get(0).problem().couplings();
    }

    /** Tells whether the result was made by the tests that are free of units, and so gets no benefit of the old ones. */
    boolean isUnitFree() {
        return parts.stream()
                .anyMatch(part -> part.result()
                        .certificate()
                        .filter(Certificate::unitFree)
                        .isPresent());
    }

    /** Names a constraint or a cost in a message. */
    static String describe(Agent owner, String text) {
        return "'" + text + "'" + (owner.name().isEmpty() ? "" : " of " + owner.name());
    }

    private void requireAgreement(Verifier.Part part) {
        Problem first = parts.get(0).problem();
        Problem problem = part.problem();
        Result result = part.result();
        require(
                problem.sense() == result.sense(),
                "one of the problem and the result minimises, and the other maximises");
        require(problem.variables().equals(first.variables()), "the nodes' problems differ in their variables");
        require(
                sharedTexts(problem).equals(sharedTexts(first)),
                "the nodes' problems differ in their shared constraints");
        require(
                result.status() == result().status()
                        && result.sense() == result().sense()
                        && result.objective().equals(result().objective())
                        && result.bound().equals(result().bound())
                        && result.solution().equals(result().solution())
                        && result.totals().equals(result().totals())
                        && result.ray().equals(result().ray())
                        && result.workingBound().equals(result().workingBound()),
                "the nodes' results differ in what they claim");
    }

    private static List<String> sharedTexts(Problem problem) {
        return Stream.concat(
                        problem.constraints().stream().map(RobustFunction::text),
                        Stream.concat(
                                problem.equalities().stream().map(Equality::text),
                                problem.couplings().stream().map(Claim::describe)))
                .toList();
    }

    private static String describe(Coupling coupling) {
        Quadratic common = coupling.common();
        return coupling.text()
                + Arrays.toString(common.support())
                + Arrays.toString(common.coefficients())
                + common.constant();
    }

    private void enrol(int node) {
        Verifier.Part part = parts.get(node);
        Map<String, Agent> known = new HashMap<>();
        part.problem().agents().forEach(agent -> known.put(agent.name(), agent));
        for (Result.AgentReport report : part.result().agents()) {
            Agent agent = known.get(report.name());
            if (agent == null) {
                throw new MalformedClaimException(
                        "the result holds the agent '" + report.name() + "', which the problem lacks");
            }
            require(
                    members.put(agent.name(), new Member(agent, report, node)) == null,
                    "the agent '" + agent.name() + "' is covered twice");
        }
    }

    private void requireCoverage(Certificate certificate) {
        for (String name : certificate.agents()) {
            require(
                    members.containsKey(name),
                    "no result covers the agent '" + name + "': give each node's problem and result");
        }
        require(
                certificate.agents().size() == members.size()
                        && new HashSet<>(certificate.agents()).size() == members.size(),
                "the certificate does not list each agent once");
    }
}
