package org.anergy.analysis.hydraulics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import org.anergy.analysis.hydraulics.EdgeLoad.PipeLoad;
import org.anergy.analysis.hydraulics.EdgeLoad.PumpDuty;
import org.anergy.network.Branch;
import org.anergy.network.Edge;
import org.anergy.network.Fluid;
import org.anergy.network.Network;
import org.anergy.network.PressureDrop;
import org.anergy.schedule.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * The highest loads of a year on pipes and pumps.
 *
 * @param edges all that can carry a flow, in the network's order
 * @param criticalPath null if no flow loses any pressure
 */
public record Hydraulics(List<EdgeLoad> edges, @Nullable CriticalPath criticalPath) {
    /** Above this, a pipe begins to be noisy, and a pump that stops sends a hard surge through it. */
    public static final double USUAL_VELOCITY_M_PER_S = 2;

    /** Networks are laid out for 50 to 200 Pa/m; this leaves room for the steps between pipes' sizes. */
    public static final double USUAL_GRADIENT_PA_PER_M = 250;

    /** With the pressure at rest on top, a higher head nears the 600 kPa for which much plant in buildings is rated. */
    public static final double USUAL_HEAD_KPA = 400;

    private static final double GRAVITY_M_PER_S2 = 9.80665;

    /** A head below a millipascal is what rounding leaves of 0. */
    private static final double LEAST_HEAD_KPA = 1e-6;

    public static Hydraulics of(Network network, Schedule schedule) {
        List<Edge> edges = network.edges();
        PumpHeads heads = new PumpHeads(network, schedule);
        int[] pumps = heads.pumped();
        double[] headKpa = new double[edges.size()];
        int[] headHour = new int[edges.size()];
        double mostLossKpa = LEAST_HEAD_KPA;
        int criticalPump = -1;
        int criticalHour = 0;
        for (int hour = 0; hour < schedule.hours(); hour++) {
            heads.moveTo(hour);
            for (int pump : pumps) {
                if (heads.flowKgPerS(pump) > 0) {
                    double neededKpa = heads.headKpa(pump);
                    if (neededKpa > headKpa[pump]) {
                        headKpa[pump] = neededKpa;
                        headHour[pump] = hour;
                    }
                    double lossKpa = heads.circuitLossKpa(pump);
                    if (lossKpa > mostLossKpa) {
                        mostLossKpa = lossKpa;
                        criticalPump = pump;
                        criticalHour = hour;
                    }
                }
            }
        }
        List<EdgeLoad> loads = new ArrayList<>();
        for (int index = 0; index < edges.size(); index++) {
            Edge edge = edges.get(index);
            if (edge.link().maxFlowKgPerS() > 0) {
                double[] flowKgPerS = schedule.flowKgPerS(edge);
                PumpDuty duty = headKpa[index] > LEAST_HEAD_KPA
                        ? duty(headKpa[index], flowKgPerS, headHour[index], network.fluid())
                        : null;
                loads.add(load(edge, flowKgPerS, duty, network.fluid()));
            }
        }
        return new Hydraulics(
                List.copyOf(loads),
                criticalPump < 0 ? null : CriticalPath.through(criticalPump, criticalHour, edges, heads));
    }

    private static PumpDuty duty(double headKpa, double[] flowKgPerS, int hour, Fluid fluid) {
        double headM = 1000 * headKpa / (fluid.densityKgPerM3() * GRAVITY_M_PER_S2);
        return new PumpDuty(headKpa, headM, Math.abs(flowKgPerS[hour]), hour);
    }

    private static EdgeLoad load(Edge edge, double[] flowKgPerS, @Nullable PumpDuty duty, Fluid fluid) {
        int peak = 0;
        for (int hour = 1; hour < flowKgPerS.length; hour++) {
            peak = Math.abs(flowKgPerS[hour]) > Math.abs(flowKgPerS[peak]) ? hour : peak;
        }
        double mostKgPerS = Math.abs(flowKgPerS[peak]);
        PressureDrop drop = edge.link().pressureDrop();
        PipeLoad pipe = edge instanceof Branch && drop instanceof PressureDrop.Pipe sized
                ? pipeLoad(sized, flowKgPerS, mostKgPerS, fluid)
                : null;
        return new EdgeLoad(edge, mostKgPerS, peak, drop.kpa(mostKgPerS, fluid), pipe, duty);
    }

    private static PipeLoad pipeLoad(PressureDrop.Pipe pipe, double[] flowKgPerS, double mostKgPerS, Fluid fluid) {
        PressureDrop metre = new PressureDrop.Pipe(1, pipe.diameterM(), pipe.roughnessM());
        double kgPerM = fluid.densityKgPerM3() * Math.PI / 4 * pipe.diameterM() * pipe.diameterM();
        DoublePredicate isBeyond = flow ->
                flow / kgPerM > USUAL_VELOCITY_M_PER_S || 1000 * metre.kpa(flow, fluid) > USUAL_GRADIENT_PA_PER_M;
        long hoursBeyond = isBeyond.test(mostKgPerS)
                ? Arrays.stream(flowKgPerS).map(Math::abs).filter(isBeyond).count()
                : 0;
        return new PipeLoad(
                pipe.lengthM(), pipe.diameterM(), mostKgPerS / kgPerM, 1000 * metre.kpa(mostKgPerS, fluid), (int)
                        hoursBeyond);
    }

    /** The pipes with a flow, with the highest in some figure first. */
    public List<EdgeLoad> pipesBy(ToDoubleFunction<PipeLoad> figure) {
        return edges.stream()
                .filter(load -> load.pipe() != null && load.flowKgPerS() > 0)
                .sorted(Comparator.comparingDouble(load -> -figure.applyAsDouble(Objects.requireNonNull(load.pipe()))))
                .toList();
    }

    /** The edges whose pumps need a head, with the highest first. */
    public List<EdgeLoad> pumps() {
        return edges.stream()
                .filter(load -> load.pump() != null)
                .sorted(Comparator.comparingDouble(
                        load -> -Objects.requireNonNull(load.pump()).headKpa()))
                .toList();
    }
}
