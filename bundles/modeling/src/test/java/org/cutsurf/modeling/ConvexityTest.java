package org.cutsurf.modeling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.cutsurf.api.problem.Convexity;
import org.cutsurf.api.problem.Sense;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The verdicts are those of convex analysis: each function is a textbook case, or has a second derivative to check by
 * hand.
 */
class ConvexityTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "(f - 1)^2 + exp(y*g) - log(s) - sqrt(t) + 1/p",
                "f^4 + s^3 + s^1.5 - s^0.3 + s^-2 + 2^f + p^(1 + y)",
                "max(abs(f - u), norm(f, g, 1), exp(g)) - min(sqrt(s), t)",
                "5*sin(pi*sqrt(y))/(1 + y^2)*f^2",
                "(y - y^2)*f^2 + (y^2 - 0.6*y + 0.09)*g^2",
                "(0.3 - 3*(y/10))*f^2",
                "(1 - d1 - d2)*f^2 + (2 + sum(w))*g^2 + (1.5 + b1 + b2)*abs(f)",
                "k1*k2*f^2",
                "u*f^2 + 2*f^2",
                "u*exp(f) + 2*exp(f)",
                "f^2 + 2*f*g + g^2",
                "f*f - f*g + g*g + exp(f + s)",
                "f^2 + 2*u*f*g + g^2",
                "(f + y*g)*(f + y*g)",
                "(f - 1)*(f + 2)",
                "0.1*f^2 + 0.2*f^2 - 0.30000000000000004*f^2",
                "0.01*f^2 + 2*0.03*f*g + 0.09*g^2",
                "sum(Q[i, j]*v[i]*v[j] for i in 1..n, j in 1..n)",
                "sum(v[i]*sum(Q[i, j]*v[j] for j in 1..n) for i in 1..n)",
                "sqrt(sum(Q[i, j]*v[i]*v[j] for i in 1..n, j in 1..n))",
                "exp(f^2 - f*g + g^2)",
                "s*log(s) + (1 - share)*log(1 - share)",
                "(1 + y)*s*log(2*s)",
                "s*log(s/t)",
                "s*log(s/(3*t))",
                "s*(log(s) - log(t))",
                "-(0.4*s^0.25 + 0.6*t^0.25)^4",
                "0.3*f^2 - 0.1*3*f^2",
                "-s*log(1 + (1 + y)*t/s)",
                "s*exp(f/s)",
                "log(exp(f) + 2*exp(y*g) + 1)",
                "log(1 + exp(-u*f))",
                "-log(s*t)",
                "f^2/s",
                "(f - y)^2/(s + t + 1)",
                "(f^2 + g^2)/s",
                "f*f/s",
                "s^3/t^2",
                "1/(s*t)",
                "-sqrt(s*t)",
                "-p^0.1*q^0.2*r^0.7",
                "-(p*q*r)^(1/3)",
                "(abs(f)^3 + abs(g)^3)^(1/3)",
                "sqrt(f^2 + y*g^2 + 1)",
                "s*sqrt(s)",
                "-s/(1 + s)",
                "(p + q)/(21 + y - p - q)",
                "-1/(1/s + 1/t)",
                "s*exp(s)",
                "x^4 - x^3 + x^2",
                "x^2 + sin(x)",
                "-sin(share) - cos(share) + tan(share) - atan(s) - tanh(s)",
                "-sqrt(4 - x^2)",
                "share^share",
                "three*x*three + x*three*x",
                "x*abs(three)",
                "p*abs(p)",
                "max(f, 0)^2 + min(g, 0)^2 + abs(f)^1.5",
                "(abs(f) + abs(g))^2 + exp(norm(f, g))",
                "p*q/100 + p^2 + q^2 + abs(f)",
                "s*(s + 2)*3",
            })
    void provesTheUsualForms(String text) {
        assertThat(Fixture.cost(text).convexity()).isEqualTo(Convexity.PROVEN);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x*z",
                "f*g + f^2",
                "p*q",
                "f^3",
                "u*f^2",
                "(y - 0.001)*f^2",
                "(exp(40*y) - 2)*f^2",
                "k1*f^2",
                "(1.4 + b1 + b2)*f^2",
                "(1.9 + sum(w))*f^2",
                "(0.99 - d1 - d2)*f^2",
                "f^2 + 2.000001*f*g + g^2",
                "f^2 + 2.01*u*f*g + g^2",
                "1e8*f^2 - 1e-8*g^2",
                "sqrt(s)",
                "log(1 + f^2)",
                "-s*log(s)",
                "s*log(t)",
                "s/t",
                "-(s^0.25 + t^0.5)^4",
                "(s^0.6 + t^0.6)^2",
                "s*log(1 + t)",
                "s^2/t^2",
                "-s^0.6*t^0.6",
                "s/(1 + s)",
                "sin(f)",
                "-abs(f)",
                "min(x, z)",
                "u*abs(x)",
                "100*x^2 - 0.001*abs(x - 0.7)",
                "abs(x^2 - 1)",
                "(abs(x) - 1)^2",
                "sqrt(abs(x))",
                "sqrt(p^2 - q + 11)",
                "x^2 + 1e-4*exp(-((x - 0.731)/0.001)^2)",
                "(1 - x^2*y^2)^2 - x*y^2 - z^2 + z",
            })
    void refutesWithAWitnessEvenIfDeclared(String text) {
        Scope scope = Fixture.scope();
        scope.declareConvex();
        assertThatThrownBy(() -> scope.constraints(text + " <= 1"))
                .isInstanceOf(ExpressionException.class)
                .hasMessageContaining("the constraint '" + text + " <= 1' is not convex: at ")
                .hasMessageMatching(".* at \\w+ = -?\\d.*");
    }

    @Test
    void refusesToMaximiseAConvexGain() {
        assertThatThrownBy(() -> Fixture.scope().cost("x^2", Sense.MAXIMIZE))
                .hasMessage(
                        "maximising 'x^2' is not a convex problem, because it is not concave: at x = 0 it curves upwards along x");
    }

    /** It equals f, but no rule sees through the concave kink. */
    @Test
    void leavesUnknownWhatItCannotDecideUnlessDeclared() {
        String text = "2*max(f, 0) - abs(f)";
        Scope scope = Fixture.scope();
        assertThat(scope.cost(text, Sense.MINIMIZE).convexity()).isEqualTo(Convexity.UNKNOWN);
        scope.declareConvex();
        assertThat(scope.cost(text, Sense.MINIMIZE).convexity()).isEqualTo(Convexity.DECLARED);
    }

    /** A covariance of three observations has rank 3, and rounding makes some of its other eigenvalues negative. */
    @Test
    void provesASingularCovariance() {
        Scope scope = new Scope();
        scope.parameter("C", "sum(sin(i*k)*sin(j*k)/7 for k in 1..3) for i in 1..40, j in 1..40");
        Fixture.variables(scope, "x[1..40]", 0, 1);
        assertThat(scope.cost("sum(C[i, j]*x[i]*x[j] for i in 1..40, j in 1..40)", Sense.MINIMIZE)
                        .convexity())
                .isEqualTo(Convexity.PROVEN);
    }

    @Test
    void findsOneConcaveTermAmongThousands() {
        Scope scope = new Scope();
        Fixture.variables(scope, "x[1..3000]", 0, 1);
        assertThatThrownBy(() -> scope.cost("sum(x[i]^2 for i in 1..3000) - 2*x[2900]^2", Sense.MINIMIZE))
                .hasMessageEndingWith("curves downwards along x[2900]");
    }
}
