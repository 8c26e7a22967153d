package org.cutsurf.verifier;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.cutsurf.api.io.Verifier;

/** What a check has established, faulted and assumed so far. */
final class Ledger {
    /** One wrong number can fault every agent; the first few faults say all there is to say. */
    private static final int MOST_LISTED = 20;

    private final List<String> confirmed = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();
    private final Set<String> assumptions = new LinkedHashSet<>();

    void confirm(String statement) {
        confirmed.add(statement);
    }

    void fault(String reason) {
        faults.add(reason);
    }

    void assume(String statement) {
        assumptions.add(statement);
    }

    int faults() {
        return faults.size();
    }

    Verifier.Verdict verdict() {
        return new Verifier.Verdict(List.copyOf(confirmed), shortened(faults), shortened(List.copyOf(assumptions)));
    }

    private static List<String> shortened(List<String> lines) {
        Stream<String> rest = lines.size() > MOST_LISTED
                ? Stream.of("and " + (lines.size() - MOST_LISTED) + " more")
                : Stream.empty();
        return Stream.concat(lines.stream().limit(MOST_LISTED), rest).toList();
    }
}
