package org.cutsurf.commands.text;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.cutsurf.api.Iteration;
import org.cutsurf.api.Monitor;
import org.jspecify.annotations.Nullable;

/** The progress line of a long run. The solving thread tells it what happens, and another draws it. */
public final class Progress {
    /** Shorter runs show nothing, since a flash of text tells nobody anything. */
    private static final double SILENT_SECONDS = 1;

    /** A line that wraps on the narrowest usual terminal could not be redrawn. */
    private static final int LINE_WIDTH = 79;

    private static final int BAR_WIDTH = 16;
    private static final double NANOS_PER_SECOND = 1e9;

    private final String task;
    private final Optional<Duration> timeLimit;
    private final LongSupplier nanoClock;
    private final long started;

    private @Nullable Iteration latest;
    private String activity = "";
    private @Nullable Step step;
    private long done;
    private long expected;

    /** The first report of the present stretch of work, from which its speed is measured. */
    private long firstDone;

    private long firstAt;
    private long lastAt;

    private record Step(int number, double objective, double gap) {}

    /** Starts the clock of a task. */
    public Progress(String task, Optional<Duration> timeLimit, LongSupplier nanoClock) {
        this.task = task;
        this.timeLimit = timeLimit;
        this.nanoClock = nanoClock;
        started = nanoClock.getAsLong();
    }

    /** Notes a finished iteration, which ends any stretch of work. */
    public synchronized void iterated(Iteration iteration) {
        latest = iteration;
        step = null;
        activity = "";
        expected = 0;
    }

    /** Notes how far a stretch of work has come, as {@link Monitor#working} does. */
    public synchronized void working(String newActivity, long newDone, long newExpected) {
        lastAt = nanoClock.getAsLong();
        if (!newActivity.equals(activity) || newDone < done) {
            firstDone = newDone;
            firstAt = lastAt;
        }
        activity = newActivity;
        done = newDone;
        expected = newExpected;
    }

    /** Notes a Newton step, as {@link Monitor#stepped} does. */
    public synchronized void stepped(int number, double objective, double gap) {
        step = new Step(number, objective, gap);
    }

    /** Returns the line to show now; empty while the run is young. */
    public synchronized String line() {
        double elapsed = (nanoClock.getAsLong() - started) / NANOS_PER_SECOND;
        if (elapsed < SILENT_SECONDS) {
            return "";
        }
        double untilLimit = timeLimit.isPresent()
                ? Math.max(0, timeLimit.get().toMillis() / 1e3 - elapsed)
                : Double.POSITIVE_INFINITY;
        double estimate = secondsLeftInStretch();
        String time;
        if (estimate < untilLimit) {
            time = bar((double) done / expected) + " about " + wholeSeconds(estimate) + " left";
        } else if (timeLimit.isPresent()) {
            time = bar(elapsed / (elapsed + untilLimit)) + " at most " + wholeSeconds(untilLimit) + " left";
        } else {
            time = wholeSeconds(elapsed);
        }
        return Text.shorten(time + "  " + state(), LINE_WIDTH);
    }

    private double secondsLeftInStretch() {
        if (expected <= done || done <= firstDone) {
            return Double.POSITIVE_INFINITY;
        }
        return (lastAt - firstAt) / NANOS_PER_SECOND * (expected - done) / (done - firstDone);
    }

    private String state() {
        Iteration last = latest;
        List<String> parts = new ArrayList<>();
        parts.add(last == null ? task : "iteration " + (last.number() + 1));
        Step newton = step;
        if (newton != null) {
            parts.add("step " + newton.number());
            if (Double.isFinite(newton.gap())) {
                parts.add("gap " + Figures.number(newton.gap(), Figures.ROUGH));
            }
            // Beside a bar there is no room for it.
            if (Double.isFinite(newton.objective()) && timeLimit.isEmpty()) {
                parts.add("objective " + Figures.number(newton.objective(), Figures.FULL));
            }
        } else if (last != null && last.objective().isPresent() && last.bound().isPresent()) {
            parts.add("gap "
                    + Figures.gap(last.objective().getAsDouble(), last.bound().getAsDouble()));
        }
        if (!activity.isEmpty()) {
            parts.add(activity + ", " + Figures.count(done, "round"));
        }
        return String.join(", ", parts);
    }

    private static String bar(double share) {
        int filled = (int) (BAR_WIDTH * share);
        return "[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "]";
    }

    private static String wholeSeconds(double seconds) {
        return Figures.duration(Math.rint(seconds));
    }
}
