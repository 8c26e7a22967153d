package org.cutsurf.modeling.function;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.cutsurf.modeling.analysis.Structure;
import org.cutsurf.modeling.graph.Op;
import org.cutsurf.modeling.graph.Shape;

/** Writes the {@link Tape} of one shape. */
final class TapeWriter {
    private final Shape shape;
    private final Structure structure;
    private final int variables;
    private final int[] cellOf;
    private final int[] targetOf;
    private final List<Op> ops = new ArrayList<>();
    private final DoubleStream.Builder exponents = DoubleStream.builder();
    private final IntList starts = new IntList();
    private final IntList entries = new IntList();
    private final IntList instructions = new IntList();
    private int carriers = 1;

    TapeWriter(Shape shape) {
        this.shape = shape;
        this.structure = Structure.of(shape);
        this.cellOf = new int[shape.size()];
        this.targetOf = new int[shape.size()];
        int count = 0;
        for (int node = 0; node < shape.size(); node++) {
            boolean variable = shape.op(node) == Op.VARIABLE;
            cellOf[node] = variable ? shape.index(node) : -1;
            count += variable ? 1 : 0;
        }
        this.variables = count;
    }

    Tape tape() {
        IntList coefficientNodes = new IntList();
        for (int node = 0; node < shape.size(); node++) {
            if (!shape.dependsOnX(node)) {
                coefficientNodes.add(node);
            } else if (cellOf[node] < 0 && !structure.isLinear(node)) {
                writeOperation(node);
            }
        }
        writeRow(shape.root());
        starts.add(entries.size());
        return new Tape(
                variables,
                ops.toArray(new Op[0]),
                exponents.build().toArray(),
                starts.toArray(),
                entries.toArray(),
                new Tape.Folding(coefficientNodes.toArray(), instructions.toArray(), shape.size(), carriers));
    }

    private void writeOperation(int node) {
        int[] operands = new int[shape.arity(node)];
        for (int k = 0; k < operands.length; k++) {
            int operand = shape.operand(node, k);
            if (cellOf[operand] < 0) {
                cellOf[operand] = writeRow(operand);
            }
            operands[k] = cellOf[operand];
        }
        cellOf[node] = startStep(shape.op(node), shape.exponent(node));
        entries.add(operands);
    }

    /** Writes a row whose entries ascend, except that the last is the number 1, and returns its cell. */
    private int writeRow(int root) {
        int cell = startStep(Op.SUM, 0);
        int[] part = shape.dependsOnX(root) ? structure.linearPart(root) : new int[0];
        long[] read = new long[part.length];
        int count = 0;
        for (int node : part) {
            if (structure.isLinear(node)) {
                targetOf[node] = node == root ? ~0 : ~carriers++;
            } else {
                read[count++] = ((long) cellOf[node] << Integer.SIZE) | node;
            }
        }
        Arrays.sort(read, 0, count);
        for (int k = 0; k < count; k++) {
            targetOf[(int) read[k]] = entries.size();
            entries.add(cellOf[(int) read[k]]);
        }
        int constant = entries.size();
        entries.add(variables);
        if (!structure.isLinear(root)) {
            pass(0, Tape.NONE, root, constant);
        }
        for (int k = part.length - 1; k >= 0; k--) {
            if (structure.isLinear(part[k])) {
                passThrough(part[k], constant);
            }
        }
        return cell;
    }

    private void passThrough(int node, int constant) {
        int carrier = ~targetOf[node];
        if (shape.op(node) == Op.SUM) {
            for (int k = 0; k < shape.arity(node); k++) {
                pass(carrier, shape.slot(node, k), shape.operand(node, k), constant);
            }
        } else {
            int scale = structure.scale(node);
            int factor = shape.op(node) == Op.PRODUCT ? scale : Tape.DIVISOR - scale;
            instructions.add(targetOf[structure.scaledOperand(node)], carrier, Tape.NONE, factor);
        }
    }

    private void pass(int carrier, int weight, int operand, int constant) {
        if (shape.dependsOnX(operand)) {
            instructions.add(targetOf[operand], carrier, weight, Tape.NONE);
        } else {
            instructions.add(constant, carrier, weight, operand);
        }
    }

    private int startStep(Op op, double exponent) {
        ops.add(op);
        exponents.add(exponent);
        starts.add(entries.size());
        return variables + ops.size();
    }
}
