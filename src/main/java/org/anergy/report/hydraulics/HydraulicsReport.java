package org.anergy.report.hydraulics;

import static org.anergy.report.format.Amounts.counted;
import static org.anergy.report.format.Amounts.fixed;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.anergy.analysis.hydraulics.CriticalPath;
import org.anergy.analysis.hydraulics.EdgeLoad;
import org.anergy.analysis.hydraulics.EdgeLoad.PipeLoad;
import org.anergy.analysis.hydraulics.EdgeLoad.PumpDuty;
import org.anergy.analysis.hydraulics.Hydraulics;
import org.anergy.report.format.JsonOutput;
import org.anergy.report.format.TextTable;
import org.jspecify.annotations.Nullable;

/** The pipes and the pump that a plan loads most, its critical path, and the warnings on them. */
public final class HydraulicsReport {
    /**
     * A figure in which the edges are ranked.
     *
     * @param ranked the edges that have it, with the highest first
     * @param hour counted from 0
     */
    private record Peak(
            String key,
            String valueKey,
            String title,
            String unit,
            int decimals,
            double limit,
            List<EdgeLoad> ranked,
            ToDoubleFunction<EdgeLoad> value,
            ToIntFunction<EdgeLoad> hour) {
        String shown(double amount) {
            return fixed(amount, decimals) + " " + unit;
        }

        int beyondLimit() {
            return (int) ranked.stream()
                    .filter(load -> value.applyAsDouble(load) > limit)
                    .count();
        }
    }

    private final @Nullable CriticalPath path;
    private final Peak velocity;
    private final Peak gradient;
    private final Peak head;

    public HydraulicsReport(Hydraulics hydraulics) {
        path = hydraulics.criticalPath();
        velocity = new Peak(
                "velocity",
                "highestMPerS",
                "Velocity",
                "m/s",
                2,
                Hydraulics.USUAL_VELOCITY_M_PER_S,
                hydraulics.pipesBy(PipeLoad::velocityMPerS),
                load -> pipe(load).velocityMPerS(),
                EdgeLoad::hour);
        gradient = new Peak(
                "gradient",
                "highestPaPerM",
                "Pressure drop",
                "Pa/m",
                0,
                Hydraulics.USUAL_GRADIENT_PA_PER_M,
                hydraulics.pipesBy(PipeLoad::gradientPaPerM),
                load -> pipe(load).gradientPaPerM(),
                EdgeLoad::hour);
        head = new Peak(
                "pumpHead",
                "highestKpa",
                "Pump head",
                "kPa",
                0,
                Hydraulics.USUAL_HEAD_KPA,
                hydraulics.pumps(),
                load -> pump(load).headKpa(),
                load -> pump(load).hour());
    }

    private static PipeLoad pipe(EdgeLoad load) {
        return Objects.requireNonNull(load.pipe());
    }

    private static PumpDuty pump(EdgeLoad load) {
        return Objects.requireNonNull(load.pump());
    }

    /** Those that any edge has. */
    private List<Peak> peaks() {
        return Stream.of(velocity, gradient, head)
                .filter(peak -> !peak.ranked.isEmpty())
                .toList();
    }

    public void write(JsonOutput json) throws IOException {
        json.writeObjectFieldStart("hydraulics");
        for (Peak peak : peaks()) {
            EdgeLoad first = peak.ranked.get(0);
            json.writeObjectFieldStart(peak.key);
            json.number(peak.valueKey, peak.value.applyAsDouble(first));
            json.writeStringField("id", first.id());
            json.writeNumberField("hour", peak.hour.applyAsInt(first) + 1);
            json.number("limit", peak.limit);
            json.writeNumberField("beyondLimit", peak.beyondLimit());
            json.writeEndObject();
        }
        if (path != null) {
            json.writeObjectFieldStart("criticalPath");
            json.writeNumberField("hour", path.hour() + 1);
            json.number("lossKpa", path.lossKpa());
            json.number("lengthM", path.lengthM());
            json.writeArrayFieldStart("edges");
            for (CriticalPath.Step step : path.steps()) {
                json.writeStartObject();
                json.writeStringField("id", step.edge().id());
                json.number("dropKpa", step.dropKpa());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    /** Empty if no flow loses any pressure. */
    public String describe() {
        if (path == null) {
            return "";
        }
        TextTable table = new TextTable("<><>");
        table.add("Hydraulics", "Highest", "At", "Hour");
        for (Peak peak : peaks()) {
            EdgeLoad first = peak.ranked.get(0);
            table.add(
                    peak.title + ", " + peak.unit,
                    fixed(peak.value.applyAsDouble(first), peak.decimals),
                    first.id(),
                    String.valueOf(peak.hour.applyAsInt(first) + 1));
        }
        table.add("Critical path, kPa", fixed(path.lossKpa(), 0), path.pump().id(), String.valueOf(path.hour() + 1));
        return table.toString();
    }

    /** One for each figure that passes its usual limit. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (Peak peak : peaks()) {
            int count = peak.beyondLimit();
            if (count > 0) {
                EdgeLoad first = peak.ranked.get(0);
                String noun = peak.equals(head) ? "pump" : "pipe";
                warnings.add(peak.title + " is above the usual " + peak.shown(peak.limit) + " in "
                        + counted(count, noun, noun + "s") + ", and reaches "
                        + peak.shown(peak.value.applyAsDouble(first)) + " in " + first.id()
                        + ". Choose wider pipes or a lower maxFlowKgPerS; " + HydraulicsFile.NAME + " has each " + noun
                        + ".");
            }
        }
        return warnings;
    }
}
