package org.cutsurf.conformance;

import org.cutsurf.api.Monitor;

/** A monitor that cancels when it is told to. */
final class Cancellation implements Monitor {
    private volatile boolean cancelled;

    void cancel() {
        cancelled = true;
    }

    @Override
    public boolean isCancelled() {
        return cancelled;
    }
}
