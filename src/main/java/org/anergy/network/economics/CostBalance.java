package org.anergy.network.economics;

import static org.anergy.network.economics.CycleCosts.GJ_PER_KWH;

import java.util.ArrayList;
import java.util.List;
import org.anergy.physics.ammonia.Cycle;
import org.anergy.physics.ammonia.CycleExergy;
import org.anergy.physics.ammonia.CycleExergy.Component;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;

/**
 * The cost of each stream, by table 6 of Braccio et al. What leaves a component costs as much as what enters
 * it, plus the component's capital and maintenance. Where two streams leave, one more rule shares the cost. Cooling
 * water is free, so the products bear the whole cost.
 *
 * <p>A flow of exergy is one of the cycle's 17 streams, by its number, or one of the constants below.
 */
public final class CostBalance {
    private static final int SHAFT = Cycle.STATES + 1;
    private static final int GENERATED = SHAFT + 1;
    private static final int PUMP_WORK = GENERATED + 1;
    private static final int COOLING = PUMP_WORK + 1;
    private static final int DESORBER_HEAT = COOLING + 1;
    private static final int SUPERHEATER_HEAT = DESORBER_HEAT + 1;
    private static final int FLOWS = SUPERHEATER_HEAT;

    private final CycleCosts costs;
    private final CycleExergy exergy;
    /** By flow, from 1. */
    private final double[] kw = new double[FLOWS + 1];
    /** By flow, from 0. */
    private final double[] perHour;

    /**
     * A component's part in the costs, by equations 31 to 35. One that only serves the others, such as a valve, has no
     * product: the price of that is NaN, and its fuel has the mean price of what flows in.
     *
     * @param capitalPerHour with maintenance
     */
    public record Share(
            double fuelKw,
            double productKw,
            double destroyedKw,
            double lostKw,
            double fuelPerGj,
            double productPerGj,
            double capitalPerHour) {
        public double destroyedPerHour() {
            return GJ_PER_KWH * fuelPerGj * destroyedKw;
        }

        public double lostPerHour() {
            return GJ_PER_KWH * fuelPerGj * lostKw;
        }

        /** The exergoeconomic factor: near 1 a cheaper component may pay, and near 0 a better one. */
        public double factor() {
            return capitalPerHour / (capitalPerHour + destroyedPerHour() + lostPerHour());
        }

        /** With another price for what it destroys and loses. The paper's table 8 takes that of the driving heat. */
        public Share withFuelAt(double perGj) {
            return new Share(fuelKw, productKw, destroyedKw, lostKw, perGj, productPerGj, capitalPerHour);
        }
    }

    /** The flows whose sums are a component's fuel and its product. A negative number subtracts that flow. */
    private record Purpose(List<Integer> fuel, List<Integer> product) {}

    /** The factors of the flows' hourly costs, and what their sum must be. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Equation(double[] factors, double perHour) {}

    public CostBalance(Cycle cycle, CycleCosts costs) {
        this.costs = costs;
        exergy = new CycleExergy(cycle);
        for (int number = 1; number <= Cycle.STATES; number++) {
            kw[number] = exergy.stream(number).totalKw();
        }
        kw[SHAFT] = cycle.shaftKw();
        kw[GENERATED] = cycle.generatorKw();
        kw[PUMP_WORK] = cycle.pumpKw();
        kw[COOLING] = exergy.coolingKw();
        kw[SUPERHEATER_HEAT] = exergy.superheaterFuelKw();
        kw[DESORBER_HEAT] = exergy.fuelKw() - kw[SUPERHEATER_HEAT];
        List<Equation> equations = equations();
        perHour = new QRDecomposition(new Array2DRowRealMatrix(
                        equations.stream().map(Equation::factors).toArray(double[][]::new)))
                .getSolver()
                .solve(new ArrayRealVector(
                        equations.stream().mapToDouble(Equation::perHour).toArray()))
                .toArray();
    }

    /** Table 4, but that the subcooler's fuel is the cold vapour, as its rule in table 6 implies. */
    private static Purpose purpose(Component component) {
        return switch (component) {
            case ABSORBER -> new Purpose(List.of(17, 6, -1), List.of());
            case CONDENSER -> new Purpose(List.of(8, -9), List.of());
            case DESORBER -> new Purpose(List.of(DESORBER_HEAT), List.of(7, 4, -3));
            case EVAPORATOR -> new Purpose(List.of(11, -12), List.of(COOLING));
            case SOLUTION_EXCHANGER -> new Purpose(List.of(4, -5), List.of(3, -2));
            case SUBCOOLER -> new Purpose(List.of(12, -13), List.of(10, -9));
            case SUPERHEATER -> new Purpose(List.of(SUPERHEATER_HEAT), List.of(15, -14));
            case TURBINE -> new Purpose(List.of(15, -16), List.of(SHAFT));
            case GENERATOR -> new Purpose(List.of(SHAFT), List.of(GENERATED));
            case PUMP -> new Purpose(List.of(PUMP_WORK), List.of(2, -1));
            case SOLUTION_VALVE -> new Purpose(List.of(5, -6), List.of());
            case REFRIGERANT_VALVE -> new Purpose(List.of(10, -11), List.of());
            case MIXER -> new Purpose(List.of(13, 16, -17), List.of());
        };
    }

