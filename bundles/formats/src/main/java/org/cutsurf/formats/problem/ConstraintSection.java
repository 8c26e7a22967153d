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
import org.cutsurf.formats.text.Place;
import org.cutsurf.formats.text.Wording;
import org.cutsurf.formats.tree.Mapping;
import org.cutsurf.formats.tree.Node;
import org.cutsurf.formats.tree.Scalar;
import org.cutsurf.modeling.Constraints;
import org.jspecify.annotations.Nullable;

/** {@code constraints}, of the whole problem or of one agent. */
final class ConstraintSection {
    private static final Pattern BETWEEN_RELATIONS = Pattern.compile("[=≤≥][^=≤≥]*+(?=[=≤≥])");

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
        String text = outsideBrackets(constraint.text());
        Matcher joint = BETWEEN_RELATIONS.matcher(text);
        while (joint.find()) {
            // What follows the last loop's "for" is a condition, unless another constraint starts after it.
            int from = Math.max(joint.start(), joint.start() + joint.group().lastIndexOf(" for "));
            for (int at = text.indexOf(" - ", from); at >= 0 && at < joint.end(); at = text.indexOf(" - ", at + 1)) {
                Place dash = constraint.placeOf(at + 1);
                if (dash.line() > constraint.placeOf(at - 1).line()) {
                    throw dash.error(
                            "this line continues the constraint above; to start a new one, line up the dashes");
                }
            }
        }
    }

    /** Blots out what is in brackets or backticks, where a relation or a dash cannot start a constraint. */
    private static String outsideBrackets(String formula) {
        char[] text = formula.toCharArray();
        int depth = 0;
        boolean quoted = false;
        for (int k = 0; k < text.length; k++) {
            quoted ^= text[k] == '`';
            depth += quoted ? 0 : text[k] == '(' || text[k] == '[' ? 1 : text[k] == ')' || text[k] == ']' ? -1 : 0;
            text[k] = quoted || depth > 0 ? '_' : text[k];
        }
        return new String(text);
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
