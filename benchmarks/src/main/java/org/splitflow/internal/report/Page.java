package org.splitflow.internal.report;

import com.github.mustachejava.DefaultMustacheFactory;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.splitflow.internal.text.AtomicFile;
import org.splitflow.internal.text.Table;

/** One self-contained HTML page. The template escapes every piece of text. */
public record Page(String title, List<String> warnings, List<Section> sections) {
    public static final String FILE = "report.html";

    private static final Set<String> MARKED_WORDS = Set.of("holds", "fails", "wrong");

    /** A heading, and under it the paragraphs, the pictures and the tables. */
    public record Section(String heading, List<String> paragraphs, List<Picture> pictures, List<Table> tables) {
        static Section ofText(String heading, List<String> paragraphs) {
            return new Section(heading, paragraphs, List.of(), List.of());
        }
    }

    /** An SVG image. */
    public record Picture(String caption, String svg) {}

    public void write(Path folder) throws IOException {
        Map<String, Object> model = Map.of(
                "title",
                title,
                "warnings",
                warnings,
                "sections",
                sections.stream().map(Page::modelOf).toList());
        try (Reader template = new InputStreamReader(
                Objects.requireNonNull(Page.class.getResourceAsStream("report.mustache")), StandardCharsets.UTF_8)) {
            AtomicFile.writeText(
                    folder.resolve(FILE),
                    out -> new DefaultMustacheFactory()
                            .compile(template, "report")
                            .execute(out, model));
        }
    }

    private static Map<String, Object> modelOf(Section section) {
        return Map.of(
                "heading", section.heading(),
                "paragraphs", section.paragraphs(),
                "pictures", section.pictures().stream().map(Page::modelOf).toList(),
                "tables",
                        section.tables().stream()
                                .filter(table -> !table.rows().isEmpty())
                                .map(Page::modelOf)
                                .toList());
    }

    private static Map<String, Object> modelOf(Picture picture) {
        return Map.of(
                "caption",
                picture.caption(),
                "base64",
                Base64.getEncoder().encodeToString(picture.svg().getBytes(StandardCharsets.UTF_8)));
    }

    private static Map<String, Object> modelOf(Table table) {
        return Map.of(
                "caption", table.caption(),
                "header", cells(table.header(), table.labels()),
                "rows",
                        table.rows().stream()
                                .map(row -> Map.of("cells", cells(row, table.labels())))
                                .toList());
    }

    private static List<Map<String, String>> cells(List<String> texts, int labels) {
        return IntStream.range(0, texts.size())
                .mapToObj(i -> Map.of(
                        "text",
                        texts.get(i),
                        "style",
                        (i < labels ? "" : "number ") + (MARKED_WORDS.contains(texts.get(i)) ? texts.get(i) : "")))
                .toList();
    }
}
