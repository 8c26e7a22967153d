package org.cutsurf.orchestrator.adaptive;



final class T {
    static double p(String n, double d) { return Double.parseDouble(System.getProperty(n, "" + d)); }
}
