package org.anergy.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.anergy.network.Cluster;
import org.anergy.network.Service;
import org.anergy.report.format.Amounts;
import org.anergy.report.format.JsonOutput;
import org.anergy.report.format.TextTable;
import org.anergy.schedule.Schedule;
import org.anergy.simulation.Switching;
import org.anergy.technology.heatpump.HeatPump;
import org.anergy.technology.networkchiller.NetworkChiller;
import org.apache.commons.math3.stat.StatUtils;

/** What the heat pumps and network chillers delivered over the year, and for how much electricity. */
final class CompressorReport {
    private final List<Duty> duties = new ArrayList<>();

    /** One machine's year in one service. */
    private record Duty(String cluster, Service service, double deliveredKwh, double powerKwh, int starts) {}

    CompressorReport(PlannedYear year) {
        Schedule schedule = year.plan().schedule();
        for (Cluster cluster : year.network().clusters()) {
            if (cluster.find(HeatPump.class) != null) {
                duties.add(new Duty(
                        cluster.id(),
                        Service.HEAT,
                        StatUtils.sum(schedule.of(cluster, HeatPump.HEAT_KW)),
                        StatUtils.sum(schedule.of(cluster, HeatPump.POWER_KW)),
                        Switching.starts(schedule, cluster)));
            }
            for (Service service : Service.COOLING) {
                if (cluster.find(NetworkChiller.class, service) != null) {
                    duties.add(new Duty(
                            cluster.id(),
                            service,
                            StatUtils.sum(schedule.of(cluster, NetworkChiller.coolingKw(service))),
                            StatUtils.sum(schedule.of(cluster, NetworkChiller.powerKw(service))),
                            Switching.chillerStarts(schedule, cluster, service)));
                }
            }
        }
    }

    void write(JsonOutput json) throws IOException {
        json.writeObjectFieldStart("compressors");
        for (String cluster : duties.stream().map(Duty::cluster).distinct().toList()) {
            json.writeObjectFieldStart(cluster);
            for (Duty duty : duties) {
                if (duty.cluster.equals(cluster)) {
                    json.writeObjectFieldStart(SummaryFile.key(duty.service));
                    json.number("deliveredKwh", duty.deliveredKwh);
                    json.number("powerKwh", duty.powerKwh);
                    json.number("seasonalCop", duty.deliveredKwh / duty.powerKwh);
                    json.writeNumberField("starts", duty.starts);
                    json.writeEndObject();
                }
            }
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    /** A row for each service, over all clusters. Without a network chiller, the totals say as much. */
    String describe() {
        if (duties.stream().allMatch(duty -> duty.service == Service.HEAT)) {
            return "";
        }
        TextTable table = new TextTable("<>>>>");
        table.add("Compressors on the network", "MWh", "Electricity, MWh", "COP", "Starts");
        for (Service service : Service.HEATING_AND_COOLING) {
            List<Duty> serving =
                    duties.stream().filter(duty -> duty.service == service).toList();
            double deliveredKwh =
                    serving.stream().mapToDouble(Duty::deliveredKwh).sum();
            double powerKwh = serving.stream().mapToDouble(Duty::powerKwh).sum();
            if (!serving.isEmpty()) {
                table.add(
                        TextSummary.label(service),
                        Amounts.megawattHours(deliveredKwh),
                        Amounts.megawattHours(powerKwh),
                        powerKwh > 0 ? Amounts.fixed(deliveredKwh / powerKwh, 2) : "-",
                        Amounts.fixed(serving.stream().mapToInt(Duty::starts).sum(), 0));
            }
        }
        return table.toString();
    }
}
