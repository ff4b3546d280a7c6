package org.anergy.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.anergy.input.InputException;
import org.anergy.network.Collector;
import org.anergy.network.Field;
import org.anergy.network.Fluid;
import org.anergy.network.GroundRule;
import org.anergy.network.Network;
import org.anergy.simulation.WallTemperatures;

/** What a field's history does to its limits and to the ground rule, before any plan adds to it. */
final class HistoryReview {
    /** The simulator's room for rounding. */
    private static final double ROUNDING_K = 0.02;

    private HistoryReview() {}

    /**
     * A sentence for each limit that a history has broken, or will break unless the plan works against it.
     *
     * @throws InputException if a history leaves a wall where no flow can bring it within its limits in time
     */
    static List<String> cautions(Network network) {
        List<String> cautions = new ArrayList<>();
        for (Field field : withHistory(network)) {
            requireReachable(field, network.fluid());
            breach(field, WallTemperatures.inHistory(field))
                    .ifPresent(breach -> cautions.add("The history of " + field.id() + " took its wall to " + breach
                            + ". Is it in kW, with extraction positive?"));
        }
        cautions.addAll(obstacles(network));
        return cautions;
    }

    /** A sentence for each rule that a field would break by resting, so that the plan has to work against it. */
    static List<String> obstacles(Network network) {
        List<String> obstacles = new ArrayList<>();
        GroundRule rule = network.groundRule();
        double[] noLoadKw = new double[network.hours()];
        for (Field field : withHistory(network)) {
            String opening = "Even if " + field.id() + " rests, its history ";
            double[] wallsC = WallTemperatures.inYear(field, noLoadKw, 1);
            breach(field, wallsC).ifPresent(breach -> obstacles.add(opening + "takes its wall to " + breach + "."));
            if (rule.years() > 1) {
                breach(field, WallTemperatures.inYear(field, noLoadKw, rule.years()))
                        .ifPresent(breach -> obstacles.add(
                                opening + "takes its wall in year " + rule.years() + " to " + breach + "."));
            }
            double driftK = wallsC[wallsC.length - 1] - field.undisturbedC(wallsC.length - 1);
            if (rule instanceof GroundRule.EndTemperature end && Math.abs(driftK) > end.toleranceK() + ROUNDING_K) {
                obstacles.add(opening
                        + String.format(
                                Locale.ROOT,
                                "leaves its wall %.2f K %s %s at the year's end, and the ground rule "
                                        + "allows %.2f K. The plan has to %s the ground to make up for it.",
                                Math.abs(driftK),
                                driftK < 0 ? "below" : "above",
                                field.collector() instanceof Collector.Loop ? "the undisturbed soil" : "undisturbedC",
                                end.toleranceK(),
                                driftK < 0 ? "warm" : "cool"));
            }
        }
        return obstacles;
    }

    private static List<Field> withHistory(Network network) {
        return network.fields().stream()
                .filter(field -> field.historyKw().hours() > 0)
                .toList();
    }

    /** In its first hour a wall moves furthest at full flow, with the fluid at one end of its range. */
    private static void requireReachable(Field field, Fluid fluid) {
        double restingC = WallTemperatures.inYear(field, new double[1], 1)[0];
        double pull = field.stepResponseKPerKw(1)
                * field.conductanceKwPerK(field.link().maxFlowKgPerS() * fluid.specificHeatKjPerKgK());
        double warmestC = Math.max(restingC, (restingC + pull * fluid.maxC()) / (1 + pull));
        double coldestC = Math.min(restingC, (restingC + pull * fluid.minC()) / (1 + pull));
        if (warmestC < field.minWallC() - ROUNDING_K || coldestC > field.maxWallC() + ROUNDING_K) {
            throw new InputException("The history of " + field.id() + " leaves its wall at "
                    + breach(field, new double[] {restingC}).orElseThrow()
                    + ", and no flow can bring it back in time. Is the history in kW, with extraction positive? "
                    + "If so, widen the limit.");
        }
    }

    /** The worst hour beyond a limit, as in {@code 7.10 C in hour 3, below minWallC (8.00 C)}. */
    private static Optional<String> breach(Field field, double[] wallsC) {
        IntToDoubleFunction beyondK =
                hour -> Math.max(field.minWallC() - wallsC[hour], wallsC[hour] - field.maxWallC());
        return IntStream.range(0, wallsC.length)
                .filter(hour -> beyondK.applyAsDouble(hour) > ROUNDING_K)
                .boxed()
                .max(Comparator.comparingDouble(beyondK::applyAsDouble))
                .map(hour -> {
                    boolean cold = wallsC[hour] < field.minWallC();
                    return String.format(
                            Locale.ROOT,
                            "%.2f C in hour %d, %s (%.2f C)",
                            wallsC[hour],
                            hour + 1,
                            cold ? "below minWallC" : "above maxWallC",
                            cold ? field.minWallC() : field.maxWallC());
                });
    }
}
