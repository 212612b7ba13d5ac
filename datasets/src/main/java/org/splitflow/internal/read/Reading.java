package org.splitflow.internal.read;

import java.io.IOException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.splitflow.BadInputException;
import org.splitflow.Network;
import org.splitflow.internal.assembly.FileArcs;
import org.splitflow.internal.assembly.FileDemands;
import org.splitflow.internal.assembly.FileRouting;
import org.splitflow.internal.assembly.FileSeries;
import org.splitflow.internal.assembly.FileZones;
import org.splitflow.internal.assembly.Networks;
import org.splitflow.internal.assembly.ReadSettings;
import org.splitflow.internal.columns.Schema;
import org.splitflow.internal.content.Notes;
import org.splitflow.internal.formats.Format;
import org.splitflow.internal.formats.Formats;
import org.splitflow.internal.formats.Source;
import org.splitflow.internal.network.ArcList;
import org.splitflow.internal.network.NameTable;
import org.splitflow.internal.text.Limits;

/** Reads networks, zones and demands under the user's settings. */
public record Reading(ReadSettings settings) {
    /** A line of demands may hold a whole matrix, with numbers of up to this many characters. */
    private static final int LONGEST_ENTRY = 32;

    private static final int LONGEST_MATRIX = 1 << 26;

    @FunctionalInterface
    private interface Use<T> {
        T read(Source source) throws IOException;
    }

    public Network network(Input input) throws IOException {
        if (settings.farTerminals && !(settings.sources.isEmpty() && settings.sinks.isEmpty())) {
            throw new BadInputException("--terminals far does not go with --source or --sink, since it chooses both");
        }
        Source.Choices choices = choices(settings.sheet, "--sheet", Limits.LINE_LENGTH, "");
        return open(input, choices, source -> {
            tellIfNoWorkbook(source, choices);
            return arcs(source, choices, Networks::network);
        });
    }

    /** If the network is no workbook, the sheet that the user named is left for the demands. */
    public FileRouting routing(Input input) throws IOException {
        Source.Choices choices = choices(settings.sheet, "--sheet", Limits.LINE_LENGTH, "");
        return open(
                input, choices, source -> arcs(source, choices, file -> Networks.routing(file, source.isWorkbook())));
    }

    public FileRouting withZones(Input input, FileRouting routing) throws IOException {
        Source.Choices choices = choices(null, "", Limits.LINE_LENGTH, "in the zones, ");
        return open(input, choices, source -> {
            Notes notes = new Notes();
            FileZones zones = new FileZones(routing, notes);
            source.readZones(zones::add);
            notes.sendTo(choices.warnings());
            return zones.routing();
        });
    }

    public FileSeries series(Input input, FileRouting routing) throws IOException {
        long size = routing.endpoints().count();
        int longestLine = (int) Math.max(Limits.LINE_LENGTH, Math.min(LONGEST_MATRIX, LONGEST_ENTRY * size * size));
        Source.Choices choices = settings.demandSheet == null && !routing.isWorkbook()
                ? choices(settings.sheet, "--sheet", longestLine, "in the demands, ")
                : choices(settings.demandSheet, "--demand-sheet", longestLine, "in the demands, ");
        return open(input, choices, source -> {
            tellIfNoWorkbook(source, choices);
            Schema schema = Schema.ofDemands(settings.demandColumns);
            return new Passes(
                            source,
                            Formats.OF_DEMANDS.of(source),
                            schema,
                            settings.decimalMark,
                            false,
                            choices.warnings())
                    .<FileDemands, FileSeries>read(
                            pass -> new FileDemands(routing, pass.apply(new NameTable())), FileDemands::series);
        });
    }

    private <T> T arcs(Source source, Source.Choices choices, Function<FileArcs, T> finish) throws IOException {
        Format format = Formats.OF_NETWORKS.of(source);
        return new Passes(
                        source,
                        format,
                        settings.schemaOfArcs(),
                        settings.decimalMark,
                        settings.exact,
                        choices.warnings())
                .read(
                        pass -> {
                            ArcList list = new ArcList();
                            return new FileArcs(settings, list, pass.apply(list.vertices()));
                        },
                        finish);
    }

    private Source.Choices choices(@Nullable String sheet, String sheetOption, int longestLine, String where) {
        return new Source.Choices(
                settings.encoding,
                sheet,
                sheetOption,
                longestLine,
                settings.rowsBeforeQuickWay,
                note -> settings.warnings.accept(Advice.forJava(where + note)));
    }

    private static void tellIfNoWorkbook(Source source, Source.Choices choices) {
        if (choices.sheet() != null && !source.isWorkbook()) {
            choices.warnings().accept("the file is no workbook, so " + choices.sheetOption() + " is not used");
        }
    }

    /** If a workbook has other sheets, they are named: in a note, or in the refusal of the first. */
    private static <T> T open(Input input, Source.Choices choices, Use<T> use) throws IOException {
        try (Source source = new Source(input.file(), input.name(), choices)) {
            try {
                T result = use.read(source);
                source.sheetsNote().ifPresent(choices.warnings());
                return result;
            } catch (BadInputException refusal) {
                throw source.sheetsNote()
                        .map(note -> new BadInputException(refusal.getMessage() + "; " + note, refusal))
                        .orElse(refusal);
            }
        }
    }
}
