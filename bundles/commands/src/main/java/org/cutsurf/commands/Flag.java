package org.cutsurf.commands;

import java.util.List;

/** Every option of every command. */
enum Flag {
    CLUSTER("cluster", "CLUSTER.yaml", "the nodes, their addresses and their agents"),
    NAME("name", "NODE", "which of those nodes this process is"),
    ALLOW_PLAINTEXT("allow-plaintext", "", "accept traffic without TLS beyond loopback"),
    VARY("vary", "P%", "let each coefficient of a model file's inequalities be off by this share"),
    BUDGET("budget", "G", "with --vary: the errors of one row add up to at most G times that share"),
    METHOD("method", "NAME", "certified (the default), paper or cutting-plane"),
    GAP("gap", "GAP", "the relative gap at which an answer is optimal (1e-6)"),
    TIME_LIMIT("time-limit", "SECONDS", "end with the best answer after this long"),
    USE("use", "KIND=NAME", "swap one strategy; may be repeated"),
    SET("set", "KEY=VALUE", "give one setting; may be repeated"),
    BUNDLES("bundles", "DIR", "also load the jars and .cfg files in this folder"),
    JSON("json", "", "print the result as JSON instead of the summary"),
    OUTPUT("output", "RESULT.json", "write the result as JSON"),
    SOLUTION("solution", "FILE.csv", "write the variables' values as a table"),
    REPORT("report", "REPORT.html", "write a page that explains the result"),
    NOMINAL("nominal", "", "add the price of robustness to the summary"),
    QUIET("quiet", "", "print no summary, progress or notices"),
    HELP("help", "", "show this help");

    private final String word;
    private final String value;
    private final String description;

    Flag(String word, String value, String description) {
        this.word = word;
        this.value = value;
        this.description = description;
    }

    /** Returns what help calls its value; empty if it takes none. */
    String value() {
        return value;
    }

    boolean takesValue() {
        return !value.isEmpty();
    }

    String description() {
        return description;
    }

    /** Returns the option as help shows it, such as {@code --gap GAP}. */
    String usage() {
        return value.isEmpty() ? toString() : this + " " + value;
    }

    /** Tells whether a word is this option, alone or with {@code =VALUE}. */
    boolean isNamedBy(String argument) {
        return argument.split("=", 2)[0].equals(toString());
    }

    boolean isRepeatable() {
        return this == USE || this == SET;
    }

    /** Returns the values that completion offers. */
    List<String> choices() {
        return switch (this) {
            case METHOD -> List.of("certified", "paper", "cutting-plane");
            case USE -> List.of("inner=", "cuts=", "llp=", "projection=", "termination=", "schedule=");
            default -> List.of();
        };
    }

    @Override
    public String toString() {
        return "--" + word;
    }
}
