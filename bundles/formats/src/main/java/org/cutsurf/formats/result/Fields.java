package org.cutsurf.formats.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cutsurf.formats.text.Wording;
import org.cutsurf.formats.tree.Mapping;
import org.cutsurf.formats.tree.Node;
import org.cutsurf.formats.tree.Scalar;

/**
 * The fields of one JSON object, by type. A number that is {@code null} reads as NaN or as empty; a list or a map that
 * is left out reads as empty.
 *
 * @param object the object
 */
record Fields(Mapping object) {
    /** Whole numbers up to here are exact as doubles. */
    private static final double LARGEST_WHOLE = 0x1p53;

    static Fields of(Node node) {
        return new Fields(node.asMapping("this entry"));
    }

    String text(String key) {
        return text(object.require(key));
    }

    static String text(Node node) {
        if (node instanceof Scalar scalar && !scalar.plain()) {
            return scalar.text();
        }
        throw node.error("expected text in quotes");
    }

    double number(String key) {
        return number(object.require(key));
    }

    static double number(Node node) {
        if (node.isNull()) {
            return Double.NaN;
        }
        if (node instanceof Scalar scalar
                && scalar.plain()
                && !Character.isLetter(scalar.text().charAt(0))) {
            return Double.parseDouble(scalar.text());
        }
        throw node.error("expected a number");
    }

    OptionalDouble optionalNumber(String key) {
        double number = present(key).map(Fields::number).orElse(Double.NaN);
        return Double.isNaN(number) ? OptionalDouble.empty() : OptionalDouble.of(number);
    }

    long count(String key) {
        return (long) whole(key, LARGEST_WHOLE);
    }

    int index(String key) {
        return (int) whole(key, Integer.MAX_VALUE);
    }

    private double whole(String key, double largest) {
        double number = number(key);
        if (number != Math.rint(number) || Math.abs(number) > largest) {
            throw object.require(key).error("expected a whole number for '" + key + "'");
        }
        return number;
    }

    boolean flag(String key) {
        Scalar flag = object.require(key).asScalar("'" + key + "'");
        if (!flag.text().equals("true") && !flag.text().equals("false")) {
            throw flag.error("expected true or false for '" + key + "'");
        }
        return flag.text().equals("true");
    }

    <E extends Enum<E>> E choice(String key, E[] constants) {
        String label = text(key);
        for (E constant : constants) {
            if (JsonResultFormat.label(constant).equalsIgnoreCase(label)) {
                return constant;
            }
        }
        List<String> labels = Stream.of(constants).map(JsonResultFormat::label).toList();
        throw object.require(key)
                .error("unknown " + key + " " + Wording.quoted(label) + Wording.alternatives(label, labels));
    }

    <T> List<T> list(String key, Function<Node, T> item) {
        List<Node> items =
                present(key).map(node -> node.asList("'" + key + "'")).orElse(List.of());
        return items.stream().map(item).toList();
    }

    <T> List<T> objects(String key, Function<Fields, T> item) {
        return list(key, node -> item.apply(of(node)));
    }

    List<Double> numbers(String key) {
        return list(key, Fields::number);
    }

    <T> Map<String, T> map(String key, Function<Node, T> value) {
        Map<String, T> map = new LinkedHashMap<>();
        present(key)
                .ifPresent(node -> node.asMapping("'" + key + "'")
                        .entries()
                        .forEach(entry -> map.put(entry.key().text(), value.apply(entry.value()))));
        return Collections.unmodifiableMap(map);
    }

    Map<String, Double> named(String key) {
        return map(key, Fields::number);
    }

    Optional<Node> present(String key) {
        return object.get(key).filter(node -> !node.isNull());
    }
}
