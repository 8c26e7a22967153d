package org.cutsurf.launcher;

/** The container cannot be made ready. The message is for the user. */
final class LaunchException extends Exception {
    private static final long serialVersionUID = 1L;

    private final int exitCode;

    private LaunchException(String message, int exitCode) {
        super(message);
        this.exitCode = exitCode;
    }

    /** The installation or the machine is at fault. */
    static LaunchException failure(String message) {
        return new LaunchException(message, 1);
    }

    /** The folder given with {@code --bundles}, or something in it, is at fault. */
    static LaunchException badInput(String message) {
        return new LaunchException(message, 2);
    }

    int exitCode() {
        return exitCode;
    }
}
