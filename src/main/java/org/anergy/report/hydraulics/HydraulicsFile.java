package org.anergy.report.hydraulics;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.anergy.analysis.hydraulics.EdgeLoad;
import org.anergy.analysis.hydraulics.EdgeLoad.PipeLoad;
import org.anergy.analysis.hydraulics.EdgeLoad.PumpDuty;
import org.anergy.analysis.hydraulics.Hydraulics;
import org.anergy.report.format.CellText;
import org.anergy.report.format.Decimals;
import org.anergy.report.format.NumberColumn;

/** Writes {@code hydraulics.csv}: a row for each edge, with the most that the year asks of it. */
public final class HydraulicsFile {
    public static final String NAME = "hydraulics.csv";

    /**
     * A column after the edge's id.
     *
     * @param value NaN for an empty cell
     */
    public record Figure(String name, String meaning, ToDoubleFunction<EdgeLoad> value) {}

    public static final List<Figure> FIGURES = List.of(
            new Figure("max_flow_kg_s", "The edge's highest flow, either way.", EdgeLoad::flowKgPerS),
            new Figure(
                    "max_flow_hour",
                    "The first hour with that flow.",
                    load -> load.flowKgPerS() > 0 ? load.hour() + 1 : Double.NaN),
            new Figure("max_drop_kpa", "Its pressure drop at that flow.", EdgeLoad::dropKpa),
            ofPipe("length_m", "A pipe's length.", PipeLoad::lengthM),
            ofPipe("diameter_m", "Its inner diameter.", PipeLoad::diameterM),
            ofPipe("max_velocity_m_s", "Its highest velocity.", PipeLoad::velocityMPerS),
            ofPipe("max_gradient_pa_m", "Its highest pressure drop a metre.", PipeLoad::gradientPaPerM),
            ofPipe(
                    "hours_beyond_limits",
                    "The hours in which either is above the usual limit.",
                    PipeLoad::hoursBeyondLimits),
            ofPump("pump_head_kpa", "The highest head that the edge's pump needs.", PumpDuty::headKpa),
            ofPump("pump_head_m", "The same as a column of the fluid.", PumpDuty::headM),
            ofPump("pump_flow_kg_s", "The flow at that head.", PumpDuty::flowKgPerS),
            ofPump("pump_hour", "The hour of that head.", duty -> duty.hour() + 1));

    private static final int DECIMALS = 4;

    private HydraulicsFile() {}

    private static Figure ofPipe(String name, String meaning, ToDoubleFunction<PipeLoad> value) {
        return new Figure(name, meaning, load -> load.pipe() == null ? Double.NaN : value.applyAsDouble(load.pipe()));
    }

    private static Figure ofPump(String name, String meaning, ToDoubleFunction<PumpDuty> value) {
        return new Figure(name, meaning, load -> load.pump() == null ? Double.NaN : value.applyAsDouble(load.pump()));
    }

    public static void write(Hydraulics hydraulics, Writer out) throws IOException {
        List<String> headings = new ArrayList<>(List.of("id"));
        FIGURES.forEach(figure -> headings.add(figure.name()));
        NumberColumn.writeLine(headings, out);
        for (EdgeLoad load : hydraulics.edges()) {
            List<String> cells = new ArrayList<>(List.of(CellText.of(load.id())));
            for (Figure figure : FIGURES) {
                StringBuilder cell = new StringBuilder();
                Decimals.append(cell, figure.value().applyAsDouble(load), DECIMALS);
                cells.add(cell.toString());
            }
            NumberColumn.writeLine(cells, out);
        }
    }
}
