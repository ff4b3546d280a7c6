package org.anergy.planning.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.anergy.network.Backup;
import org.anergy.network.Cluster;
import org.anergy.network.Demand;
import org.anergy.network.Fluid;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.physics.HeatTransfer;
import org.anergy.solver.Expression;
import org.anergy.solver.LinearModel;
import org.anergy.solver.LinearSolver;
import org.anergy.technology.heatpump.HeatPump;
import org.anergy.technology.heatpump.plan.HeatPumpEnvelope;
import org.anergy.technology.tank.Tank;
import org.anergy.testing.TestNetworks;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** The listed vertices must hold the optimum that a solver finds for the same hour, at prices of any sign. */
final class ChoicesTest {
    private static final Fluid FLUID = new Fluid(4, 1000, 0.001, 4, 24);
    private static final double RATE_KW_PER_K = 12;

    private final SplittableRandom random = new SplittableRandom(1);

    private record Prices(double power, double backup, double draw, double dissipated, double stored) {}

    @Test
    void theCheapestChoiceIsTheHoursOptimum() {
        for (int trial = 0; trial < 300; trial++) {
            HeatPump pump = new HeatPump(30, random.nextDouble(), 4, 3 * signed(), 40 * signed(), 10, 5 + 3 * signed());
            Demand demand = new Demand(
                    Series.of(random.nextDouble(150)), new Backup(1, random.nextDouble(60)), random.nextInt(2));
            Tank tank = new Tank(0, random.nextInt(3) * 100, 0, 0, 0.9, 0.8, 50, 90, 2);
            Prices prices = new Prices(signed(), signed(), signed(), random.nextDouble(), signed());
            Choices choices = new Choices(demand, tank.maxCapacityKwh() == 0 ? null : tank);
            choices.begin(demand.kw().at(0), demand.backup().maxOutputKw(0), prices.backup, prices.power, 0);
            Cluster cluster = TestNetworks.singleLoop(1)
                    .edge("C", edge -> edge.maxFlowKgPerS(RATE_KW_PER_K / 4))
                    .build()
                    .clusters()
                    .get(0);
            choices.allow(Objects.requireNonNull(new HeatPumpEnvelope().unit(pump, cluster, Service.HEAT, FLUID))
                    .supply(0, 4, 24));

            double listed = IntStream.range(0, choices.count)
                    .mapToDouble(choice -> choices.priced(choice, prices.draw, prices.dissipated)
                            - prices.stored * choices.storedKwh[choice])
                    .min()
                    .orElseThrow();
            double solved = IntStream.range(0, 4)
                    .mapToDouble(state -> optimum(state < 2 ? pump : null, state % 2 == 0, demand, tank, prices))
                    .min()
                    .orElseThrow();
            assertThat(listed).as("trial %d", trial).isCloseTo(solved, within(1e-4));
        }
    }

    private static double optimum(@Nullable HeatPump pump, boolean charges, Demand demand, Tank tank, Prices prices) {
        LinearModel model = new LinearModel();
        double demandKw = demand.kw().at(0);
        double storedShare = charges ? tank.chargeEfficiency() : -1 / tank.dischargeEfficiency();
        double maxRateKw = tank.maxCapacityKwh() / tank.fullChargeHours();
        Expression balance = new Expression()
                .add(1, model.addVariable(0, demand.backup().ratedOutputKw() + demandKw, prices.backup))
                .add(-1, model.addVariable(0, 1e4 * demand.dissipationShare(), prices.dissipated))
                .add(charges ? -1 : 1, model.addVariable(0, maxRateKw, -prices.stored * storedShare));
        if (pump != null) {
            int heat = model.addVariable(0, LinearModel.INFINITY, prices.draw);
            int power = model.addVariable(pump.minPowerKw(), pump.maxPowerKw(), prices.power - prices.draw);
            int inlet = model.addVariable(FLUID.minC(), FLUID.maxC(), 0);
            double evaporatorKwPerK = HeatTransfer.effectiveConductance(pump.evaporatorKwPerK(), RATE_KW_PER_K);
            model.addEqual(
                    Expression.of(heat).add(-pump.heatPerPower(), power).add(-pump.heatPerInletC(), inlet),
                    pump.heatOffsetKw());
            model.addAtMost(
                    Expression.of(heat).add(-1, power).add(-evaporatorKwPerK, inlet),
                    -evaporatorKwPerK * pump.minEvaporatingC());
            model.addAtMost(
                    Expression.of(heat).add(-1, power).add(-RATE_KW_PER_K, inlet), -RATE_KW_PER_K * FLUID.minC());
            balance.add(1, heat);
        }
        model.addEqual(balance, demandKw);
        return LinearSolver.solveLp(model).objective();
    }

    private double signed() {
        return random.nextDouble(-1, 1);
    }
}
