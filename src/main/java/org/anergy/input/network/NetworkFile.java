package org.anergy.input.network;

import java.util.ArrayList;
import java.util.List;
import org.anergy.input.Memo;
import org.anergy.network.Edge;
import org.anergy.network.Network;

/** A network as it was read, whose ground's response can be carried further without reading anything again. */
public final class NetworkFile {
    /** Beyond any design life, and few enough years to hold their schedules in memory. */
    public static final int MOST_YEARS = 100;

    private final NetworkDocument document;
    private final Network network;
    private final List<FieldReader.Draft> fields;
    private final List<String> notes;
    private final List<String> warnings;

    NetworkFile(
            NetworkDocument document,
            Network network,
            List<FieldReader.Draft> fields,
            List<String> notes,
            List<String> warnings) {
        this.document = document;
        this.warnings = List.copyOf(warnings);
        this.network = network;
        this.fields = List.copyOf(fields);
        this.notes = List.copyOf(notes);
    }

    /** What the network was read from, overrides included. */
    public NetworkDocument document() {
        return document;
    }

    /** The overrides that it was read with, each as {@code PATH=VALUE}, in order. */
    public List<String> overrides() {
        return document.overrides();
    }

    /** What is allowed but probably a mistake, such as a dead end or a size in the wrong unit; a line for each. */
    public List<String> warnings() {
        return warnings;
    }

    /** What was filled, skipped or inferred in reading, for the user to see. */
    public List<String> notes() {
        return notes;
    }

    /** The network, with g-functions that span each field's history and the ground rule's years. */
    public Network network() {
        return network;
    }

    /**
     * The same with g-functions that last for so many years in a row, the last of them under the ground rule too.
     *
     * @throws InputException if a g-function's table is too short for that
     */
    public Network forYears(int years) {
        if (years <= network.groundRule().plannedYears()) {
            return network;
        }
        List<Edge> edges = new ArrayList<>(network.clusters());
        edges.addAll(FieldReader.complete(
                fields, (double) (years - network.groundRule().plannedYears()) * network.hours(), new Memo()));
        edges.addAll(network.sources());
        edges.addAll(network.branches());
        return network.withEdges(edges);
    }
}
