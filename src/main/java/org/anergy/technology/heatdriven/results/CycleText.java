package org.anergy.technology.heatdriven.results;

import static org.anergy.report.format.Amounts.amount;
import static org.anergy.report.format.Amounts.fixed;
import static org.anergy.report.format.Amounts.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.anergy.network.economics.CostBalance;
import org.anergy.network.economics.CycleCosts;
import org.anergy.physics.ammonia.Cycle;
import org.anergy.physics.ammonia.CycleExergy;
import org.anergy.physics.ammonia.CycleExergy.Component;
import org.anergy.physics.ammonia.CycleMachine;
import org.anergy.physics.ammonia.State;
import org.anergy.physics.ammonia.StreamExergy;
import org.anergy.physics.ammonia.Surface;
import org.anergy.report.format.TextTable;

/** A solved power and cooling cycle, for a terminal. */
public final class CycleText {
    private static final List<String> PLACES = List.of(
            "rich solution, from absorber",
            "from pump",
            "to desorber",
            "poor solution, from desorber",
            "to valve",
            "to absorber",
            "vapour, from desorber",
            "cooling line, to condenser",
            "to subcooler",
            "to valve",
            "to evaporator",
            "to subcooler",
            "to mixer",
            "power line, to superheater",
            "to turbine",
            "to mixer",
            "vapour, to absorber");

    private final Cycle cycle;
    private final CycleCosts costs;
    private final CycleExergy exergy;
    private final CostBalance balance;

    public CycleText(Cycle cycle, CycleCosts costs) {
        this.cycle = cycle;
        this.costs = costs;
        exergy = new CycleExergy(cycle);
        balance = new CostBalance(cycle, costs);
    }

    /** The answer comes last, where a terminal leaves it in view. */
    public String describe() {
        return String.join(
                "\n", states(), streamCosts(), shares(), factors(), components(), balance(), performance(), prices());
    }

    /** The areas beside the given ones, under the keys that set them. */
    public String areasBeside(CycleMachine given) {
        TextTable table = new TextTable("<>>>");
        table.add("areaM2 of", "Given", "Sized", "Ratio");
        for (Surface surface : Surface.values()) {
            double givenM2 = given.plates(surface).areaM2();
            double sizedM2 = cycle.machine().plates(surface).areaM2();
            table.add(surface.key(), amount(givenM2), amount(sizedM2), fixed(sizedM2 / givenM2, 2));
        }
        return table.toString();
    }

    private String states() {
        TextTable table = new TextTable("><>>>>>>>");
        table.add("", "State", "C", "bar", "kJ/kg", "kJ/(kg K)", "kg/h", "Ammonia", "Vapour");
        for (int number = 1; number <= Cycle.STATES; number++) {
            State state = cycle.state(number);

            table.add(
                    String.valueOf(number),
                    place(number),
                    fixed(state.temperatureC(), 2),
                    fixed(state.pressureBar(), 2),
                    fixed(state.enthalpyKjPerKg(), 1),
                    fixed(state.entropyKjPerKgK(), 3),
                    fixed(3600 * cycle.flowKgPerS(number), 1),
                    fixed(state.ammonia(), 3),
                    fixed(state.vapour(), 3));
        }
        return table.toString();
    }

    private static String place(int number) {
        String place = PLACES.get(number - 1);
        return place.contains(",") ? place : "  " + place;
    }

