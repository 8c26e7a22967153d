package org.cutsurf.formats.table;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A cell in a spreadsheet's format for currency or accounts: {@code -$5}, {@code 5,00 €}, {@code ($5.00)}, {@code $ -}.
 *
 * @param amount the number alone, with its sign
 * @param currency the sign or code, or nothing for a bare number in brackets
 */
record Money(String amount, String currency) {
    /** Any currency sign but the cent, which would change the unit, and the codes and words that stand in for one. */
    private static final String CURRENCY = "(?:US|AU|CA|NZ|HK|MX|NT|CN|JP|[ACRS])?[\\p{Sc}&&[^¢￠]]"
            + "|USD|EUR|GBP|CHF|JPY|CNY|CAD|AUD|NZD|INR|BRL|MXN|SEK|NOK|DKK|PLN|CZK|HUF|RUB|TRY|KRW|ZAR"
            + "|S?Fr\\.|kr\\.?|zł|Kč|Ft|lei|руб\\.?|грн\\.?|元|円";

    private static final Pattern CELL = Pattern.compile("(?<lead>[-+(]?) *+(?<before>" + CURRENCY
            + ")? *+(?<sign>[-+(]?) *+(?<digits>[\\d.,](?:[\\d.,'’ ]*\\d)?)? *+(?<close>\\)?) *+(?<after>" + CURRENCY
            + ")?(?<end>\\)?)");

    static Optional<Money> of(String cell) {
        Matcher parts = CELL.matcher(cell);
        if (!parts.matches() || (parts.group("before") != null && parts.group("after") != null)) {
            return Optional.empty();
        }
        String written = parts.group("before") == null ? parts.group("after") : parts.group("before");
        String currency = written == null ? "" : written;
        String signs = parts.group("lead") + parts.group("sign") + parts.group("close") + parts.group("end");
        String digits = parts.group("digits");
        if (digits == null) {
            return signs.equals("-") && written != null ? Optional.of(new Money("0", currency)) : Optional.empty();
        } else if (signs.equals("()")) {
            return Optional.of(new Money("-" + digits, currency));
        }
        return written == null ? Optional.empty() : Optional.of(new Money(signs + digits, currency));
    }

    /** Tells whether a cell starts with a sign of countries whose commas mark thousands, as {@code $1,200} does. */
    static boolean isWrittenWithPoint(String cell) {
        return cell.matches("[-+(]? *(?:US)?[$£¥￥₹].*");
    }
}
