package org.cutsurf.modeling;

import java.util.List;
import java.util.Random;

/** Writes expressions in the names of {@link Fixture}. */
final class RandomExpressions {
    private static final List<String> LEAVES =
            List.of("x", "z", "p", "q", "x", "p", "share", "y", "u", "2", "0.3", "(x - y)", "(p + 1)");
    private static final List<String> SMOOTH = List.of(
            "(# + #)",
            "(# + #)",
            "(# - #)",
            "(#*#)",
            "(#/#)",
            "(3*#)",
            "(y*#)",
            "(-#)",
            "(#)^2",
            "(#)^2",
            "(#)^3",
            "(#)^1.5",
            "(#)^0.3",
            "(#)^-1",
            "(#)^-2",
            "(#)^(#)",
            "exp(#)",
            "exp(#)",
            "log(#)",
            "sqrt(#)",
            "sin(#)",
            "cos(#)",
            "tan(#/20)",
            "atan(#)",
            "tanh(#)",
            "(p*log(#))",
            "(#/p)");
    private static final List<String> KINKS = List.of("abs(#)", "max(#, #)", "max(#, 0)", "min(#, #)", "norm(#, #)");

    private RandomExpressions() {}

    static String write(Random random, int depth, boolean kinks) {
        if (depth == 0 || random.nextInt(6) == 0) {
            return pick(LEAVES, random);
        }
        StringBuilder text = new StringBuilder();
        pick(kinks && random.nextInt(3) == 0 ? KINKS : SMOOTH, random)
                .chars()
                .forEach(sign -> text.append(sign == '#' ? write(random, depth - 1, kinks) : Character.toString(sign)));
        return text.toString();
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
