package org.cutsurf.formats.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cutsurf.api.problem.ConstraintType;
import org.cutsurf.api.problem.Equality;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.formats.text.LocatedException;
import org.cutsurf.formats.text.Wording;
import org.cutsurf.formats.tree.Mapping;
import org.cutsurf.formats.tree.Node;
import org.cutsurf.formats.tree.Scalar;
import org.cutsurf.modeling.Constraints;
import org.jspecify.annotations.Nullable;

/** {@code constraints}, of the whole problem or of one agent. */
final class ConstraintSection {
    private final Supplier<Map<String, ConstraintType>> installedTypes;
    private @Nullable Map<String, ConstraintType> types;

    ConstraintSection(Supplier<Map<String, ConstraintType>> installedTypes) {
        this.installedTypes = installedTypes;
    }

    Constraints read(Mapping owner, Formulas formulas) {
        List<RobustFunction> inequalities = new ArrayList<>();
        List<Equality> equalities = new ArrayList<>();
        for (Node item : Lists.oneOrMany(owner, "constraints")) {
            if (item instanceof Mapping use) {
                inequalities.add(typed(use, formulas));
            } else {
                refuseRunOn(item);
                Constraints compiled = formulas.compile(item, "a constraint", formulas.scope()::constraints);
                inequalities.addAll(compiled.inequalities());
                equalities.addAll(compiled.equalities());
            }
        }
        return new Constraints(inequalities, equalities);
    }

    /** Reads the constraints that all agents know. Only a type could bring uncertainty into those. */
    Constraints readShared(Mapping file, Formulas formulas) {
        Constraints shared = read(file, formulas);
        for (RobustFunction inequality : shared.inequalities()) {
            if (!inequality.isCertain()) {
                throw file.require("constraints")
                        .error(Wording.quoted(inequality.text()) + " is uncertain, so it belongs to an agent");
            }
        }
        return shared;
    }

    /** YAML joins an item that is indented too far to the one above, and the two would pass as one chain. */
    static void refuseRunOn(Node item) {
        if (!(item instanceof Scalar constraint) || !constraint.folded() || !constraint.plain()) {
            return;
        }
        Matcher joint = Pattern.compile("[=≤≥][^=≤≥]*+(?=[=≤≥])").matcher(constraint.text());
        while (joint.find()) {
            for (int at = joint.start(); at < joint.end(); at++) {
                if (constraint.text().startsWith(" - ", at)
                        && constraint.placeOf(at + 1).line()
                                > constraint.placeOf(at - 1).line()) {
                    throw constraint
                            .placeOf(at + 1)
                            .error("this line continues the constraint above; to start a new one, line up the dashes");
                }
            }
        }
    }

    private RobustFunction typed(Mapping use, Formulas formulas) {
        Scalar name = use.get("type")
                .orElseThrow(() -> use.error("a constraint is a formula such as x <= 1, or {type: ...}"))
                .asScalar("'type'");
        Map<String, ConstraintType> known = types == null ? installedTypes.get() : types;
        types = known;
        ConstraintType type = known.get(name.text());
        if (type == null) {
            throw name.error("unknown constraint type " + Wording.quoted(name.text())
                    + (known.isEmpty() ? " (none is installed)" : Wording.alternatives(name.text(), known.keySet())));
        }
        try {
            return Objects.requireNonNull(
                    formulas.about(use, name.text(), () -> type.create(new TypeUse(use, formulas))), "it made nothing");
        } catch (LocatedException located) {
            throw located;
        } catch (RuntimeException | LinkageError broken) {
            throw formulas.error(
                    use.place(), "the constraint type " + Wording.quoted(name.text()) + " failed: " + broken);
        }
    }
}
