package org.anergy.planning.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.planning.days.TimeMethod;
import org.anergy.planning.days.TimeSteps;
import org.anergy.planning.days.TypicalDays;
import org.anergy.solver.Expression;
import org.anergy.solver.LinearModel;
import org.anergy.solver.Solution;

/** The model under construction, and what every family of constraints needs to add to it. */
public final class Formulation {
    public final LinearModel model = new LinearModel();
    public final Network network;
    public final TimeSteps steps;
    final Resolution resolution;
    final Routing routing;
    public final Names names;

    /** The objective proper, without penalties and tie-breaks. */
    final Expression claimed = new Expression();

    /** The objective when the backups serve all demand. */
    double baseline;

    /** The binaries other than directions. */
    final List<Switch> switches = new ArrayList<>();

    /** What a kWh of each carrier adds to the objective in each step. */
    public final double[] electricityPerKwh;

    public final double[] gasPerKwh;

    /** The scale of penalties and tie-breaks: the most that a bought kWh weighs, or 1 where all are free. */
    final double dearestPerKwh;

    private double demandKwh;
    private final TimeSteps typicalSteps;
    private final Map<Choice, Integer> binaries = new HashMap<>();

    Formulation(
            Network network,
            Objective objective,
            TypicalDays days,
            Resolution resolution,
            Routing routing,
            boolean named) {
        this.network = network;
        this.routing = routing;
        names = new Names(model, named);
        typicalSteps = days.steps(resolution.stepsPerDay());
        steps = resolution.method() == TimeMethod.M2 ? days.ungrouped().steps(resolution.stepsPerDay()) : typicalSteps;
        this.resolution = resolution;
        electricityPerKwh = steps.means(hour -> objective.perKwh(network.electricity(), hour));
        gasPerKwh = steps.means(hour -> objective.perKwh(network.gas(), hour));
        double dearest = DoubleStream.concat(Arrays.stream(electricityPerKwh), Arrays.stream(gasPerKwh))
                .map(Math::abs)
                .max()
                .orElse(0);
        dearestPerKwh = dearest > 0 ? dearest : 1;
    }

    public double specificHeat() {
        return network.fluid().specificHeatKjPerKgK();
    }

    public double spanK() {
        return aboveMinK(network.fluid().maxC());
    }

    public double aboveMinK(double temperatureC) {
        return temperatureC - network.fluid().minC();
    }

    /** A new variable from 0 to the given bound. */
    public int upTo(String name, double upper) {
        return between(name, 0, upper);
    }

    int between(String name, double lower, double upper) {
        return names.variable(model.addVariable(lower, upper, 0), name);
    }

    /** Whether a unit is on or off for a whole step, and cannot run for a share of it. */
    public boolean wholeSteps() {
        return resolution.hourly() || routing.fixesFlows();
    }

    /** The present section's binary, which the steps of one typical step share. */
    int binary(String name) {
        Names.Section section = names.section();
        int typicalStep =
                section.step() == Names.YEAR ? Names.YEAR : typicalSteps.stepOf(steps.firstHour(section.step()));
        return binaries.computeIfAbsent(
                new Choice(section.owner(), section.family(), typicalStep),
                key -> names.variable(model.addBinary(0), name));
    }

    /** Counts a power in the objective for all the hours of a step. */
    public void buy(int step, double perKwh, int powerKw) {
        claimed.add(perKwh * steps.hours(step), powerKw);
        model.addCost(perKwh * steps.hours(step), Expression.of(powerKw));
    }

    /** The present section's binary, which rounding sets where the evidence is positive and clears elsewhere. */
    public int addSwitch(String name, Expression evidenceKw) {
        return addSwitch(name, evidenceKw, 0, false);
    }

    public int addSwitch(String name, Expression evidenceKw, double thresholdKw, boolean onWhenIdle) {
        int variable = binary(name);
        switches.add(new Switch(
                variable,
                names.section().family(),
                steps.hours(names.section().step()),
                evidenceKw,
                thresholdKw,
                onWhenIdle));
        return variable;
    }

    /** A new variable for {@code c m θ}: exact where the flow is given, and else in its envelope. */
    int enthalpy(String name, Expression flowKgPerS, double maxFlowKgPerS, int temperature, double minK, double maxK) {
        double maxRate = specificHeat() * maxFlowKgPerS;
        if (!routing.fixesFlows()) {
            return product(name, new Expression().add(specificHeat(), flowKgPerS), maxRate, temperature, minK, maxK);
        }
        int enthalpy = between(name, maxRate * minK, maxRate * maxK);
        model.addEqual(Expression.of(enthalpy).add(-maxRate, temperature), 0);
        return enthalpy;
    }

    /** {@code excess ≤ 0} while the binary is 1, where {@code largest} is the most that the excess can be. */
    public void whileOn(int binary, Expression excess, double largest) {
        if (largest > 0) {
            model.addAtMost(new Expression().add(1, excess).add(largest, binary), largest);
        }
    }

    /**
     * A new variable {@code w} in McCormick's envelope of {@code x y}, for {@code 0 ≤ x ≤ X} and {@code L ≤ y ≤ U}.
     *
     * <pre>
     * L x ≤ w ≤ U x
     * U x + X (y − U) ≤ w ≤ L x + X (y − L)
     * </pre>
     */
    public int product(String name, Expression x, double maxX, int y, double minY, double maxY) {
        int product = between(name, Math.min(0, maxX * minY), Math.max(0, maxX * maxY));
        if (minY != 0) {
            model.addAtLeast(Expression.of(product).add(-minY, x), 0);
        }
        model.addAtMost(Expression.of(product).add(-maxY, x), 0);
        model.addAtLeast(Expression.of(product).add(-maxY, x).add(-maxX, y), -maxX * maxY);
        model.addAtMost(Expression.of(product).add(-minY, x).add(-maxX, y), -maxX * minY);
        return product;
    }

    /**
     * A binary in one step, and how to round it.
     *
     * @param evidenceKw positive where a fractional solution speaks for setting it
     * @param thresholdKw the evidence below which setting it may leave no solution
     * @param onWhenIdle its value without any evidence, and the one that is safe while nothing flows
     */
    record Switch(
            int variable, String family, int hours, Expression evidenceKw, double thresholdKw, boolean onWhenIdle) {}

    private record Choice(String owner, String family, int typicalStep) {}

    /** Whether the flows are given, and each conduit's limit is its flow. */
    public boolean fixesFlows() {
        return routing.fixesFlows();
    }

    /** The heat that the fluid has so far above a temperature. */
    public Expression excessKw(Conduit conduit, double limitK) {
        return new Expression().add(1, conduit.enthalpyKw).add(-specificHeat() * limitK, conduit.flowKgPerS);
    }

    /** Undoes the fixing of binaries. */
    void freeBinaries() {
        binaries.values().forEach(binary -> model.setBounds(binary, 0, 1));
    }

    /** Counts a demand in the baseline. */
    void addDemand(double kwh, double perKwh) {
        demandKwh += kwh;
        baseline += perKwh * kwh;
    }

    /** What the backups' mean kWh weighs; where they cost nothing, a thousandth of the dearest. */
    double baselinePerKwh() {
        return Math.max(1e-3 * dearestPerKwh, demandKwh > 0 ? baseline / demandKwh : 0);
    }

    /** Fixes every binary at its value in a solution. */
    void fixBinaries(Solution solution) {
        for (int binary : binaries.values()) {
            double value = Math.rint(solution.value(binary));
            model.setBounds(binary, value, value);
        }
    }
}
