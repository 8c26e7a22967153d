package org.cutsurf.commands;

import org.cutsurf.api.Result;
import org.cutsurf.api.io.Decision;

/** How a command ended, as scripts see it. */
enum ExitCode {
    ANSWERED(0, "there is an answer, or the claim holds"),
    FAILED(1, "the solve failed, or the claim does not hold"),
    BAD_INPUT(2, "bad input or usage"),
    NO_OPTIMUM(3, "infeasible or unbounded"),
    UNFINISHED(4, "a limit or an interrupt ended the run, or there is no point to offer");

    private final int number;
    private final String meaning;

    ExitCode(int number, String meaning) {
        this.number = number;
        this.meaning = meaning;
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

    String meaning() {
        return meaning;
    }

    int number() {
        return number;
    }
}
