package org.anergy.cli;

import static org.anergy.cli.Flags.require;

import java.util.List;
import org.anergy.fit.HeatPumpFit;
import org.anergy.fit.OperatingPoint;
import org.anergy.input.InputException;
import org.anergy.input.Range;
import org.anergy.physics.CarnotHeatPump;
import org.anergy.physics.HeatTransfer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that describe a heat pump by its fraction of Carnot's COP. */
final class CarnotFlags {
    private static final double WATER_KJ_PER_KG_K = 4.186;

    @Option(names = "--carnot-fraction", required = true, paramLabel = "F", description = "Its COP over Carnot's.")
    private double carnotFraction;

    @Option(names = "--condensing-c", required = true, paramLabel = "C", description = "Where it condenses.")
    private double condensingC;

    @Option(names = "--max-power-kw", required = true, paramLabel = "KW", description = "Its largest electric power.")
    private double maxPowerKw;

    @Option(names = "--min-load", paramLabel = "F", description = "Its smallest power over that. Default: 0.1.")
    private double minLoad = 0.1;

    @Option(names = "--min-inlet-c", required = true, paramLabel = "C", description = "The coldest inlet to fit.")
    private double minInletC;

    @Option(names = "--max-inlet-c", required = true, paramLabel = "C", description = "The warmest inlet to fit.")
    private double maxInletC;

    @Option(names = "--evaporator-kw-per-k", required = true, paramLabel = "UA", description = "The evaporator's UA.")
    private double evaporatorKwPerK;

    @Option(
            names = "--flow-kg-per-s",
            paramLabel = "M",
            description = "The water through the evaporator. Default: so much that it hardly cools.")
    private @Nullable Double flowKgPerS;

    /** The machine's points over the range that the flags give. */
    List<OperatingPoint> points() {
        require("--carnot-fraction", carnotFraction, Range.EFFICIENCY);
        require("--condensing-c", condensingC, Range.CELSIUS);
        require("--max-power-kw", maxPowerKw, Range.POSITIVE);
        require("--min-load", minLoad, Range.EFFICIENCY);
        require("--min-inlet-c", minInletC, Range.CELSIUS);
        require("--max-inlet-c", maxInletC, Range.CELSIUS);
        require("--evaporator-kw-per-k", evaporatorKwPerK, Range.POSITIVE);
        if (minInletC >= maxInletC || maxInletC >= condensingC) {
            throw new InputException("--min-inlet-c must be below --max-inlet-c, and that below --condensing-c.");
        }
        double conductanceKwPerK = evaporatorKwPerK;
        if (flowKgPerS != null) {
            require("--flow-kg-per-s", flowKgPerS, Range.POSITIVE);
            conductanceKwPerK = HeatTransfer.effectiveConductance(evaporatorKwPerK, flowKgPerS * WATER_KJ_PER_KG_K);
        }
        CarnotHeatPump machine = new CarnotHeatPump(carnotFraction, condensingC, conductanceKwPerK);
        if (machine.heatKw(maxPowerKw, minInletC) <= maxPowerKw) {
            throw new InputException("At --min-inlet-c this machine makes less heat than it takes power. "
                    + "Raise --carnot-fraction, or lower --condensing-c.");
        }
        return HeatPumpFit.sample(machine, minLoad * maxPowerKw, maxPowerKw, minInletC, maxInletC);
    }
}
