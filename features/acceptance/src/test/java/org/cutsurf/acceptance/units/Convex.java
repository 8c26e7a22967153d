package org.cutsurf.acceptance.units;

import java.util.List;
import java.util.StringJoiner;

/** A linear term plus shapes of linear terms: a cost, or the left side of a row. */
record Convex(Line line, List<Curve> curves) {
    /** An affine function. */
    record Line(double[] slopes, double constant) {
        /** Returns the line with these slopes that has a given value at a point. */
        static Line through(double[] slopes, double[] point, double value) {
            return new Line(slopes, value - new Line(slopes, 0).at(point));
        }

        double at(double[] x) {
            double sum = constant;
            for (int j = 0; j < slopes.length; j++) {
                sum += slopes[j] * x[j];
            }
            return sum;
        }

        /** Writes a multiple of it, in variables that count the given units. */
        String text(double factor, double[] units) {
            StringJoiner text = new StringJoiner(" + ");
            for (int j = 0; j < slopes.length; j++) {
                if (slopes[j] != 0) {
                    text.add(factor * slopes[j] * units[j] + "*x" + j);
                }
            }
            return text.add(Double.toString(factor * constant)).toString().replace("+ -", "- ");
        }
    }

    record Curve(Shape shape, Line first, Line second) {}

    double at(double[] x) {
        return line.at(x)
                + curves.stream()
                        .mapToDouble(curve -> curve.shape()
                                .value(curve.first().at(x), curve.second().at(x)))
                        .sum();
    }

    double[] gradient(double[] x) {
        double[] gradient = line.slopes().clone();
        for (Curve curve : curves) {
            double[] outer =
                    curve.shape().slopes(curve.first().at(x), curve.second().at(x));
            for (int j = 0; j < gradient.length; j++) {
                gradient[j] += outer[0] * curve.first().slopes()[j]
                        + outer[1] * curve.second().slopes()[j];
            }
        }
        return gradient;
    }

    String text(double factor, double[] units) {
        StringBuilder text = new StringBuilder(line.text(factor, units));
        for (Curve curve : curves) {
            String shape = curve.shape()
                    .text(curve.first().text(1, units), curve.second().text(1, units));
            text.append(" + ").append(factor).append("*(").append(shape).append(')');
        }
        return text.toString();
    }
}