    private List<Equation> equations() {
        List<Equation> equations = new ArrayList<>();
        for (Component component : Component.values()) {
            double[] factors = new double[FLOWS];
            purpose(component).product().forEach(flow -> factors[Math.abs(flow) - 1] += Math.signum(flow));
            purpose(component).fuel().forEach(flow -> factors[Math.abs(flow) - 1] -= Math.signum(flow));
            equations.add(new Equation(factors, capitalPerHour(component)));
        }
        for (int heat : List.of(DESORBER_HEAT, SUPERHEATER_HEAT)) {
            double[] factors = new double[FLOWS];
            factors[heat - 1] = 1;
            equations.add(new Equation(factors, GJ_PER_KWH * costs.heatPerGj() * kw[heat]));
        }
        // The vapour divides at one price, and a stream that gives up exergy keeps its price.
        equations.addAll(List.of(
                samePrice(7, 8),
                samePrice(7, 14),
                samePrice(4, 5),
                samePrice(11, 12),
                samePrice(12, 13),
                samePrice(15, 16),
                samePrice(SHAFT, PUMP_WORK)));
        // In the desorber, (C7 - C3) / (E7 - E3) = (C4 - C3) / (E4 - E3).
        double[] factors = new double[FLOWS];
        factors[7 - 1] = (kw[4] - kw[3]) / kw[3];
        factors[4 - 1] = (kw[3] - kw[7]) / kw[3];
        factors[3 - 1] = (kw[7] - kw[4]) / kw[3];
        equations.add(new Equation(factors, 0));
        return equations;
    }

    private Equation samePrice(int one, int other) {
        double[] factors = new double[FLOWS];
        factors[one - 1] = kw[other] / (kw[one] + kw[other]);
        factors[other - 1] = -kw[one] / (kw[one] + kw[other]);
        return new Equation(factors, 0);
    }

    private double capitalPerHour(Component component) {
        return costs.perHour(costs.investment(exergy.cycle(), component));
    }

    /** Of one of the 17 streams, counted from 1. */
    public double streamPerHour(int number) {
        return perHour[number - 1];
    }

    public double streamPerGj(int number) {
        return perGj(List.of(number));
    }

    public double coolingPerHour() {
        return perHour[COOLING - 1];
    }

    /** Of all that is generated, less what the pump is charged for its part. */
    public double netElectricityPerHour() {
        return perHour(List.of(GENERATED, -PUMP_WORK));
    }

    public Share share(Component component) {
        Purpose purpose = purpose(component);
        double productKw = kw(purpose.product());
        List<Integer> priced = purpose.product().isEmpty()
                ? purpose.fuel().stream().filter(flow -> flow > 0).toList()
                : purpose.fuel();
        return new Share(
                kw(purpose.fuel()),
                productKw,
                exergy.destroyedKw(component),
                exergy.lossKw(component),
                perGj(priced),
                productKw > 0 ? perGj(purpose.product()) : Double.NaN,
                capitalPerHour(component));
    }

    private double kw(List<Integer> flows) {
        return flows.stream()
                .mapToDouble(flow -> Math.signum(flow) * kw[Math.abs(flow)])
                .sum();
    }

    private double perHour(List<Integer> flows) {
        return flows.stream()
                .mapToDouble(flow -> Math.signum(flow) * perHour[Math.abs(flow) - 1])
                .sum();
    }

    private double perGj(List<Integer> flows) {
        return perHour(flows) / (GJ_PER_KWH * kw(flows));
    }
}
