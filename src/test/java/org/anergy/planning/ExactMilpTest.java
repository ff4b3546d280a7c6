package org.anergy.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.anergy.network.Backup;
import org.anergy.network.Cluster;
import org.anergy.network.Demand;
import org.anergy.network.Field;
import org.anergy.network.GroundRule;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.Service;
import org.anergy.simulation.Figures;
import org.anergy.solver.BranchAndBound;
import org.anergy.solver.Expression;
import org.anergy.solver.LinearModel;
import org.anergy.solver.MilpLimits;
import org.anergy.solver.Solution;
import org.anergy.technology.exchanger.Exchanger;
import org.anergy.technology.heatpump.HeatPump;
import org.anergy.technology.tank.Tank;
import org.anergy.testing.NetworkBuilder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sets plans of one cluster on one field beside a MILP that is written out here, and solved to its optimum. */
class ExactMilpTest {
    private static final int HOURS = 16;

    /** More than any temperature difference times any capacity rate here, in kW. */
    private static final double BIG_KW = 1e4;

    private final LinearModel model = new LinearModel();

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
    void aPlanIsWithinATenthOfAPointOfTheBestAtItsFlows(long seed) {
        Network network = network(new SplittableRandom(seed));
        Plan plan = Plans.checked(network, Plans.settings(Objective.CO2, Plans.AMPLE, 1));
        writeModel(network, plan.schedule().flowKgPerS(network.clusters().get(0)));

        Solution exact = BranchAndBound.solve(model, new MilpLimits(0, Long.MAX_VALUE, Plans.AMPLE))
                .solution();

        Figures figures = plan.replay().figures();
        double pointKg = 1000 * figures.baselineEmissionsT() / 100;
        assertThat(exact.status()).isEqualTo(Solution.Status.OPTIMAL);
        assertThat(figures.saving()).isGreaterThan(0.1);
        assertThat(1000 * figures.emissionsT() / pointKg).isCloseTo(exact.objective() / pointKg, within(0.1));
    }

    /** A minimum load, a lossy tank, cooling that needs cold fluid, and too little of the ground's heat. */
    private static Network network(SplittableRandom random) {
        double tankKwh = random.nextDouble(30, 300);
        return new NetworkBuilder(HOURS)
                .cluster(
                        "C",
                        "warm",
                        "cold",
                        cluster -> cluster.heatPump(new HeatPump(25, random.nextDouble(0.2, 0.6), 4.5, 0.4, -4, 30, 2))
                                .exchanger(Service.LOW_COOLING, Exchanger.withFreeOutlet(60, 12, 15))
                                .tank(new Tank(tankKwh, tankKwh, 0.01, 0, 0.95, 0.95, 35, 55, 2))
                                .demandKw(
                                        Service.HEAT,
                                        random.doubles(HOURS, 0, 110).toArray())
                                .demandKw(
                                        Service.LOW_COOLING,
                                        random.doubles(HOURS, 0, 40).toArray()))
                .field("F", "cold", "warm")
                .field(
                        "F",
                        field -> field.activeLengthM(random.nextDouble(1500, 4000))
                                .wallRangeC(random.nextDouble(9, 12), 20))
                .electricityKgCo2PerKwh(random.doubles(HOURS, 0.05, 0.6).toArray())
                .groundRule(new GroundRule.Balanced(random.nextDouble(0.1, 0.6)))
                .build();
    }

    /** The equations of docs/method/model.md. */
    private void writeModel(Network network, double[] flowsKgPerS) {
        Cluster cluster = network.clusters().get(0);
        Field field = network.fields().get(0);
        Tank tank = Objects.requireNonNull(cluster.find(Tank.class));
        int[] levels = variables(0, tank.maxCapacityKwh());
        int[] extractions = variables(-BIG_KW, BIG_KW);
        Expression net = new Expression();
        for (int hour = 0; hour < HOURS; hour++) {
            Expression wall = new Expression().addConstant(field.undisturbedC(hour));
            for (int lag = 0; lag <= hour; lag++) {
                wall.add(field.stepResponseKPerKw(lag) - field.stepResponseKPerKw(lag + 1), extractions[hour - lag]);
            }
            model.addRow(field.minWallC(), wall, field.maxWallC());
            net.add(1, extractions[hour]);
            Expression heat = new Expression();
            Expression cooling = new Expression();
            double rate = Math.abs(flowsKgPerS[hour]) * network.fluid().specificHeatKjPerKgK();
            if (rate == 0) {
                model.setBounds(extractions[hour], 0, 0);
            } else {
                Expression inlet = new Expression()
                        .add(1, wall)
                        .add(1 / rate - 1 / field.conductanceKwPerK(rate), extractions[hour]);
                Expression drawn = addHeatPump(network, hour, rate, inlet, heat);
                addExchanger(cluster, rate, new Expression().add(1, inlet).add(-1 / rate, drawn), cooling);
                model.addEqual(Expression.of(extractions[hour]).add(-1, drawn).add(1, cooling), 0);
            }
            addTank(tank, levels[(hour + HOURS - 1) % HOURS], levels[hour], heat);
            serve(
                    cluster.demand(Service.HEAT),
                    hour,
                    heat,
                    network.gas().kgCo2PerKwh().at(hour));
            serve(
                    cluster.demand(Service.LOW_COOLING),
                    hour,
                    cooling,
                    network.electricity().kgCo2PerKwh().at(hour));
        }
        double toleranceKwh = 1000 * ((GroundRule.Balanced) network.groundRule()).toleranceMwh();
        model.addRow(-toleranceKwh, net, toleranceKwh);
    }

