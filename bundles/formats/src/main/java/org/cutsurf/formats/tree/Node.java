package org.cutsurf.formats.tree;

import java.util.List;
import org.cutsurf.api.BadInputException;
import org.cutsurf.formats.text.Place;
import org.cutsurf.formats.text.TextFile;
import org.cutsurf.formats.text.Wording;

/** A value in a YAML or JSON file. Each {@code as} method names what was wanted, for its message: "the agents". */
public sealed interface Node permits Scalar, Sequence, Mapping {
    /** Returns where it starts. */
    Place place();

    /** Returns the exception that reports a fault in this value. */
    default BadInputException error(String cause) {
        return place().error(cause);
    }

    /** Tells whether nothing was written here, or {@code null}. */
    default boolean isNull() {
        return false;
    }

    /** Returns this as a single value that is not empty. */
    default Scalar asScalar(String what) {
        if (this instanceof Scalar scalar && !isNull()) {
            TextFile.requireReadable(scalar.text(), place());
            return scalar;
        }
        throw mismatch(what, "a single value");
    }

    /** Returns the items of this list. */
    default List<Node> asList(String what) {
        if (this instanceof Sequence sequence) {
            return sequence.items();
        }
        throw mismatch(what, "a list");
    }

    /** Returns this as keys with values. */
    default Mapping asMapping(String what) {
        if (this instanceof Mapping mapping) {
            return mapping;
        }
        throw mismatch(what, "'key: value' pairs");
    }

    private BadInputException mismatch(String what, String wanted) {
        String found = "'key: value' pairs";
        if (this instanceof Scalar scalar) {
            found = isNull() ? "nothing" : Wording.quoted(scalar.text());
        } else if (this instanceof Sequence) {
            found = "a list";
        }
        return error("expected " + wanted + " for " + what + ", but found " + found);
    }
}
