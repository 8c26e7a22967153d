package org.cutsurf.modeling.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The rules of proof, each with a generator of formulas on both sides of its conditions.
 *
 * <p>In a template, {@code {a|b}} is one of the choices. A capital word is a draw from {@link #WORDS}, and is the same
 * draw wherever it has the same digit after it.
 */
enum Rule {
    WEIGHTED_SUM("WEIGHT*CURVED + WEIGHT*CURVED", "CURVED/{1 + y|y - 1.01|-3|0.3}", "WEIGHT*(WEIGHT*CURVED)"),
    MAXIMUM("{|-}{max|min}(TERM, TERM)", "{|-}{max|min}(CURVED, {0|1|-1|x})"),
    NORM("{|-}norm(TERM, TERM)", "{|-}abs(TERM)", "norm(CURVED + {-1|0|0.01|1}, LINE)"),
    POWER("{|-}(TERM)^EXPONENT", "{|-}(LINE)^{-3|-2|-1|2|3|4}", "{|-}(CURVED + {-1|0|1})^{-2|-1|2|3}"),
    MONOTONE_FUNCTION("{|-}{exp|log|sqrt}(TERM)", "{|-}{atan|tanh}(TERM)", "WEIGHT/(TERM)"),
    HUBER(
            "huber({x^2|abs(x)|exp(x)|-x^2|-sqrt(s)} + {-1|-0.3|0|1}, {0.1|1|3})",
            "{|-}huber(TERM, {0.1|1|3})",
            "huber(LINE, 1)^{0.5|0.9|1.5} - {0|0.1}*x^2",
            "SCALE1*huber(f/SCALE1, 2)"),
    WAVE("{|-}{sin|cos|tan}({0.5|1.5|1.6|3.1|3.2}*{p|p^2|sqrt(p)|-p} + {0|0|-0.1|0.1|1.6})"),
    VARYING_POWER(
            "{|-}POSITIVE^({-1.01|-1|-0.99|-0.1|0|0.1|0.9|1|1.1} + y)",
            "{|-}({0.1|0.5|0.99|1|2} + {0.02|0.5}*y)^(TERM)",
            "{|-}POSITIVE1^({POSITIVE1|POSITIVE1|2*POSITIVE1|-POSITIVE1|LINE})"),
    MEAN(
            "-POSITIVE^SHARE*POSITIVE^SHARE",
            "WEIGHT*(POSITIVE*POSITIVE)^SHARE",
            "-sqrt({x|n|p|-n}*{z|n|s|-n})",
            "-s^SHARE*t^SHARE*p^{0.1|-0.1}"),
    POWER_MEAN(
            "-(FACTOR*POSITIVE^EXPONENT1 + POSITIVE^EXPONENT1)^({0.9|1|1|1.1}/EXPONENT1)",
            "-(s^EXPONENT1 + t^EXPONENT + {0|1})^(1/EXPONENT1)"),
    POWER_OVER_MEAN(
            "(TERM)^{1.9|2|2|2.1|3}/(POSITIVE)",
            "s^{1|1.4|1.5|1.6|2|2.5}/(POSITIVE^SHARE*p^SHARE)",
            "WEIGHT*(LINE)^{2|3|4}/({t|t^2|n|sqrt(t)|t^1.1|t^3})"),
    P_NORM(
            "(POSITIVE^EXPONENT1 + FACTOR*POSITIVE^EXPONENT1)^({0.9|1|1|1.2}/EXPONENT1)",
            "(s^{0.6|0.9|1|1.1|2} + t^{0.6|0.9|1|1.1|2})^{0.5|1|1.2|2}",
            "(abs(f)^{1|1.5|2|3} + {exp(g)|max(g^2, s)|max(g^2, s^3)|1|s})^{0.3|0.5|0.7|1}"),
    ROOT_OF_SQUARES(
            "sqrt(f^2 + CROSS*f*g + g^2 + {0|1|x^4|exp(x)|s|abs(x)})",
            "sqrt(x^2 + CROSS*x*z + z^2 + FACTOR*(TERM)^2)",
            "sqrt(s^2 + {1.9|2|2.1}*s + {0.9|1|1.1} + (abs(f) + {-1|0|1})^2)",
            "sqrt(s^2 + {1|2|3}*s*t + t^2 + max(f, {0|-1})^2)"),
    LOG_SUM_EXP(
            "{|-}log(FACTOR*exp(TERM) + {exp(LINE)|1|s|1/a|2^x|y|60})",
            "{|-}log(POSITIVE^EXPONENT*exp(TERM))",
            "exp(TERM)*POSITIVE^EXPONENT"),
    PERSPECTIVE(
            "{|-}SCALE1*{exp|log|sqrt}({|1 + }{t|p|1|y + 1}/{SCALE1|SCALE1|SCALE})",
            "{|-}SCALE1*(LINE/SCALE1)^{2|3|4}",
            "{|-}SCALE1*log({1|y + 1|t} + SCALE1)"),
    RELATIVE_ENTROPY(
            "WEIGHT*SCALE1*log({SCALE1|SCALE1|SCALE}^{0.9|1|1|2}/{0.3|q|(1 + y)|(q + a)|q^1.1|(q^2 + 1)|(q*a)})",
            "SCALE1*log(SCALE1) - {0.9|1|1|1.1|-1|y|2*y}*{SCALE1|SCALE1|SCALE}*log({q|0.2|q + a|3*q})",
            "s*log(s) + {0.9|1|1.1}*t*log(t) - (s + {0.9|1|1.1|-1}*t + {0|0|1})*log(s + t)",
            "(s {-|-|+} {t|t|2*t|q|1})*{log(s/t)|log(t/s)|(log(s) - log(t))|log(s)}",
            "{|-}({p - 1|1 - p|2 - 2*p|1.1 - p|0.9 - p})*log((1 - p)/{1|(1 - q)|(q + 0.1)})"),
    SIGMOID(
            "{|-|-}log({1|1|1.01|2} - {1|1|0.99}/({1|1|1.5} + exp(TERM)))",
            "{|-|-}log({1 - |}exp(LINE1)/({1|2|exp(g)|1 + exp(g)} + {|2*}exp(LINE1)))",
            "-WEIGHT*log(1/(1 + exp(-LINE1))) - WEIGHT*log(1 - (1 + exp(-LINE1))^{-1|-1|-2})"),
    FRACTION("{|-}({1|-1|2|u}*s + {0|t|2*t} + {-1|0|1|3})/(s + {0|t} + {1|2|y + 0.5})", "{|-}(p + {0|u|2})/(p - 1.5)"),
    QUADRATIC(
            "f^2 + CROSS*f*g + g^2 + {0|exp(x)|exp(f)|y*g^2}",
            "f^2 + g^2 + x^2 + {0.9|1|1.1|-0.9|-1|-1.1|2|2.1}*{1|u|y}*(f*g + g*x + x*f)",
            "(f + {1|u}*g)*(f + {1|1.1|u}*g)"),
    HESSIAN(
            "{x|wide}^2*{0.4|0.51|2} + {sin|cos|atan|tanh}(x)",
            "x^4 + {-2|-1.7|-1.6|1}*x^3 + x^2",
            "exp(x) + exp(z) + {0.1|0.2|1}*x*z",
            "a*log(a) + a*{0.1|0.4|1}*p + p^2 - {0|0.1|0.2}*a^2"),
    SHARED_CURVATURE(
            "{0.4|1|2.1}*(x - z)^2 + {0|0.3|0.6}*(x^2 + z^2) + sin(x) + sin(z)",
            "{0.9|1.1|2.1}*x^2 + {-x^2|sin(1.4*x)} + {x*z + z^2|cos(1.4*x)|0}"),
    SIGN_IN_Y(
            "({y^2 - y|y^2 - 0.6*y|sin(3.1*y)|sin(3.2*y)|u*y|b1 + b2|b1*b2} + {0|0.08|0.09|0.24|0.25|0.5|1.4|1.5})*f^2",
            "(exp({1|40}*{u|b1}) - {0|0.3|0.4|2})*{exp(f)|abs(f)}"),
    SIGN_IN_X(
            "({wide|x|f}^2 + {-1|-0.01|0|1|b1|1 + b1|u})^{2|3}",
            "abs({wide|x}^2 + {-1|0|b1|1 + b2})",
            "(x^2 - 2*x + {0.9|1|1.1})^2",
            "(f^2 + CROSS*f*g + g^2)^2");

    private static final Map<String, String> WORDS = Map.of(
            "EXPONENT", "{-2|-1.1|-1|-0.9|-0.1|0.1|0.5|0.6|0.9|1|1.1|1.9|2|2.1|3}",
            "SHARE", "{0.1|0.3|0.4|0.5|0.5|0.6|0.7|1}",
            "CROSS", "{0|1|-1|1.9|2|-2|2.1|-2.1|2*u|2.1*u}",
            "WEIGHT", "{1|2|-1|-0.5|y|u|(y - 0.05)|(y - 1)|(1 + u)|(0.9 + b1)}",
            "FACTOR", "{1|1|2|0.3|y|(-0.1)|(y - 0.1)}",
            "LINE", "{x|f|s|n|a|(x - z)|(p - 0.1)|(s + t)|(u*f)|(a - y)}",
            "SCALE", "{s|s|p|a|n|x|(s + t)|(1 - p)|(2*s)|(s + y)}",
            "POSITIVE", "{s|t|p|a|(s + t)|(1 - p)|(sqrt(t))|(t^2)|(1 + x^2)|(4 - x^2)}",
            "CURVED", "{x^2|exp(f)|abs(x)|sqrt(s)|log(a)|(1/a)|(x^2 - 1)|(1 - x^2)|(-exp(x))|n^3|min(p, q)}",
            "TERM", "{LINE|CURVED|CURVED|POSITIVE}");

    private static final Pattern WORD = Pattern.compile("([A-Z]+)(\\d?)");
    private static final Pattern CHOICE = Pattern.compile("\\{([^{}]*)}");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> templates;

    Rule(String... templates) {
        this.templates = List.of(templates);
    }

    String write(Random random) {
        return fill(templates.get(random.nextInt(templates.size())), random);
    }

    static String fill(String template, Random random) {
        Map<String, String> draws = new HashMap<>();
        return WORD.matcher(choose(template, random)).replaceAll(word -> {
            String fresh = fill(WORDS.getOrDefault(word.group(1), ""), random);
            return word.group(2).isEmpty() ? fresh : draws.computeIfAbsent(word.group(), key -> fresh);
        });
    }

    private static String choose(String template, Random random) {
        Matcher choices = CHOICE.matcher(template);
        return choices.replaceAll((MatchResult choice) -> {
            List<String> options = List.of(choice.group(1).split("\\|", -1));
            return options.get(random.nextInt(options.size()));
        });
    }
}
