package org.splitflow.internal.text;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Ids that went through a column of doubles. pandas then writes 7 as 7.0, and NumPy as 7.000000000000000000e+00. */
public final class WholeDoubles {
    /** The point of 1.000 may be a thousands mark. */
    private static final Pattern DOUBLE =
            Pattern.compile("(?!\\d{1,3}\\.000$)(0|[1-9]\\d{0,14})\\.0{1,30}|\\d\\.\\d{1,30}[eE]\\+(0\\d|1[0-4])");

    private WholeDoubles() {}

    /** The whole number in plain digits. Any other text stays as it is, as does 1.23457e+06, which may be rounded. */
    public static String plain(String text) {
        if (!DOUBLE.matcher(text).matches()) {
            return text;
        }
        BigDecimal written = new BigDecimal(text);
        BigDecimal stripped = written.stripTrailingZeros();
        return written.scale() > 0 && stripped.scale() <= 0 ? stripped.toPlainString() : text;
    }
}
