package org.cutsurf.commands;

import org.cutsurf.api.Result;
import org.cutsurf.api.io.Decision;

/** How a command ended, as scripts see it. */
enum ExitCode {
    ANSWERED(0),
    FAILED(1),
    BAD_INPUT(2),
    NO_OPTIMUM(3),
    UNFINISHED(4);

    private final int number;

    ExitCode(int number) {
        this.number = number;
    }

    static ExitCode of(Result result) {
        return switch (result.status()) {
            case OPTIMAL, LOCALLY_FEASIBLE -> ANSWERED;
            case UNPROVEN -> Decision.isIn(result) ? ANSWERED : UNFINISHED;
            case INFEASIBLE, UNBOUNDED -> NO_OPTIMUM;
            case LIMIT -> UNFINISHED;
            case FAILED -> FAILED;
        };
    }

    int number() {
        return number;
    }
}
