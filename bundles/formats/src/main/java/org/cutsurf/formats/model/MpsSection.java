package org.cutsurf.formats.model;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The sections of an MPS file, by their headings. */
enum MpsSection {
    NAME,
    OBJSENSE,
    OBJNAME,
    ROWS,
    LAZYCONS,
    COLUMNS,
    RHS,
    RANGES,
    BOUNDS,
    QUADOBJ,
    QMATRIX,
    QSECTION,
    QCMATRIX,
    SOS,
    INDICATORS,
    ENDATA;

    private static final Map<String, MpsSection> BY_HEADING =
            Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(Enum::name, Function.identity()));

    static Optional<MpsSection> headed(String word) {
        return Optional.ofNullable(BY_HEADING.get(word));
    }

    static Set<String> headings() {
        return BY_HEADING.keySet();
    }

    /** Tells whether a name, which may hold blanks, follows the heading. */
    boolean takesName() {
        return this == NAME || this == OBJNAME || this == QSECTION || this == QCMATRIX;
    }
}
