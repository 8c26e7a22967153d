package org.cutsurf.formats.table;

import java.util.Locale;
import java.util.regex.Pattern;

/** The words with which spreadsheets and people label a row of totals. */
final class TotalWords {
    private static final String WORDS =
            "totals?|totale|totales|totaux|totaal|totalt|sum|sums|summe|summa|suma|somme|somma|soma"
                    + "|gesamt|insgesamt|gesamtergebnis|gesamtsumme|zwischensumme|razem|ogółem|łącznie|celkem|součet|spolu"
                    + "|összesen|yhteensä|ialt|toplam|ukupno|skupaj|kokku|jumlah|итого|итог|всего|сумма|разом|всього|общо"
                    + "|σύνολο|المجموع|الإجمالي|סה\"כ|कुल|รวม|tổng|合计|合計|总计|總計|小计|小計|総計|합계|총계|소계";

    private static final Pattern WHOLE =
            Pattern.compile("(?:grand|sub|sous)?(?:" + WORDS + ")(?:général|general|geral)?:?");
    private static final Pattern PART = Pattern.compile(WORDS + "|ergebnis|result|overall|\\ball\\b|\\balle\\b|σ|∑");

    private TotalWords() {}

    /** Tells whether a label is such a word and no more. */
    static boolean isOne(String label) {
        return WHOLE.matcher(Headers.keyOf(label)).matches();
    }

    /** Tells whether a label holds such a word, as "Total load" does, and "Summerville" too. */
    static boolean areIn(String label) {
        return PART.matcher(label.toLowerCase(Locale.ROOT)).find();
    }
}
