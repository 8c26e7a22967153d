package org.cutsurf.formats.table;

import org.cutsurf.formats.text.Typography;

/** What stands between a number's whole part and its fraction. The other sign may mark thousands. */
public enum DecimalMark {
    /** As in {@code 1,234.5}. */
    POINT('.'),
    /** As in {@code 1.234,5}. */
    COMMA(',');

    private final char sign;

    DecimalMark(char sign) {
        this.sign = sign;
    }

    boolean isIn(String cell) {
        return Typography.toAscii(cell).indexOf(sign) >= 0;
    }
}