    private static String name(Component component) {
        return component.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** Empty for a figure that has no meaning. */
    private static String cell(double value, int decimals) {
        return Double.isFinite(value) ? fixed(value, decimals) : "";
    }

    private String streamCosts() {
        TextTable table = new TextTable("><>>>>");
        table.add("", "Exergy of the stream", "Physical, kW", "Chemical, kW", "Cost/GJ", "Cost/h");
        for (int number = 1; number <= Cycle.STATES; number++) {
            StreamExergy stream = exergy.stream(number);
            table.add(
                    String.valueOf(number),
                    place(number),
                    fixed(stream.physicalKw(), 2),
                    fixed(stream.chemicalKw(), 1),
                    fixed(balance.streamPerGj(number), 2),
                    fixed(balance.streamPerHour(number), 2));
        }
        return table.toString();
    }

    private String shares() {
        TextTable table = new TextTable("<>>>>>");
        table.add(
                "Exergy of the component", "Fuel, kW", "Product, kW", "Lost, kW", "Fuel, cost/GJ", "Product, cost/GJ");
        for (Component component : Component.values()) {
            CostBalance.Share share = balance.share(component);
            table.add(
                    name(component),
                    fixed(share.fuelKw(), 3),
                    share.productKw() == 0 ? "" : fixed(share.productKw(), 3),
                    share.lostKw() == 0 ? "" : fixed(share.lostKw(), 3),
                    cell(share.fuelPerGj(), 2),
                    cell(share.productPerGj(), 2));
        }
        return table.toString();
    }

    private String factors() {
        TextTable table = new TextTable("<>>>>>>");
        table.add("", "At its fuel's price:", "", "", "At the heat's price:");
        table.add("Cost/h of what is", "destroyed", "lost", "Factor", "destroyed", "lost", "Factor");
        for (Component component : Component.values()) {
            List<String> cells = new ArrayList<>(List.of(name(component)));
            CostBalance.Share own = balance.share(component);
            for (CostBalance.Share share : List.of(own, own.withFuelAt(costs.heatPerGj()))) {
                cells.add(cell(share.destroyedPerHour(), 3));
                cells.add(share.lostKw() == 0 ? "" : cell(share.lostPerHour(), 3));
                cells.add(cell(share.factor(), 2));
            }
            table.add(cells.toArray(String[]::new));
        }
        return table + "The factor is the share of capital and maintenance in these costs.\n";
    }

    private String components() {
        TextTable table = new TextTable("<>>>>>");
        table.add("Component", "Duty, kW", "Destroyed, kW", "Share", "Investment", "Cost/h");
        double all = 0;
        for (Component component : Component.values()) {
            double dutyKw = dutyKw(component);
            double destroyedKw = exergy.destroyedKw(component);
            double investment = costs.investment(cycle, component);
            all += investment;
            table.add(
                    name(component),
                    dutyKw == 0 ? "" : fixed(dutyKw, 3),
                    fixed(destroyedKw, 3),
                    percent(destroyedKw / exergy.destroyedKw()),
                    dutyKw == 0 ? "" : fixed(investment, 0),
                    dutyKw == 0 ? "" : fixed(costs.perHour(investment), 3));
        }
        table.add("all", "", fixed(exergy.destroyedKw(), 3), "", fixed(all, 0), fixed(costs.perHour(all), 3));
        return table.toString();
    }

    private double dutyKw(Component component) {
        return switch (component) {
            case TURBINE -> cycle.shaftKw();
            case GENERATOR -> cycle.generatorKw();
            case PUMP -> cycle.pumpKw();
            case SOLUTION_VALVE, REFRIGERANT_VALVE, MIXER -> 0;
            default -> cycle.heatKw(component.surface());
        };
    }

    private String balance() {
        TextTable table = new TextTable("<>>");
        table.add("Exergy, with surroundings at " + fixed(cycle.sources().intermediateC(), 1) + " C", "kW", "Share");
        addExergy(table, "from the hot water", exergy.fuelKw());
        addExergy(table, "  as net electricity", cycle.netKw());
        addExergy(table, "  as cooling", exergy.coolingKw());
        addExergy(table, "  lost to the cooling water", exergy.lossKw());
        addExergy(table, "  destroyed", exergy.destroyedKw());
        addExergy(table, "  unexplained", exergy.imbalanceKw());
        return table.toString();
    }

    private void addExergy(TextTable table, String label, double kw) {
        table.add(label, fixed(kw, 3), percent(kw / exergy.fuelKw()));
    }

    private String performance() {
        TextTable table = new TextTable("<><");
        table.add("Cooling", amount(cycle.coolingKw()), "kW, leaving at " + fixed(cycle.chilledOutletC(), 1) + " C");
        table.add("Net electricity", amount(cycle.netKw()), "kW");
        table.add("Driving heat", amount(cycle.drivingKw()), "kW, leaving at " + fixed(cycle.hotOutletC(), 1) + " C");
        table.add("Vapour to cooling", percent(cycle.splitRatio()));
        table.add("Energy efficiency", percent((cycle.coolingKw() + cycle.netKw()) / cycle.drivingKw()));
        table.add("Exergy efficiency", percent(exergy.efficiency()));
        return table.toString();
    }

    private String prices() {
        double coolingPerHour = balance.coolingPerHour();
        double powerPerKwh = balance.netElectricityPerHour() / cycle.netKw();
        TextTable table = new TextTable("<>>>");
        table.add("Cost of", "a GJ of exergy", "a kWh of energy", "an hour");
        table.add(
                "cooling",
                amount(coolingPerHour / (CycleCosts.GJ_PER_KWH * exergy.coolingKw())),
                fixed(coolingPerHour / cycle.coolingKw(), 4),
                fixed(coolingPerHour, 3));
        table.add(
                "electricity",
                cycle.netKw() > 0 ? amount(powerPerKwh / CycleCosts.GJ_PER_KWH) : "",
                cycle.netKw() > 0 ? fixed(powerPerKwh, 4) : "",
                fixed(balance.netElectricityPerHour(), 3));
        table.add("both", amount(costs.productsPerGj(cycle)), "", fixed(costs.perHour(cycle), 3));
        return table.toString();
    }
}
