package org.cutsurf.formats.problem;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.cutsurf.formats.text.Wording;
import org.cutsurf.formats.tree.Mapping;
import org.cutsurf.formats.tree.Node;
import org.cutsurf.formats.tree.Scalar;
import org.cutsurf.formats.tree.Sequence;
import org.cutsurf.modeling.Names;

/** {@code variables}: those that all agents share, or one agent's own. */
final class VariableSection {
    private static final Pattern DISCRETE = Pattern.compile("(?i)bin(ary)?|bool(ean)?|int(eger)?");

    private VariableSection() {}

    static void declare(Mapping owner, Formulas formulas) {
        for (Mapping.Entry entry : owner.entriesOf("variables")) {
            Names names = formulas.names(entry.key());
            Formulas.Range bounds = bounds(names, entry, formulas);
            formulas.declare(entry.key(), () -> formulas.scope().variables(names, bounds.lower(), bounds.upper()));
        }
    }

    private static Formulas.Range bounds(Names names, Mapping.Entry entry, Formulas formulas) {
        refuseIntegers(entry.value());
        if (entry.value() instanceof Sequence ends) {
            ends.items().stream().skip(2).forEach(VariableSection::refuseIntegers);
            return formulas.range(names, ends);
        }
        if (!(entry.value() instanceof Scalar word) || !word.text().strip().equalsIgnoreCase("free")) {
            throw entry.value()
                    .error("expected [lower, upper] or 'free' for the variable "
                            + Wording.quoted(entry.key().text()));
        }
        Formulas.Range free = new Formulas.Range(new double[names.size()], new double[names.size()]);
        Arrays.fill(free.lower(), Double.NEGATIVE_INFINITY);
        Arrays.fill(free.upper(), Double.POSITIVE_INFINITY);
        return free;
    }

    private static void refuseIntegers(Node range) {
        if (range instanceof Scalar word
                && DISCRETE.matcher(word.text().strip()).matches()) {
            throw range.error(
                    "integer and binary variables are not supported: cutsurf solves continuous convex problems;"
                            + " a range such as [0, 1] gives the relaxation");
        }
    }
}
