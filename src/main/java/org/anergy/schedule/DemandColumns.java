package org.anergy.schedule;

import java.util.Arrays;
import java.util.List;
import org.anergy.network.Column;
import org.anergy.network.Service;

/** The columns of what the network leaves of a demand, or makes beyond it. */
public final class DemandColumns {
    private static final List<Column> BACKUP =
            named("boiler_heat_kw", "low_chiller_kw", "high_chiller_kw", "water_heater_kw");
    private static final List<Column> UNMET =
            named("unmet_heat_kw", "unmet_low_kw", "unmet_high_kw", "unmet_hot_water_kw");
    private static final List<Column> DISSIPATED =
            named("dissipated_heat_kw", "dissipated_low_kw", "dissipated_high_kw", "dissipated_hot_water_kw");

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

    private static List<Column> named(String... names) {
        return Arrays.stream(names).map(Column::new).toList();
    }
}
