package org.cutsurf.llp.proof;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Profile;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.api.strategy.WorstCases.Peak;
import org.cutsurf.llp.geometry.Block;
import org.cutsurf.llp.geometry.Layout;
import org.cutsurf.llp.geometry.RangeBlock;
import org.cutsurf.llp.geometry.Wall;
import org.cutsurf.llp.search.Landscape;
import org.cutsurf.llp.search.Search;
import org.jspecify.annotations.Nullable;

/**
 * Examines one box after another: proves it, narrows it to a face, or cuts it in two.
 *
 * <p>Taylor models close nearly all boxes. Plain interval arithmetic, monotonicity and concavity serve where there is
 * none, as at an infinite slope, and where the function touches the threshold: only they keep a zero exact.
 */
final class BranchAndBound {
    /** From this depth on, a box that is still open is likely to have more wrong with it than its size. */
    private static final int STUBBORN = 6;

    /** Every so many cuts go across the widest side, so that no side stays wide for ever. */
    private static final int FAIR_TURN = 4;

    /** The most corners of a polytope or a budget set that are listed. */
    private static final int MOST_CORNERS = 50_000;

    /** Up to this many coordinates, Taylor models are of a high order, and cheaper than corners or plain intervals. */
    private static final int FEW_COORDINATES = 2;

    /** A remainder below this share of a bound's excess is not what keeps the box open. */
    private static final double ACCURATE = 0.125;

    private final Landscape landscape;
    private final Profile profile;
    private final Layout layout;
    private final Search search;
    private final BoxQueue queue;
    private final PolynomialBound polynomials;
    private final EnvelopeBound envelope;

    /** The coordinates of ranges in which the function is convex, so that only their ends matter. */
    private final BitSet convex = new BitSet();

    BranchAndBound(Landscape landscape, Search search, BoxQueue queue, double[] summit) {
        this.landscape = landscape;
        profile = landscape.profile();
        layout = landscape.layout();
        this.search = search;
        this.queue = queue;
        polynomials = new PolynomialBound(profile, summit);
        envelope = new EnvelopeBound(landscape);
    }

    /** Works through the case with the given nominal scenario, until it is done or the queue is spent. */
    void run(double[] nominal) {
        Cell root = new Cell(nominal.clone(), nominal.clone(), 0, Double.POSITIVE_INFINITY);
        for (Block block : layout.unlisted()) {
            block.place(block.part(layout.lower()), root.lower());
            block.place(block.part(layout.upper()), root.upper());
        }
        starts(root).forEach(queue::add);
        for (Cell cell = queue.next(); cell != null; cell = queue.next()) {
            if (!queue.closes(cell.bound())) {
                examine(cell);
            }
        }
    }

    /** A function that is convex in a block is greatest at one of its corners. */
    private List<Cell> starts(Cell root) {
        List<Cell> starts = List.of(root);
        convex.clear();
        for (Block block : layout.free()) {
            boolean range = block instanceof RangeBlock;
            if (layout.freeCoordinates().length <= (range ? 1 : FEW_COORDINATES)
                    || !profile.isConvexIn(Layout.coordinates(List.of(block)), root.lower(), root.upper())) {
                continue;
            }
            convex.set(block.offset(), range);
            List<Cell> parts = new ArrayList<>();
            for (UncertaintySet.Box corner : block.corners(MOST_CORNERS / starts.size())) {
                for (Cell start : starts) {
                    Cell part = new Cell(start.lower().clone(), start.upper().clone(), 0, start.bound());
                    block.place(corner.lower(), part.lower());
                    block.place(corner.upper(), part.upper());
                    parts.add(part);
                }
            }
            starts = parts.isEmpty() ? starts : parts;
        }
        return starts;
    }

    private void examine(Cell cell) {
        List<Wall> walls = new ArrayList<>();
        for (Block block : layout.free()) {
            for (Wall wall : block.walls(cell.lower(), cell.upper())) {
                Interval side = wall.enclose(cell.lower(), cell.upper());
                if (side.lower() > 0) {
                    return;
                }
                if (side.upper() > 0) {
                    walls.add(wall);
                }
            }
        }
        int[] open = cell.open(layout.freeCoordinates());
        if (layout.affine().isEmpty() && open.length > 0) {
            examineByModel(cell, open, walls);
        } else {
            examineByEnvelope(cell, open);
        }
    }

    private void examineByModel(Cell cell, int[] open, List<Wall> walls) {
        double bound = cell.bound();
        boolean plainFirst = open.length > FEW_COORDINATES || (open.length > 1 && cell.depth() == 0);
        if (plainFirst
                && queue.closes(profile.enclose(cell.lower(), cell.upper()).upper())) {
            return;
        }
        double[] candidate = cell.middle();
        Profile.Expansion expansion = profile.expand(cell.lower(), cell.upper()).orElse(null);
        boolean modelSuffices = false;
        if (expansion != null) {
            int[] coordinates = expansion.coordinates();
            for (int j = 0; j < coordinates.length; j++) {
                candidate[coordinates[j]] = expansion.center()[j];
            }
            Estimate estimate = polynomials.estimate(expansion, walls, candidate, queue.goal());
            if (queue.closes(estimate.bound())) {
                return;
            }
            bound = Math.min(bound, estimate.bound());
            for (int j = 0; j < coordinates.length; j++) {
                candidate[coordinates[j]] += estimate.place()[j] * expansion.radius()[j];
            }
            boolean accurate = expansion.remainder() < ACCURATE * (estimate.bound() - queue.goal());
            modelSuffices = open.length <= FEW_COORDINATES
                    && (cell.depth() < STUBBORN || (accurate && open.length > 1 && cell.depth() % FAIR_TURN != 0));
        }
        Peak probe = probe(cell, candidate);
        if (modelSuffices && probe.value() != queue.goal()) {
            cut(cell, bound, choose(cell, open, null));
            return;
        }
        bound = Math.min(
                bound,
                plainFirst ? bound : profile.enclose(cell.lower(), cell.upper()).upper());
        if (!queue.closes(bound) && !(open.length == 1 && queue.closes(concaveBound(cell, open[0], probe)))) {
            narrowOrCut(cell, open, walls.isEmpty(), bound, probe);
        }
    }

