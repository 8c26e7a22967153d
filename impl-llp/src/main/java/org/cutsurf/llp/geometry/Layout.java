package org.cutsurf.llp.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.problem.UncertaintySet;

/**
 * A function's set, divided by how its parts are maximised. Lists are gone through case by case, affine blocks have a
 * closed form, and only the free blocks need a search. None of this depends on the decision.
 */
public final class Layout {
    /** Up to this many coordinates, a Taylor model of them all costs less than eliminating some. */
    private static final int FEW_COORDINATES = 2;

    /** Up to this many cases are gone through even if they are affine, since that yields several cuts at once. */
    private static final int FEW_CASES = 256;

    private final double[] center;
    private final double[] lower;
    private final double[] upper;
    private final List<ListBlock> lists;
    private final List<Block> affine;
    private final List<Block> free;
    private final int[] freeCoordinates;

    /**
     * Divides a set.
     *
     * @param isAffine tells whether the function is jointly affine in some coordinates
     */
    public Layout(Uncertainty uncertainty, Predicate<int[]> isAffine) {
        center = uncertainty.center();
        lower = center.clone();
        upper = center.clone();
        List<ListBlock> finite = new ArrayList<>();
        List<Block> rest = new ArrayList<>();
        for (Block block : blocks(uncertainty)) {
            block.hull(lower, upper);
            if (block instanceof ListBlock list) {
                finite.add(list);
            } else if (!Arrays.equals(lower, block.offset(), block.end(), upper, block.offset(), block.end())) {
                rest.add(block);
            }
        }
        List<Block> candidates = new ArrayList<>(rest);
        if (finite.size() > 1 && cases(finite) > FEW_CASES) {
            candidates.addAll(finite);
        }
        affine = List.copyOf(eliminable(candidates, isAffine));
        if (!affine.isEmpty()) {
            int[] eliminated = coordinates(affine);
            Predicate<Block> isEliminated = block -> Arrays.binarySearch(eliminated, block.offset()) >= 0;
            finite.removeIf(isEliminated);
            rest.removeIf(isEliminated);
        }
        lists = List.copyOf(finite);
        free = List.copyOf(rest);
        freeCoordinates = coordinates(free);
    }

    /** Returns the lower ends of a box that holds the set. */
    public double[] lower() {
        return lower;
    }

    /** Returns the upper ends of that box. */
    public double[] upper() {
        return upper;
    }

    /** Returns the blocks in which the function is jointly affine. */
    public List<Block> affine() {
        return affine;
    }

    /** Returns the blocks that need a search. */
    public List<Block> free() {
        return free;
    }

    /** Returns the affine and the free blocks. */
    public List<Block> unlisted() {
        List<Block> blocks = new ArrayList<>(affine);
        blocks.addAll(free);
        return blocks;
    }

    /** Returns the coordinates of the free blocks. */
    public int[] freeCoordinates() {
        return freeCoordinates;
    }

    /** Returns the number of ways to take one point from each list. */
    public long cases() {
        return cases(lists);
    }

    /** Returns, in a new array, the nominal scenario with the lists' points of one case. */
    public double[] nominal(long index) {
        double[] y = center.clone();
        long rest = index;
        for (ListBlock list : lists) {
            list.place(list.points()[(int) (rest % list.points().length)], y);
            rest /= list.points().length;
        }
        return y;
    }

    /** Moves the free coordinates to the nearest member of their sets. */
    public void project(double[] y) {
        for (Block block : free) {
            block.project(y);
        }
    }

    /** Returns the coordinates of some blocks, in ascending order. */
    public static int[] coordinates(List<Block> blocks) {
        int count = 0;
        for (Block block : blocks) {
            count += block.dimension();
        }
        int[] coordinates = new int[count];
        for (Block block : blocks) {
            for (int k = block.offset(); k < block.end(); k++) {
                coordinates[--count] = k;
            }
        }
        Arrays.sort(coordinates);
        return coordinates;
    }

    private static long cases(List<ListBlock> lists) {
        double cases = 1;
        for (ListBlock list : lists) {
            cases *= list.points().length;
        }
        return (long) cases;
    }

    private static List<Block> eliminable(List<Block> blocks, Predicate<int[]> isAffine) {
        int[] all = coordinates(blocks);
        if (all.length == 0 || isAffine.test(all)) {
            return blocks;
        }
        List<Block> chosen = new ArrayList<>();
        if (all.length > FEW_COORDINATES) {
            // One block may rule out many, as a factor common to them does, so both orders are tried.
            List<Block> separately = new ArrayList<>(blocks);
            separately.removeIf(block -> !isAffine.test(coordinates(List.of(block))));
            separately.sort(Comparator.comparingInt(Block::dimension).reversed());
            chosen = greedily(separately, isAffine);
            Collections.reverse(separately);
            List<Block> backwards = greedily(separately, isAffine);
            chosen = coordinates(backwards).length > coordinates(chosen).length ? backwards : chosen;
        }
        return chosen;
    }

    private static List<Block> greedily(List<Block> blocks, Predicate<int[]> isAffine) {
        if (isAffine.test(coordinates(blocks))) {
            return new ArrayList<>(blocks);
        }
        List<Block> chosen = new ArrayList<>();
        for (Block block : blocks) {
            chosen.add(block);
            if (!isAffine.test(coordinates(chosen))) {
                chosen.remove(chosen.size() - 1);
            }
        }
        return chosen;
    }

    private static List<Block> blocks(Uncertainty uncertainty) {
        List<Block> blocks = new ArrayList<>();
        int offset = 0;
        for (UncertaintySet factor : uncertainty.factors()) {
            if (factor instanceof UncertaintySet.Box box) {
                for (int k = 0; k < box.dimension(); k++) {
                    blocks.add(new RangeBlock(offset + k, box.lower()[k], box.upper()[k]));
                }
            } else if (factor instanceof UncertaintySet.Ball ball) {
                blocks.add(new BallBlock(offset, ball));
            } else if (factor instanceof UncertaintySet.Budget budget) {
                blocks.add(new BudgetBlock(offset, budget));
            } else if (factor instanceof UncertaintySet.Polytope polytope) {
                blocks.add(new PolytopeBlock(offset, polytope));
            } else if (factor instanceof UncertaintySet.Region region) {
                blocks.add(new RegionBlock(offset, region));
            } else {
                blocks.add(new ListBlock(offset, ((UncertaintySet.Scenarios) factor).points()));
            }
            offset += factor.dimension();
        }
        return blocks;
    }
}
