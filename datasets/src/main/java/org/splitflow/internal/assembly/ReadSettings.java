package org.splitflow.internal.assembly;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.splitflow.datasets.ShareRule;
import org.splitflow.internal.columns.Role;
import org.splitflow.internal.columns.Schema;
import org.splitflow.internal.text.NumberReader;
import org.splitflow.internal.text.Numeral;

/** What the user has said about the files. Null or an empty list leaves a choice to the file. */
public final class ReadSettings {
    /** The header or position that the user gave for each role. An empty string gives the role to no column. */
    public final Map<Role, String> columns = new EnumMap<>(Role.class);

    public final Map<Role, String> demandColumns = new EnumMap<>(Role.class);
    public List<String> sources = List.of();
    public List<String> sinks = List.of();
    public @Nullable ShareRule shares;
    public @Nullable Numeral capacity;
    public @Nullable Charset encoding;
    public @Nullable String sheet;
    public @Nullable String demandSheet;
    public @Nullable Path zones;
    public char decimalMark = NumberReader.UNKNOWN;
    public boolean farTerminals;
    public boolean prune;
    public boolean undirected;
    public boolean exact = true;
    /** How many rows of a table the general reader takes, before the fast path is tried on the rest. */
    public int rowsBeforeQuickWay = 1000;

    public Consumer<String> warnings = warning -> System.err.println("splitflow: " + warning);

    boolean wantsGivenShares() {
        return shares == null || shares == ShareRule.GIVEN;
    }

    /** Costs, shares and ratios are read only under their share rule. */
    public Schema schemaOfArcs() {
        Set<Role> unread = EnumSet.noneOf(Role.class);
        if (shares != ShareRule.ECMP) {
            unread.add(Role.COST);
        }
        if (!wantsGivenShares()) {
            unread.addAll(List.of(Role.SHARE, Role.RATIO));
        }
        return Schema.ofArcs(columns, unread, capacity != null);
    }
}
