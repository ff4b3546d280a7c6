package org.anergy.schedule;

import java.util.List;
import org.anergy.network.Column;
import org.anergy.network.Service;

/** The columns of what the network leaves of a demand, or makes beyond it. */
public final class DemandColumns {
    private static final List<Column> BACKUP = List.of(
            new Column("boiler_heat_kw", "Heating from the boiler."),
            new Column("low_chiller_kw", "Low-temperature cooling from the electric chiller."),
            new Column("high_chiller_kw", "High-temperature cooling from the electric chiller."),
            new Column("water_heater_kw", "Hot water from the water heater."));
    private static final List<Column> UNMET = forEachService("unmet", "that nothing serves.");
    private static final List<Column> DISSIPATED =
            forEachService("dissipated", "that is made beyond the demand and thrown away.");

    private DemandColumns() {}
    /** What the demand's backup delivers. */
    public static Column backupKw(Service service) {
        return BACKUP.get(service.position());
    }

    public static Column unmetKw(Service service) {
        return UNMET.get(service.position());
    }
    /** Hot water is never dissipated, and no file has that column. */
    public static Column dissipatedKw(Service service) {
        return DISSIPATED.get(service.position());
    }

    /** Those that a file may hold of a service. */
    public static List<Column> of(Service service) {
        return service == Service.HOT_WATER
                ? List.of(backupKw(service), unmetKw(service))
                : List.of(backupKw(service), unmetKw(service), dissipatedKw(service));
    }

    private static List<Column> forEachService(String start, String meaning) {
        return List.of(
                new Column(start + "_heat_kw", "Heating " + meaning),
                new Column(start + "_low_kw", "Low-temperature cooling " + meaning),
                new Column(start + "_high_kw", "High-temperature cooling " + meaning),
                new Column(start + "_hot_water_kw", "Hot water " + meaning));
    }
}
