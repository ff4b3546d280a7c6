package org.anergy.network.economics;

import static org.anergy.network.economics.SizeFunction.fixed;
import static org.anergy.network.economics.SizeFunction.power;

import java.util.Arrays;
import org.anergy.physics.ammonia.Cycle;
import org.anergy.physics.ammonia.CycleExergy;
import org.anergy.physics.ammonia.CycleExergy.Component;

/**
 * What a power and cooling cycle costs to own and to drive.
 *
 * @param heatPerGj the price of the driving heat's exergy
 * @param maintenanceShare of the investment, each year
 * @param leastTurbineKw a smaller turbine costs as much as this one, having only fewer nozzles
 * @param exchanger over the area in m2; the other three are over their power in kW
 */
public record CycleCosts(
        double heatPerGj,
        double interestRate,
        int years,
        double hoursPerYear,
        double maintenanceShare,
        double leastTurbineKw,
        SizeFunction exchanger,
        SizeFunction turbine,
        SizeFunction generator,
        SizeFunction pump) {

    /** Section 4.1 and table 5 of Braccio et al., in dollars of 2021 by their plant cost indices, with waste heat. */
    public static final CycleCosts PUBLISHED = new CycleCosts(
            0,
            0.1,
            20,
            8000,
            0.06,
            10,
            fixed(130).plus(564, 0.67),
            power(4405 * 700.0 / 468, 0.7),
            power(1e7 / Math.pow(1.6e5, 0.7) * 700 / 389, 0.7),
            power(1120 * 700.0 / 468, 0.8));

    public static final double GJ_PER_KWH = 0.0036;

    /** Valves and pipes cost nothing. */
    public double investment(Cycle cycle, Component component) {
        return switch (component) {
            case TURBINE -> turbine.at(Math.max(leastTurbineKw, cycle.shaftKw()));
            case GENERATOR -> generator.at(cycle.generatorKw());
            case PUMP -> pump.at(cycle.pumpKw());
            case SOLUTION_VALVE, REFRIGERANT_VALVE, MIXER -> 0;
            default -> exchanger.at(cycle.machine().plates(component.surface()).areaM2());
        };
    }

    /** An investment's annuity and maintenance, for each hour of running. */
    public double perHour(double investment) {
        double recovery = interestRate == 0 ? 1.0 / years : interestRate / (1 - Math.pow(1 + interestRate, -years));
        return investment * (recovery + maintenanceShare) / hoursPerYear;
    }

    /** All capital, maintenance and heat, which the two products bear between them. */
    public double perHour(Cycle cycle) {
        return GJ_PER_KWH * heatPerGj * new CycleExergy(cycle).fuelKw()
                + perHour(Arrays.stream(Component.values())
                        .mapToDouble(component -> investment(cycle, component))
                        .sum());
    }

    /** That over the exergy of the cooling and the net electricity. {@link CostBalance} shares it between the two. */
    public double productsPerGj(Cycle cycle) {
        return perHour(cycle) / (GJ_PER_KWH * new CycleExergy(cycle).productsKw());
    }
}
