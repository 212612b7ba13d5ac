package org.splitflow.internal.workbook;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.splitflow.internal.Fractions;
import org.splitflow.internal.text.Lines;
import org.splitflow.internal.text.NumberReader;
import org.splitflow.internal.text.Uncalculated;
import org.splitflow.internal.text.Xml;

/**
 * Turns a sheet's cells into text.
 *
 * @param strings those that the cells share, by index
 * @param isUncalculated whether the workbook asks for its formulas to be calculated when it is opened
 */
record Cells(SharedStrings strings, DateStyles dates, boolean isUncalculated) {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** Reads through the end of the cell that has just begun. */
    String read(XMLStreamReader xml, int line) throws XMLStreamException {
        String type = Xml.attribute(xml, "t", "n");
        String style = Xml.attribute(xml, "s", "0");
        Map<String, String> children = new HashMap<>();
        Xml.children(xml, name -> {
            switch (name) {
                case "is" -> children.put(name, richText(xml));
                case "v", "f" -> children.put(name, Xml.text(xml));
                default -> Xml.skip(xml);
            }
        });
        String value = children.getOrDefault("v", "");
        // A program that writes a formula stores no value for it, or 0.
        boolean hasNoValue = (value.isEmpty() && !type.equals("str"))
                || (isUncalculated && (value.isEmpty() || NumberReader.isZero(value)));
        if (children.containsKey("f") && !children.containsKey("is") && hasNoValue) {
            return Uncalculated.formula(children.get("f"));
        }
        return value.isEmpty() ? children.getOrDefault("is", "") : text(type, style, value, line);
    }

    private String text(String type, String style, String value, int line) {
        return switch (type) {
            case "s" -> strings.get(value.strip());
            case "b" -> Boolean.toString(Set.of("1", "true").contains(value.strip()));
            case "n" -> NUMBER.matcher(value.strip()).matches() ? number(value.strip(), style, line) : value;
            default -> value;
        };
    }

    private String number(String stored, String style, int line) {
        double number = Double.parseDouble(stored);
        if (!Double.isFinite(number)) {
            throw Lines.error(line, "the number " + Lines.quote(stored) + " is outside the range of a double");
        }
        // A spreadsheet turns a typed 1/4 into a date, which it stores as a count of days.
        if (dates.isDate(style)) {
            return dates.text(number);
        }
        String text = (number < 0 ? "-" : "") + Fractions.text(Math.abs(number));
        // Write 1.234 as 1.2340, or a decimal comma in some text cell could make its point a thousands mark.
        return text.matches("[1-9]\\d{0,2}\\.\\d{3}") ? text + "0" : text;
    }

    /** A string that may come in runs, without the phonetic guides that Japanese workbooks add. */
    static String richText(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        XmlParts.Root append =
                run -> Xml.requireShort(text.append(Xml.text(run)).length(), run);
        Xml.children(xml, name -> {
            switch (name) {
                case "t" -> append.read(xml);
                case "r" -> XmlParts.each(xml, "t", append);
                default -> Xml.skip(xml);
            }
        });
        return text.indexOf("_x") < 0
                ? text.toString()
                : ESCAPE.matcher(text)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }
}
