package org.anergy.input.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.anergy.input.document.Section;
import org.anergy.input.series.SeriesReader;
import org.anergy.input.series.WeatherReader;
import org.anergy.network.Demand;
import org.anergy.network.Equipment;
import org.anergy.network.Fluid;
import org.anergy.network.Service;
import org.jspecify.annotations.Nullable;

/** One cluster or source while it is read: its keys, and what the technologies need of the rest of the file. */
public final class EdgeInput {
    /**
     * What all edges of a file share.
     *
     * @param worked the results of {@link #once}
     */
    public record Shared(
            SeriesReader series,
            WeatherReader weather,
            Fluid fluid,
            double pumpEfficiency,
            Map<Object, Object> worked) {}

    private final Section keys;
    private final String id;
    private final Shared shared;
    private final Map<Service, Demand> demands;
    private final Map<String, Section> objects = new HashMap<>();
    private final List<Equipment> equipment = new ArrayList<>();
    private boolean needsAir;

    EdgeInput(Section keys, String id, Shared shared, Map<Service, Demand> demands) {
        this.keys = keys;
        this.id = id;
        this.shared = shared;
        this.demands = demands;
    }

    public Section keys() {
        return keys;
    }

    public String id() {
        return id;
    }

    public Shared shared() {
        return shared;
    }

    /** A cluster's; a source has none. */
    public Map<Service, Demand> demands() {
        return demands;
    }

    /** The object at a key, if it is there. Several technologies may each read some of its keys. */
    public @Nullable Section object(String key) {
        return keys.has(key) ? objects.computeIfAbsent(key, keys::section) : null;
    }

    /** What the technologies before this one have read. */
    public List<Equipment> equipment() {
        return List.copyOf(equipment);
    }

    /** Works something out once for all the edges of the file that have equal inputs. */
    public <T> T once(Object inputs, Class<T> kind, Supplier<T> work) {
        return kind.cast(shared.worked.computeIfAbsent(List.of(kind, inputs), absent -> work.get()));
    }

    /** Makes the air's temperature a key that the file must give. */
    public void requireAir() {
        needsAir = true;
    }

    boolean needsAir() {
        return needsAir;
    }

    void add(List<Equipment> pieces) {
        equipment.addAll(pieces);
    }
}