    private void examineByEnvelope(Cell cell, int[] open) {
        Peak probe = probe(cell, cell.middle());
        if (open.length > 0 && queue.closes(envelope.byCorners(cell, open, queue.goal()))) {
            return;
        }
        double bound = Math.min(cell.bound(), envelope.direct(cell, probe.scenario()));
        if (queue.closes(bound)) {
            return;
        }
        if (open.length == 0) {
            queue.abandon(bound);
        } else {
            narrowOrCut(cell, open, true, bound, probe);
        }
    }

    /** Evaluates a member in or near the box, and climbs from it if it is a violation. */
    private Peak probe(Cell cell, double[] candidate) {
        double reach = 0;
        for (int k : layout.freeCoordinates()) {
            candidate[k] = Math.max(cell.lower()[k], Math.min(cell.upper()[k], candidate[k]));
            reach = Math.max(reach, share(cell, k));
        }
        Peak probe = landscape.visit(candidate);
        if (probe.value() > queue.goal()) {
            Peak peak = search.follow(landscape, probe.scenario(), reach);
            queue.report(peak.value() >= probe.value() ? peak : probe);
        }
        return probe;
    }

    /** Returns the least of the tangent bounds at the ends and at the probe, if the function is concave on the box. */
    private double concaveBound(Cell cell, int coordinate, Peak probe) {
        double bound = Double.POSITIVE_INFINITY;
        if (profile.encloseCurvature(cell.lower(), cell.upper(), coordinate).upper() <= 0) {
            RangeBlock range = new RangeBlock(coordinate, cell.lower()[coordinate], cell.upper()[coordinate]);
            double[] inner = cell.lower().clone();
            inner[coordinate] = probe.scenario()[coordinate];
            range.project(inner);
            for (double[] y : List.of(inner, cell.lower(), cell.upper())) {
                bound = Math.min(bound, TangentBound.over(List.of(range), profile, y, y));
            }
        }
        return bound;
    }

    private void narrowOrCut(Cell cell, int[] open, boolean bySlopes, double bound, Peak probe) {
        Interval[] slopes = profile.encloseGradient(cell.lower(), cell.upper());
        Cell face = new Cell(cell.lower().clone(), cell.upper().clone(), cell.depth(), bound);
        for (Block block : layout.free()) {
            // Only where the set does not cut the box is the way to its higher face open.
            if (block.holds(cell.lower(), cell.upper())) {
                for (int k = block.offset(); k < block.end(); k++) {
                    if (slopes[k].lower() >= 0) {
                        face.lower()[k] = cell.upper()[k];
                    } else if (slopes[k].upper() <= 0) {
                        face.upper()[k] = cell.lower()[k];
                    }
                }
            }
        }
        if (face.open(open).length < open.length) {
            queue.add(face);
        } else if (cell.depth() >= STUBBORN * open.length && isUndecidable(probe)) {
            queue.abandon(bound);
        } else {
            cut(cell, bound, choose(cell, open, bySlopes ? slopes : null));
        }
    }

    /** Tells whether rounding hides on which side of the goal a scenario lies; then no box around it can be closed. */
    private boolean isUndecidable(Peak probe) {
        double[] y = probe.scenario();
        return !(TangentBound.over(layout.affine(), profile, y, y) <= queue.goal());
    }

    /**
     * Returns the coordinate to cut across: one whose ends suffice, or the one along which the function varies most.
     */
    private int choose(Cell cell, int[] open, Interval @Nullable [] slopes) {
        int chosen = open[0];
        double greatest = -1;
        boolean ends = false;
        for (int k : open) {
            ends |= convex.get(k);
        }
        for (int k : open) {
            double weight = share(cell, k);
            if (slopes != null && cell.depth() % FAIR_TURN != FAIR_TURN - 1) {
                double steepest = Math.min(slopes[k].magnitude(), Math.sqrt(Double.MAX_VALUE));
                weight = (cell.upper()[k] - cell.lower()[k]) * steepest;
            }
            if (weight > greatest && convex.get(k) == ends) {
                greatest = weight;
                chosen = k;
            }
        }
        return chosen;
    }

    private void cut(Cell cell, double bound, int coordinate) {
        double lower = cell.lower()[coordinate];
        double upper = cell.upper()[coordinate];
        // Functions touch a threshold, or have a kink, at zero more often than anywhere else.
        boolean atZero = lower < 0 && upper > 0 && cell.depth() >= STUBBORN;
        double middle = atZero ? 0 : new Interval(lower, upper).midpoint();
        boolean ends = convex.get(coordinate);
        if (ends || (lower < middle && middle < upper)) {
            queue.add(cell.part(coordinate, lower, ends ? lower : middle, bound));
            queue.add(cell.part(coordinate, ends ? upper : middle, upper, bound));
        } else {
            queue.abandon(bound);
        }
    }

    /** Returns a box's width in one coordinate, as a share of the set's. */
    private double share(Cell cell, int k) {
        double width = cell.upper()[k] - cell.lower()[k];
        return width > 0 ? width / (layout.upper()[k] - layout.lower()[k]) : 0;
    }
}
