package org.cutsurf.formats.problem;

import java.util.Arrays;
import org.cutsurf.formats.text.Wording;
import org.cutsurf.formats.tree.Mapping;
import org.cutsurf.formats.tree.Node;
import org.cutsurf.formats.tree.Scalar;
import org.cutsurf.formats.tree.Sequence;
import org.cutsurf.modeling.Names;

/** {@code variables}: the decision that all agents share. */
final class VariableSection {
    /** Each Newton step sums and factorises a dense matrix of this order, which then takes 100 MB. */
    static final int MOST_VARIABLES = 5_000;

    private VariableSection() {}

    static void declare(Mapping file, Formulas formulas) {
        Node section = file.require("variables");
        if (file.entriesOf("variables").isEmpty()) {
            throw section.error("a problem needs at least one variable");
        }
        long count = 0;
        for (Mapping.Entry entry : file.entriesOf("variables")) {
            Names names = formulas.names(entry.key());
            count += names.size();
            if (count > MOST_VARIABLES) {
                throw entry.key()
                        .error("this makes " + Wording.count(count) + " shared variables, more than the limit of "
                                + Wording.count(MOST_VARIABLES));
            }
            Formulas.Range bounds = bounds(names, entry, formulas);
            formulas.declare(entry.key(), () -> formulas.scope().variables(names, bounds.lower(), bounds.upper()));
        }
    }

    private static Formulas.Range bounds(Names names, Mapping.Entry entry, Formulas formulas) {
        if (entry.value() instanceof Sequence ends) {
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
}
