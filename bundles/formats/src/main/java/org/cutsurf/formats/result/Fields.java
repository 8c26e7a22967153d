package org.cutsurf.formats.result;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cutsurf.formats.result.JsonInput.Shape;
import org.cutsurf.formats.text.Place;
import org.jspecify.annotations.Nullable;

/**
 * The fields of one JSON object, which may come in any order: declare them, {@link #read} the object, and then take
 * their values. An optional field that is left out or {@code null} is empty, and an unknown field is skipped.
 */
final class Fields {
    private final List<Field<?>> declared = new ArrayList<>();

    /** One field, which has a value once the object is read. */
    static final class Field<T> {
        private final String key;
        private final Shape<T> shape;
        private @Nullable T value;
        private boolean seen;

        private Field(String key, Shape<T> shape, @Nullable T fallback) {
            this.key = key;
            this.shape = shape;
            this.value = fallback;
        }

        T get() {
            return Objects.requireNonNull(value);
        }

        private boolean read(JsonInput json) throws IOException {
            if (seen) {
                return false;
            }
            seen = true;
            if (value == null || !json.isNull()) {
                value = shape.read(json);
            }
            return true;
        }
    }

    <T> Field<T> required(String key, Shape<T> shape) {
        return declare(new Field<>(key, shape, null));
    }

    <T> Field<T> optional(String key, Shape<T> shape, T fallback) {
        return declare(new Field<>(key, shape, fallback));
    }

    <T> Field<Optional<T>> optional(String key, Shape<T> shape) {
        return optional(key, json -> Optional.of(shape.read(json)), Optional.empty());
    }

    Field<String> text(String key) {
        return required(key, JsonInput::text);
    }

    Field<Double> number(String key) {
        return required(key, JsonInput::number);
    }

    Field<Integer> index(String key) {
        return required(key, JsonInput::index);
    }

    Field<OptionalDouble> optionalNumber(String key) {
        return optional(key, json -> OptionalDouble.of(json.number()), OptionalDouble.empty());
    }

    <T> Field<List<T>> list(String key, Shape<T> item) {
        return optional(key, json -> json.list(item), List.of());
    }

    Field<List<Double>> numbers(String key) {
        return list(key, JsonInput::number);
    }

    <T> Field<Map<String, T>> map(String key, Shape<T> value) {
        return optional(key, json -> json.map(value), Map.of());
    }

    Field<Map<String, Double>> named(String key) {
        return map(key, JsonInput::number);
    }

    void read(JsonInput json) throws IOException {
        Place start = json.place();
        json.members(key -> {
            for (Field<?> field : declared) {
                if (field.key.equals(key)) {
                    return field.read(json);
                }
            }
            json.skip();
            return true;
        });
        for (Field<?> field : declared) {
            if (field.value == null) {
                throw start.error("the key '" + field.key + "' is missing");
            }
        }
    }

    private <T> Field<T> declare(Field<T> field) {
        declared.add(field);
        return field;
    }
}
