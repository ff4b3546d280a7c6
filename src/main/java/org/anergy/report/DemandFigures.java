package org.anergy.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.anergy.network.Backup;
import org.anergy.network.Cluster;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.network.Standby;

/**
 * One demand of one cluster, held against the size of its boiler, chiller or water heater.
 *
 * @param key its name in JSON
 * @param standbyKw what standby heaters could add, if they served no other demand
 */
record DemandFigures(String key, String label, Series kw, Backup backup, double standbyKw) {
    /** A unit that was sized to the peak may miss it by the rounding of its efficiency times its input. */
    private static final double ROUNDING_KW = 1e-6;

    /** Every service, if only of zero. */
    static List<DemandFigures> of(Cluster cluster) {
        return Service.ALL.stream()
                .map(service -> new DemandFigures(
                        SummaryFile.key(service),
                        TextSummary.label(service),
                        cluster.demand(service).kw(),
                        cluster.demand(service).backup(),
                        cluster.all(Standby.class).stream()
                                .filter(standby -> standby.output(service) != null)
                                .mapToDouble(Standby::maxKw)
                                .sum()))
                .toList();
    }

    double backupKw(int hour) {
        return backup.maxOutputKw(hour) + standbyKw;
    }

    /** The hours, counted from 0, in which the backup alone is too small. */
    int[] beyondBackup() {
        return IntStream.range(0, kw.hours())
                .filter(hour -> kw.at(hour) > backupKw(hour) + ROUNDING_KW)
                .toArray();
    }

    double beyondBackupKwh() {
        return Arrays.stream(beyondBackup())
                .mapToDouble(hour -> kw.at(hour) - backupKw(hour))
                .sum();
    }
}
