package org.cutsurf.formats.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cutsurf.formats.text.Wording;

/** One quadratic section of an MPS file. Its heading tells whether it lists one triangle of Q, and if Q is halved. */
final class MpsMatrix {
    private final MpsSection section;
    private final Row row;
    private final int line;
    private final List<Product> entries = new ArrayList<>();

    MpsMatrix(MpsSection section, Row row, int line) {
        this.section = section;
        this.row = row;
        this.line = line;
    }

    void add(Column first, Column second, double value) {
        if (value != 0) {
            entries.add(new Product(first.index, second.index, value));
        }
    }

    /** Adds the section's products to its row. */
    void finish(Model model) {
        long[] places = entries.stream()
                .mapToLong(entry -> place(entry.first(), entry.second()))
                .sorted()
                .toArray();
        for (int k = 1; k < places.length; k++) {
            if (places[k] == places[k - 1]) {
                Product twice = new Product((int) (places[k] >> Integer.SIZE), (int) places[k], 0);
                throw model.placeOf(line).error(section + " lists " + pair(twice, model) + " twice");
            }
        }
        Optional<Product> mirrored = offDiagonal(places, true);
        boolean triangle = section == MpsSection.QUADOBJ || (section == MpsSection.QSECTION && mirrored.isEmpty());
        if (triangle && mirrored.isPresent()) {
            throw model.placeOf(line)
                    .error("QUADOBJ holds one triangle of the matrix, but lists " + pair(mirrored.get(), model)
                            + " in both orders; for a whole matrix, call the section QMATRIX");
        } else if (!triangle) {
            offDiagonal(places, false)
                    .ifPresent(entry -> model.notice(
                            Notices.Kind.ONE_TRIANGLE,
                            line,
                            () -> section + " holds a whole matrix, but lists " + pair(entry, model)
                                    + " in one order only; the other is taken as 0"));
        }
        double factor = section == MpsSection.QCMATRIX ? 1 : 0.5;
        for (Product entry : entries) {
            int copies = triangle && entry.first() != entry.second() ? 2 : 1;
            row.add(new Product(entry.first(), entry.second(), copies * factor * entry.weight()));
        }
    }

    /** Finds an entry off the diagonal whose mirror image is listed, or one whose image is not. */
    private Optional<Product> offDiagonal(long[] places, boolean mirrored) {
        return entries.stream()
                .filter(entry -> entry.first() != entry.second())
                .filter(entry -> mirrored == (Arrays.binarySearch(places, place(entry.second(), entry.first())) >= 0))
                .findFirst();
    }

    private static long place(int down, int across) {
        return (long) down << Integer.SIZE | across;
    }

    private static String pair(Product entry, Model model) {
        return Wording.quoted(model.columns.get(entry.first()).name) + " with "
                + Wording.quoted(model.columns.get(entry.second()).name);
    }
}
