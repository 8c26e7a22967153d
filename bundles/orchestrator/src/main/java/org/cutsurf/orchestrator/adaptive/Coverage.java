package org.cutsurf.orchestrator.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.cutsurf.api.problem.Smooth;
import org.cutsurf.api.problem.UncertainFunction;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.api.strategy.Cut;
import org.cutsurf.api.strategy.Requirement;

/** The parts of a function's uncertainty in which it is affine, and which each of its cuts therefore covers whole. */
final class Coverage {
    /** A box of so few coordinates has so few corners that cuts find them at once. */
    private static final int FEW_CORNERS = 2;

    private record Span(int offset, UncertaintySet set) {}

    private final List<UncertainFunction> pieces;
    private final double[] center;
    private final List<Span> spans = new ArrayList<>();
    private final boolean[] covered;

    Coverage(Requirement requirement) {
        pieces = requirement.pieces();
        Uncertainty uncertainty = requirement.source().uncertainty();
        center = uncertainty.center();
        covered = new boolean[center.length];
        List<Span> factors = new ArrayList<>();
        int offset = 0;
        for (UncertaintySet factor : uncertainty.factors()) {
            if (!(factor instanceof UncertaintySet.Scenarios) && !isPoint(factor)) {
                factors.add(new Span(offset, factor));
            }
            offset += factor.dimension();
        }
        if (!factors.isEmpty() && !cover(factors) && center.length > FEW_CORNERS) {
            factors.sort(Comparator.comparingInt(span -> -span.set().dimension()));
            factors.forEach(this::coverWhatIsAffine);
        }
    }

    private static boolean isPoint(UncertaintySet set) {
        if (set instanceof UncertaintySet.Polytope polytope) {
            return isPoint(polytope.hull());
        }
        return (set instanceof UncertaintySet.Ball ball && ball.radius() == 0)
                || (set instanceof UncertaintySet.Budget budget && budget.budget() == 0)
                || (set instanceof UncertaintySet.Box box && Arrays.equals(box.lower(), box.upper()));
    }

    /** Covers a factor; or, of a box that is affine only in part, halves and halves of halves. */
    private void coverWhatIsAffine(Span span) {
        int dimension = span.set().dimension();
        if (!cover(List.of(span)) && dimension > 1 && span.set() instanceof UncertaintySet.Box box) {
            coverWhatIsAffine(slice(span.offset(), box, dimension / 2, dimension));
            coverWhatIsAffine(slice(span.offset(), box, 0, dimension / 2));
        }
    }

    private static Span slice(int offset, UncertaintySet.Box box, int from, int to) {
        return new Span(
                offset + from,
                new UncertaintySet.Box(
                        Arrays.copyOfRange(box.lower(), from, to), Arrays.copyOfRange(box.upper(), from, to)));
    }

    private boolean cover(List<Span> more) {
        List<Span> all = new ArrayList<>(spans);
        all.addAll(more);
        all.sort(Comparator.comparingInt(Span::offset));
        int[] coordinates = coordinates(all);
        for (UncertainFunction piece : pieces) {
            if (piece.slopes(center, coordinates).isEmpty()) {
                return false;
            }
        }
        spans.clear();
        spans.addAll(all);
        for (int coordinate : coordinates) {
            covered[coordinate] = true;
        }
        return true;
    }

    private static int[] coordinates(List<Span> spans) {
        int count = 0;
        for (Span span : spans) {
            count += span.set().dimension();
        }
        int[] coordinates = new int[count];
        int next = 0;
        for (Span span : spans) {
            for (int k = 0; k < span.set().dimension(); k++) {
                coordinates[next++] = span.offset() + k;
            }
        }
        return coordinates;
    }

    boolean covers(int coordinate) {
        return covered[coordinate];
    }

    boolean isComplete() {
        for (boolean each : covered) {
            if (!each) {
                return false;
            }
        }
        return true;
    }

    /** Returns a scenario with its covered coordinates at the centre. */
    double[] centered(double[] scenario) {
        double[] centered = scenario.clone();
        for (int k = 0; k < centered.length; k++) {
            centered[k] = covered[k] ? center[k] : centered[k];
        }
        return centered;
    }

    List<Cut.Cover> at(int piece, double[] centered) {
        if (spans.isEmpty()) {
            return List.of();
        }
        List<Smooth> slopes =
                pieces.get(piece).slopes(centered, coordinates(spans)).orElseThrow();
        List<Cut.Cover> covers = new ArrayList<>();
        int next = 0;
        for (Span span : spans) {
            covers.add(new Cut.Cover(
                    span.offset(),
                    span.set(),
                    slopes.subList(next, next + span.set().dimension())));
            next += span.set().dimension();
        }
        return covers;
    }
}
