package org.splitflow.internal.assembly;

import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.splitflow.BadInputException;
import org.splitflow.internal.columns.Columns;
import org.splitflow.internal.columns.NumericColumns;
import org.splitflow.internal.content.Matrix;
import org.splitflow.internal.content.Pass;
import org.splitflow.internal.content.Receiver;
import org.splitflow.internal.content.Rows;
import org.splitflow.internal.tables.MatrixTotals;
import org.splitflow.internal.text.Limits;
import org.splitflow.internal.text.Lines;

/**
 * Assembles the demands of one pass over a file. They keep the file's own names until its end. A demand of 0, or from a
 * vertex to itself, is skipped, and need not name vertices of the network.
 */
public final class FileDemands implements Receiver {
    private final FileRouting routing;
    private final Pass pass;
    private final Map<String, StepDemands> steps = new LinkedHashMap<>();
    /** For each name that a demand needs, where it first does so. */
    private final Map<Integer, Use> uses = new LinkedHashMap<>();

    private final BitSet isUsed = new BitSet();
    private Optional<DemandRows> rows = Optional.empty();
    private StepDemands previous = new StepDemands();
    private StepDemands current = new StepDemands();
    private String currentName = "";
    private boolean isUndirected;
    private int blanks;
    private int count;

    private record Use(int line, String role) {}

    public FileDemands(FileRouting routing, Pass pass) {
        this.routing = routing;
        this.pass = pass;
    }

    @Override
    public Pass pass() {
        return pass;
    }

    @Override
    public Rows rows(Columns columns) {
        rows = Optional.of(new DemandRows(columns, this));
        return rows.get();
    }

    @Override
    public Entries entries(Matrix matrix) {
        isUndirected |= matrix.isMirrored();
        return new DemandEntries(matrix, routing, this);
    }

    @Override
    public void declareUndirected() {
        isUndirected = true;
    }

    @Override
    public boolean expects(String name) {
        return routing.knows(name);
    }

    @Override
    public List<Integer> expectedSizes() {
        return routing.matrixSizes();
    }

    @Override
    public void beginStep(String name, int line) {
        if (name.isEmpty()) {
            throw Lines.error(line, "the step is missing");
        }
        if (steps.containsKey(name)) {
            throw Lines.error(line, "the step " + Lines.quote(name) + " comes twice");
        }
        enterStep(name);
    }

    /** The demands that follow belong to this step, which may have had some before. A lone matrix has no name. */
    void enterStep(String name) {
        if (!name.equals(currentName)) {
            currentName = name;
            current = steps.computeIfAbsent(name, fresh -> {
                current.compact(previous);
                previous = current;
                return new StepDemands();
            });
        }
    }

    /** The amount that a cell holds, which is 0 if it is blank. */
    double amount(String text, int line) {
        if (NumericColumns.isAbsent(text) || text.equals("-")) {
            blanks++;
            return 0;
        }
        double amount = pass.numbers().read(text, "demand", line).value();
        if (Double.isInfinite(amount)) {
            throw Lines.error(line, "the demand " + Lines.quote(text) + " is not finite");
        }
        return amount;
    }

    /** Adds a demand between two of the pass's names. */
    void add(int line, int from, int to, double amount) {
        if (amount == 0 || from == to) {
            return;
        }
        if (++count > Limits.ARCS) {
            throw Lines.error(line, "more than the limit of " + Limits.ARCS + " demands");
        }
        use(from, line, "origin");
        use(to, line, "destination");
        current.add(from, to, amount);
        if (isUndirected) {
            current.add(to, from, amount);
        }
    }

    private void use(int name, int line, String role) {
        if (!isUsed.get(name)) {
            isUsed.set(name);
            uses.put(name, new Use(line, role));
        }
    }

    /** Finds the network's endpoints for the file's names, after the last demand. */
    public FileSeries series() {
        leaveOutTotals();
        rows.ifPresent(list -> list.finish(steps.size(), this::repeatsAPair));
        tellOfZones();
        if (blanks > 0) {
            pass.notes().tell("a blank demand is taken for 0, " + blanks + " in all");
        }
        int[] endpoints = new int[pass.names().table().size()];
        uses.forEach(
                (name, use) -> endpoints[name] = endpoint(pass.names().table().get(name), use));
        IdentityHashMap<int[], int[]> renumbered = new IdentityHashMap<>();
        Map<String, StepDemands> all = steps.isEmpty() ? Map.of("", current) : steps;
        // A single line, or a list of a single time, is one matrix like any other.
        boolean isOne = all.size() == 1 && !rows.map(DemandRows::hasNamedSteps).orElse(false);
        return new FileSeries(
                routing,
                isOne ? List.of("") : List.copyOf(all.keySet()),
                all.values().stream()
                        .map(step -> step.toMatrix(endpoints, renumbered))
                        .toList());
    }

    private boolean repeatsAPair() {
        long names = pass.names().table().size();
        if (count > names * names) {
            return true;
        }
        long[] pairs = steps.values().stream()
                .flatMapToLong(StepDemands::pairs)
                .sorted()
                .toArray();
        return IntStream.range(1, pairs.length).anyMatch(i -> pairs[i] == pairs[i - 1]);
    }

    /** Beside other steps, one that is named as their total would always be the worst. */
    private void leaveOutTotals() {
        List<String> totals =
                steps.keySet().stream().filter(MatrixTotals::isLabel).toList();
        if (!totals.isEmpty() && totals.size() < steps.size()) {
            totals.forEach(steps::remove);
            pass.notes().tell("the rows of " + Lines.quoteAll(totals) + " are taken for totals, and are left out");
        }
    }

    /** If the file gives positions but the network's file lists no vertices, a position is looked up as a name. */
    private int endpoint(String name, Use use) {
        try {
            if (!pass.names().arePositions()
                    || !routing.names().areListed()
                    || routing.endpoints().areZones()) {
                return routing.endpoint(name, use.role(), pass.notes());
            }
            int vertices = routing.topology().vertexCount();
            if (Long.parseLong(name) >= vertices) {
                throw new BadInputException(
                        "the network has no node " + name + "; they count from 0 to " + (vertices - 1));
            }
            return Integer.parseInt(name);
        } catch (BadInputException unknown) {
            throw Lines.error(use.line(), String.valueOf(unknown.getMessage()));
        }
    }

    /** GMNS numbers its zones apart from its nodes. In TNTP the zones are nodes. */
    private void tellOfZones() {
        String header = rows.map(DemandRows::originHeader).orElse("").toLowerCase(Locale.ROOT);
        boolean areZones = header.matches(".*(zone|taz).*") || (routing.isGmns() && !header.contains("node"));
        if (areZones
                && !routing.endpoints().areZones()
                && routing.splitting().rule().zones().isEmpty()) {
            pass.notes()
                    .tell(
                            "each zone is taken for the node of the same id; if zones have ids of their own, give the table of node_id and zone_id with --zones");
        }
    }
}
