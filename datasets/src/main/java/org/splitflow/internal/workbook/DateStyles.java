package org.splitflow.internal.workbook;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.splitflow.internal.text.Counts;
import org.splitflow.internal.text.Limits;
import org.splitflow.internal.text.Xml;

/** Which of a workbook's cell styles show a number as a date. A time of day or a duration stays a number. */
final class DateStyles {
    /** The ids of the built-in date formats: Western, East Asian, and Thai. */
    private static final Pattern BUILT_IN = Pattern.compile("1[4-7]|22|2[7-9]|3[0-6]|5[0-8]|7[1-47]|81");
    /** The parts of a format that are shown as they are, and the codes for numbers that have a date's letters. */
    private static final Pattern NO_DATE_CODE =
            Pattern.compile("(?i)\"[^\"]*\"|\\[(?![hms]+])[^]]*]|[\\\\_*].|general|g/\\p{L}+|standard|e[-+]|am/pm");

    private static final double MOST_DAYS = 3e6;

    private final LocalDateTime dayZero;
    private final Map<String, String> customFormats = new HashMap<>();
    private final List<String> formatOfStyle = new ArrayList<>();
    private final Map<String, Boolean> known = new HashMap<>();

    DateStyles(boolean countsFrom1904) {
        // Spreadsheets count a 29 February 1900, so their later dates count from the day before the last of 1899.
        dayZero = (countsFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
    }

    void read(XMLStreamReader xml) throws XMLStreamException {
        Xml.children(
                xml,
                list -> Xml.children(xml, item -> {
                    String id = Xml.attribute(xml, "numFmtId", "0");
                    if (list.equals("numFmts")) {
                        customFormats.put(id, Xml.attribute(xml, "formatCode", ""));
                    } else if (list.equals("cellXfs")) {
                        formatOfStyle.add(id);
                    }
                    Workbook.requireAtMost(
                            Limits.WORKBOOK_LIST_ENTRIES,
                            Math.max(customFormats.size(), formatOfStyle.size()),
                            "styles");
                    Xml.skip(xml);
                }));
    }

    boolean isDate(String style) {
        return Counts.isCount(style)
                && Long.parseLong(style) < formatOfStyle.size()
                && known.computeIfAbsent(formatOfStyle.get(Integer.parseInt(style)), this::isDateFormat);
    }

    /** A date has a day, a year or an era; or an m with no hour or second beside it, which makes it a month. */
    private boolean isDateFormat(String id) {
        String format = customFormats.get(id);
        if (format == null) {
            return BUILT_IN.matcher(id).matches();
        }
        String codes = NO_DATE_CODE.matcher(format).replaceAll("").toLowerCase(Locale.ROOT);
        return codes.matches("(?s).*([dyeg年月日]|mmm).*") || (codes.contains("m") && !codes.matches("(?s).*[hs\\[0#].*"));
    }

    String text(double days) {
        if (Math.abs(days) > MOST_DAYS) {
            return "date " + days;
        }
        LocalDateTime time =
                dayZero.plusSeconds(Math.round(days * Duration.ofDays(1).toSeconds()));
        return (days == Math.rint(days) ? time.toLocalDate() : time).toString();
    }
}
