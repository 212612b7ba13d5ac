package org.splitflow.internal.columns;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.splitflow.internal.Names;
import org.splitflow.internal.text.Lines;

/**
 * What a column can hold, with the headers that say so. A <i>sure</i> header, such as {@code share}, always gives its
 * column the role. A <i>likely</i> header, such as {@code probability}, is a guess: it counts only if no sure one does,
 * and only as long as the column's values fit. A <i>remote</i> one is a guess that counts only if no likely one does.
 */
public enum Role {
    FROM(
            "from source tail u origin from_node_id",
            "src fromnode fromid fromvertex sourceid sourcenode sourcenodeid srcid srcnode start startnode startnodeid startid"
                    + " initnode node1 nodea anode nodefrom vertex1 tailnode frombus fbus bus0 i o orig originid originnode ozoneid",
            zoneHeaders("o orig origin from source src start")),
    TO(
            "to target head v dest destination to_node_id",
            "dst tgt tonode toid tovertex targetid targetnode targetnodeid dstid dstnode end endnode endnodeid endid"
                    + " termnode node2 nodeb bnode nodeto vertex2 headnode tobus tbus bus1 j d destid destnode destinationid destinationnode dzoneid",
            zoneHeaders("d dest destination to target dst end")),
    CAPACITY(
            "capacity cap c",
            "capacities bw bandwidth linkcapacity arccapacity edgecapacity maxcapacity maxflow upperbound"),
    SHARE(
            "share p",
            "shares probability prob transitionprobability routingprobability turnprobability split splitratio splittingratio"
                    + " splitfraction splitshare turnratio turningratio branchingratio flowshare fraction frac proportion"
                    + " percent percentage pct sharepercent sharepct splitpercent splitpct"),
    RATIO("ratio", ""),
    COST(
            "cost weight",
            "costs metric ospf ospfcost ospfmetric ospfweight igp igpcost igpmetric igpweight isismetric linkcost arccost edgecost"
                    + " linkweight edgeweight impedance freeflowtime fftt traveltime",
            "weights metrics linkweights edgeweights ospfweights igpweights"),
    ID("id", "linkid arcid edgeid"),
    DIRECTED("", "directed isdirected type"),
    /** Multiplies the capacity. Only in a GMNS table is the column used without the user naming it. */
    LANES("", "lanes numlanes nlanes numberoflanes lanecount"),
    /** The unrounded numbers that {@code solve} writes beside its capacities and shares. */
    EXACT_CAPACITY("exact_capacity", ""),
    EXACT_RATIO("exact_ratio", ""),
    DEMAND(
            "demand",
            "demands amount volume trips flow traffic bw bandwidth rate value weight count",
            "total totaltrips totaldemand totalflow numtrips ntrips tripcount trip odflow oddemand odvolume od volumes vol flows"
                    + " values weights quantity vehicles persons passengers size bytes bps kbps mbps gbps"),
    /** Splits demands into a series. Unless the user names one column, all that have such a header do so together. */
    STEP(
            "",
            "step time t timestep timestamp datetime date day week month year hour minute period timeperiod interval slot timeslot"
                    + " epoch snapshot scenario starttime departuretime timeofday tod");

    private final String word = Names.of(this);
    private final String sure;
    private final String likely;
    private final String remote;

    Role(String sure, String likely) {
        this(sure, likely, "");
    }

    Role(String sure, String likely, String remote) {
        this.sure = sure;
        this.likely = likely;
        this.remote = remote;
    }

    /** Such as {@code orig_taz}, {@code from_zone_id} and {@code zone_o}, for each word for this end. */
    private static String zoneHeaders(String ends) {
        return Lines.words(ends).stream()
                .flatMap(end -> Stream.of("zone", "taz")
                        .map(zone -> "%1$s%2$s %1$s%2$sid %1$s%2$sno %2$s%1$s %2$sid%1$s".formatted(end, zone)))
                .collect(Collectors.joining(" "));
    }

    public static Role named(String name, List<Role> choices) {
        return Names.parse(choices, name, "column role");
    }

    /** The role's name in flags and messages. */
    public String word() {
        return word;
    }

    public boolean isMeantBy(String header) {
        return Lines.words(sure).contains(normalise(withoutUnit(header)));
    }

    /**
     * The header's index among the sure, the likely and then the remote headers, or -1 if it is none; lower is likelier.
     * Gaps between words are ignored, so every sure header also counts as likely.
     */
    int likelihoodRank(String header) {
        return Lines.words(sure.replace("_", "") + " " + likely + " " + remote).indexOf(joined(header));
    }

    /** Whether the header is a sure, a likely or a remote one. */
    public boolean isLikelyMeantBy(String header) {
        return likelihoodRank(header) >= 0;
    }

    boolean isRemotelyMeantBy(String header) {
        return Lines.words(remote).contains(joined(header));
    }

    private String joined(String header) {
        return normalise(withoutUnit(this == SHARE ? header.replace("%", "") : header))
                .replace("_", "");
    }

    /** Drops a trailing unit in brackets, as in {@code Capacity (veh/h)}. */
    private static String withoutUnit(String header) {
        int opening = Math.max(header.lastIndexOf('('), header.lastIndexOf('['));
        return opening >= 0 && (header.endsWith(")") || header.endsWith("]")) ? header.substring(0, opening) : header;
    }

    /** The header in lower case, with its words joined by underscores, so that case and spacing do not matter. */
    public static String normalise(String header) {
        return String.join(
                "_",
                Lines.words(header.toLowerCase(Locale.ROOT)
                        .replace('-', ' ')
                        .replace('_', ' ')
                        .replace('.', ' ')));
    }
}
