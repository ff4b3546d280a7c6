package org.anergy.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.anergy.analysis.accounts.Duty;
import org.anergy.analysis.accounts.EdgeYear;
import org.anergy.network.Cluster;
import org.anergy.network.Service;
import org.anergy.report.format.Amounts;
import org.anergy.report.format.JsonOutput;
import org.anergy.report.format.TextTable;
import org.anergy.simulation.Switching;

/** What the compressors in the network's fluid delivered over the year, and for how much electricity. */
final class CompressorReport {
    private final Map<String, List<Totals>> byCluster = new LinkedHashMap<>();

    /** One machine's year in one service. */
    private record Totals(Service service, double deliveredKwh, double powerKwh, int starts) {}

    CompressorReport(PlannedYear planned) {
        for (Cluster cluster : planned.network().clusters()) {
            EdgeYear year =
                    new EdgeYear(planned.network(), cluster, planned.plan().schedule());
            for (Duty duty : year.duties()) {
                if (duty.onFluid() && duty.powerKw() != null) {
                    byCluster
                            .computeIfAbsent(cluster.id(), any -> new ArrayList<>())
                            .add(new Totals(
                                    duty.service(),
                                    year.kwh(duty.delivered()),
                                    year.kwh(duty::powerKw),
                                    Switching.starts(year.read(duty.delivered()))));
                }
            }
        }
    }

    void write(JsonOutput json) throws IOException {
        json.writeObjectFieldStart("compressors");
        for (Map.Entry<String, List<Totals>> cluster : byCluster.entrySet()) {
            json.writeObjectFieldStart(cluster.getKey());
            for (Totals duty : cluster.getValue()) {
                json.writeObjectFieldStart(SummaryFile.key(duty.service));
                json.number("deliveredKwh", duty.deliveredKwh);
                json.number("powerKwh", duty.powerKwh);
                json.number("seasonalCop", duty.deliveredKwh / duty.powerKwh);
                json.writeNumberField("starts", duty.starts);
                json.writeEndObject();
            }
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    /** A row for each service, over all clusters. Where none cools, the totals say as much. */
    String describe() {
        List<Totals> duties = byCluster.values().stream().flatMap(List::stream).toList();
        if (duties.stream().noneMatch(duty -> duty.service.isCooling())) {
            return "";
        }
        TextTable table = new TextTable("<>>>>");
        table.add("Compressors on the network", "MWh", "Electricity, MWh", "COP", "Starts");
        for (Service service : Service.ALL) {
            List<Totals> serving =
                    duties.stream().filter(duty -> duty.service == service).toList();
            double deliveredKwh =
                    serving.stream().mapToDouble(Totals::deliveredKwh).sum();
            double powerKwh = serving.stream().mapToDouble(Totals::powerKwh).sum();
            if (!serving.isEmpty()) {
                table.add(
                        TextSummary.label(service),
                        Amounts.megawattHours(deliveredKwh),
                        Amounts.megawattHours(powerKwh),
                        powerKwh > 0 ? Amounts.fixed(deliveredKwh / powerKwh, 2) : "-",
                        Amounts.fixed(serving.stream().mapToInt(Totals::starts).sum(), 0));
            }
        }
        return table.toString();
    }
}
