package org.cutsurf.newton;

final class T {
    static long steps;
    static final boolean trace = Boolean.getBoolean("trace");

    static void load() {}
}
