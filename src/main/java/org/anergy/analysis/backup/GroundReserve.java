package org.anergy.analysis.backup;

import java.util.ArrayList;
import java.util.List;
import org.anergy.network.Field;
import org.anergy.network.Fluid;
import org.anergy.network.GroundRule;
import org.anergy.network.Network;
import org.anergy.schedule.Schedule;
import org.anergy.simulation.FieldFigures;
import org.anergy.simulation.Figures;

/** How much more heat an island's fields could have given, or else taken, than a schedule asks of them. */
final class GroundReserve {
    /** A wall this close to a limit is held by it: plans keep a margin for the loads that they must forecast. */
    private static final double AT_LIMIT_K = 0.25;

    /** The same for a balance, as a share of the heat that the field gives and takes in the year. */
    private static final double AT_LIMIT_SHARE = 0.01;

    /** 1 for extraction and -1 for injection, so that one set of formulas serves both. */
    private final double sign;

    private final double fluidLimitC;
    private final List<Source> sources = new ArrayList<>();
    private final boolean usedUp;

    /** One field at its full flow, with the fall of its wall, inlet and outlet for each kW of one hour. */
    private final class Source {
        private final double[] extractionKw;
        private final double[] wallC;
        private final double wallLimitC;
        private final double wallKPerKw;
        private final double inletKPerKw;
        private final double outletKPerKw;

        Source(Field field, Fluid fluid, Schedule schedule) {
            double rateKwPerK = field.link().maxFlowKgPerS() * fluid.specificHeatKjPerKgK();
            extractionKw = schedule.extractionKw(field);
            wallC = schedule.wallC(field);
            wallLimitC = sign > 0 ? field.minWallC() : field.maxWallC();
            wallKPerKw = Math.max(Double.MIN_NORMAL, field.stepResponseKPerKw(1));
            inletKPerKw = wallKPerKw + 1 / field.conductanceKwPerK(rateKwPerK);
            outletKPerKw = Math.max(wallKPerKw, inletKPerKw - 1 / rateKwPerK);
        }

        double reserveKw(int hour, double outletC) {
            double unloadedC = wallC[hour] + wallKPerKw * extractionKw[hour];
            double mostKw = Math.min(
                    sign * (unloadedC - outletC) / outletKPerKw,
                    Math.min(
                            sign * (unloadedC - fluidLimitC) / inletKPerKw,
                            sign * (unloadedC - wallLimitC) / wallKPerKw));
            return Math.max(0, mostKw - sign * extractionKw[hour]);
        }
    }

    GroundReserve(Network network, List<Field> fields, Schedule schedule, Figures figures, boolean extracting) {
        sign = extracting ? 1 : -1;
        fluidLimitC = extracting ? network.fluid().minC() : network.fluid().maxC();
        boolean anyAtLimit = false;
        for (Field field : fields) {
            if (field.link().maxFlowKgPerS() > 0) {
                sources.add(new Source(field, network.fluid(), schedule));
            }
            for (FieldFigures year : figures.fields()) {
                anyAtLimit |= year.id().equals(field.id()) && atLimit(field, network, year);
            }
        }
        usedUp = anyAtLimit;
    }

    /** The further load that the fields could carry in this hour alone, with no outlet beyond the given one. */
    double reserveKw(int hour, double outletC) {
        double sumKw = 0;
        for (Source source : sources) {
            sumKw += source.reserveKw(hour, outletC);
        }
        return sumKw;
    }

    /** Whether the year takes a field as far in this direction as the ground rule or its wall limits allow. */
    boolean isUsedUp() {
        return usedUp;
    }

    private boolean atLimit(Field field, Network network, FieldFigures year) {
        GroundRule rule = network.groundRule();
        double roomK = sign > 0
                ? Math.min(year.wall().minC(), year.lastYearWall().minC()) - field.minWallC()
                : field.maxWallC()
                        - Math.max(year.wall().maxC(), year.lastYearWall().maxC());
        if (rule instanceof GroundRule.EndTemperature end) {
            double driftK = year.wall().endC() - field.undisturbedC(network.hours() - 1);
            roomK = Math.min(roomK, end.toleranceK() + sign * driftK);
        }
        return roomK < AT_LIMIT_K
                || (rule instanceof GroundRule.Balanced balanced
                        && balanced.toleranceMwh() - sign * year.netExtractionMwh()
                                <= AT_LIMIT_SHARE * (year.extractedMwh() + year.injectedMwh()));
    }
}
