package org.anergy.report;

import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.anergy.analysis.accounts.ExergyLoss;
import org.anergy.analysis.exergy.BoundaryCrossing;
import org.anergy.analysis.exergy.ExergyBalance;
import org.anergy.analysis.exergy.SecondLaw;
import org.anergy.report.format.Amounts;
import org.anergy.report.format.JsonOutput;

/** A plan's exergy balance, for {@code summary.json} and for the terminal. */
final class ExergyReport {
    private static final int LARGEST_SHOWN = 3;

    /** Less than this shows as 0 MWh. */
    private static final double LEAST_SHOWN_KWH = 0.5;

    private final ExergyBalance balance;

    ExergyReport(PlannedYear year) {
        balance = year.exergy();
    }

    void write(JsonOutput json) throws IOException {
        json.writeObjectFieldStart("exergy");
        json.writeStringField("reference", balance.reference().key());
        json.number("referenceC", balance.referenceC());
        json.writeObjectFieldStart("serviceC");
        for (Map.Entry<BoundaryCrossing, Map<String, Double>> service :
                balance.servicesC().entrySet()) {
            write(json, service.getKey().key(), service.getValue(), Function.identity());
        }
        json.writeEndObject();
        json.number("efficiency", balance.efficiency());
        json.number("totalInKwh", balance.totalInKwh());
        json.number("deliveredKwh", balance.deliveredKwh());
        json.number("undeliveredKwh", balance.undeliveredKwh());
        json.number("totalDestroyedKwh", balance.totalDestroyedKwh());
        json.number("residualKwh", balance.residualKwh());
        write(json, "inKwh", balance.inKwh(), BoundaryCrossing::key);
        write(json, "outKwh", balance.outKwh(), BoundaryCrossing::key);
        write(json, "destroyedKwh", balance.destroyedKwh(), ExergyLoss::key);
        json.texts("notes", notes());
        json.writeEndObject();
    }

    String describe() {
        String largest = shown(balance.destroyedKwh())
                .limit(LARGEST_SHOWN)
                .map(entry ->
                        entry.getKey().title().toLowerCase(Locale.ROOT) + " " + Amounts.megawattHours(entry.getValue()))
                .collect(Collectors.joining(", "));
        String undelivered = shown(balance.outKwh())
                .filter(entry -> !entry.getKey().useful())
                .map(entry -> ", " + Amounts.megawattHours(entry.getValue()) + " "
                        + entry.getKey().whither())
                .collect(Collectors.joining());
        return "Exergy: " + Amounts.megawattHours(balance.totalInKwh()) + " MWh in, "
                + Amounts.megawattHours(balance.deliveredKwh())
                + " delivered (" + Amounts.percent(balance.efficiency()) + ")" + undelivered + "\nDestroyed: "
                + Amounts.megawattHours(balance.totalDestroyedKwh()) + " MWh"
                + (largest.isEmpty() ? "" : " (" + largest + ")") + "\n";
    }

    /** Those that do not round to nothing, the greatest first. */
    private static <K> Stream<Map.Entry<K, Double>> shown(Map<K, Double> kwh) {
        return kwh.entrySet().stream()
                .filter(entry -> Math.abs(entry.getValue()) >= LEAST_SHOWN_KWH)
                .sorted(Map.Entry.<K, Double>comparingByValue().reversed());
    }

    /** One sentence for each kind of component that makes exergy. */
    List<String> notes() {
        return balance.breaches().stream()
                .collect(Collectors.groupingBy(SecondLaw.Breach::kind, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(ExergyReport::note)
                .toList();
    }

    private static String note(List<SecondLaw.Breach> breaches) {
        SecondLaw.Breach worst = Collections.max(breaches, Comparator.comparingDouble(SecondLaw.Breach::madeKwh));
        long others = breaches.stream().map(SecondLaw.Breach::edgeId).distinct().count() - 1;
        return worst.kind().title() + " come out as making exergy: " + Amounts.amount(worst.madeKwh()) + " kWh at "
                + worst.edgeId()
                + (worst.hours() == 0 ? "" : ", in " + worst.hours() + (worst.hours() == 1 ? " hour" : " hours"))
                + (others == 0 ? "" : ", and less at " + others + " more")
                + ". That breaks the second law. Check their figures, and the temperatures under exergy.";
    }

    private static <K> void write(JsonOutput json, String name, Map<K, Double> values, Function<K, String> key)
            throws IOException {
        json.writeObjectFieldStart(name);
        for (Map.Entry<K, Double> entry : values.entrySet()) {
            json.number(key.apply(entry.getKey()), entry.getValue());
        }
        json.writeEndObject();
    }
}