    /** Adds its heat to a sum, and returns what it draws from the fluid. */
    private Expression addHeatPump(Network network, int hour, double rate, Expression inlet, Expression sum) {
        HeatPump pump = Objects.requireNonNull(network.clusters().get(0).find(HeatPump.class));
        int on = model.addBinary(0);
        int power =
                model.addVariable(0, BIG_KW, network.electricity().kgCo2PerKwh().at(hour));
        int heat = model.addVariable(0, BIG_KW, 0);
        model.addAtLeast(Expression.of(power).add(-pump.minPowerKw(), on), 0);
        model.addAtMost(Expression.of(power).add(-pump.maxPowerKw(), on), 0);
        model.addAtMost(Expression.of(heat).add(-BIG_KW, on), 0);
        Expression offMap = Expression.of(heat)
                .add(-pump.heatPerPower(), power)
                .add(-pump.heatPerInletC(), inlet)
                .addConstant(-pump.heatOffsetKw());
        notPositiveWhile(on, offMap);
        notPositiveWhile(on, new Expression().add(-1, offMap));
        Expression drawn = Expression.of(heat).add(-1, power);
        double conductance = rate * (1 - Math.exp(-pump.evaporatorKwPerK() / rate));
        notPositiveWhile(
                on,
                new Expression()
                        .add(1, drawn)
                        .add(-conductance, inlet)
                        .addConstant(conductance * pump.minEvaporatingC()));
        model.addAtLeast(
                new Expression().add(1, inlet).add(-1 / rate, drawn),
                network.fluid().minC());
        sum.add(1, heat);
        return drawn;
    }

    private void addExchanger(Cluster cluster, double rate, Expression inlet, Expression sum) {
        Exchanger exchanger = Objects.requireNonNull(cluster.find(Exchanger.class));
        int on = model.addBinary(0);
        int cooling = model.addVariable(0, BIG_KW, 0);
        model.addAtMost(Expression.of(cooling).add(-exchanger.capacityKw(), on), 0);
        notPositiveWhile(on, new Expression().add(rate, inlet).addConstant(-rate * exchanger.maxInletC()));
        notPositiveWhile(on, Expression.of(cooling).add(rate, inlet).addConstant(-rate * exchanger.maxOutletC()));
        sum.add(1, cooling);
    }

    private void addTank(Tank tank, int before, int after, Expression sum) {
        double mostKw = tank.maxCapacityKwh() / tank.fullChargeHours();
        int charging = model.addBinary(0);
        int charge = model.addVariable(0, mostKw, 0);
        int discharge = model.addVariable(0, mostKw, 0);
        model.addAtMost(Expression.of(charge).add(-mostKw, charging), 0);
        model.addAtMost(Expression.of(discharge).add(mostKw, charging), mostKw);
        model.addEqual(
                Expression.of(after)
                        .add(tank.lossPerHour() - 1, before)
                        .add(-tank.chargeEfficiency(), charge)
                        .add(1 / tank.dischargeEfficiency(), discharge),
                0);
        sum.add(1, discharge).add(-1, charge);
    }

    private void serve(Demand demand, int hour, Expression supplied, double kgPerKwh) {
        Backup backup = demand.backup();
        int fromBackup = model.addVariable(0, backup.maxOutputKw(hour), kgPerKwh / backup.outputPerInput(hour));
        model.addEqual(Expression.of(fromBackup).add(1, supplied), demand.kw().at(hour));
    }

    private void notPositiveWhile(int on, Expression kw) {
        model.addAtMost(new Expression().add(1, kw).add(BIG_KW, on), BIG_KW);
    }

    private int[] variables(double min, double max) {
        return IntStream.range(0, HOURS)
                .map(hour -> model.addVariable(min, max, 0))
                .toArray();
    }
}
