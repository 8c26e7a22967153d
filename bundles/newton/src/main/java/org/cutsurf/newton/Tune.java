package org.cutsurf.newton;

/** Switches for tracing. */
public final class Tune {
    public static final boolean TRACE = Boolean.getBoolean("trace");
    public static final boolean ONCE = Boolean.getBoolean("once");

    public static long sums;

    private Tune() {}
}
