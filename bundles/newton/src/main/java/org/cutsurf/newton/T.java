package org.cutsurf.newton;
final class T {
    static long steps;
    static final boolean trace = Boolean.getBoolean("trace");
    static double p(String n, double d) { return Double.parseDouble(System.getProperty(n, "" + d)); }
    static double so, sp, floor, warm, cold, eta, etag, lower, neww, frac, sig, shorts, newl;
    static { load(); }
    static void load() { so = p("so", 2); sp = p("sp", 2); floor = p("floor", 0.2); warm = p("warm", 10); cold = p("cold", 1); eta = p("eta", 0); etag = p("etag", 0); lower = p("lower", 2); neww = p("neww", 1); frac = p("frac", 0.995); sig = p("sig", 3); shorts = p("shorts", 8); newl = p("newl", 1);}
}
