package org.cutsurf.newton;



final class T {
    static long steps;
    static final boolean trace = Boolean.getBoolean("trace");
    static double p(String n, double d) { return Double.parseDouble(System.getProperty(n, "" + d)); }
    static final double so = p("so", 2), floor = p("floor", 0.2), warm = p("warm", 1), cold = p("cold", 1);
}
