package org.anergy.planning.bound;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.anergy.network.Fluid;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.anergy.planning.year.Deadline;
import org.anergy.technology.exchanger.Exchanger;
import org.anergy.technology.heatpump.HeatPump;
import org.anergy.technology.networkchiller.NetworkChiller;

/**
 * Narrows what an island can do in each hour. Demands limit the fields' loads, loads limit the walls, and walls limit
 * the inlets of heat pumps and exchangers, which limits the loads again. Each step holds for every plan.
 */
final class BoundTightening {
    /** Each round rules out a fraction of the hours that the one before did, so later ones gain next to nothing. */
    private static final int ROUNDS = 4;

    private final Network island;
    private final List<ServiceBound> units;
    private final List<FieldRange> fields;
    private final Set<String> fedByFields;
    private final double[] mostDrawKw;
    private final double[] leastDrawKw;
    private MaxHeatDraw appetite;

    private BoundTightening(Network island, List<ServiceBound> units, List<FieldRange> fields) {
        this.island = island;
        this.units = units;
        this.fields = fields;
        fedByFields = Pipework.fedByFields(island);
        mostDrawKw = new double[island.hours()];
        leastDrawKw = new double[island.hours()];
        appetite = new MaxHeatDraw(island.airTemperatureC());
    }

    /** Sets the units' supplies and narrows the fields' ranges. */
    static void narrow(Network island, List<ServiceBound> units, List<FieldRange> fields, Deadline deadline) {
        BoundTightening reach = new BoundTightening(island, units, fields);
        reach.supply();
        // Several fields can load each other, so their walls stay wide however often they are narrowed.
        int rounds = fields.size() != 1 ? 0 : reach.fedByFields.isEmpty() ? 1 : ROUNDS;
        for (int round = 0; round < rounds && !deadline.passed(); round++) {
            if (reach.appetite.burstKwh > 0) {
                fields.get(0).narrowWalls(reach.appetite);
            }
            fields.get(0).narrowWalls();
            reach.supply();
        }
    }

    private void supply() {
        Arrays.fill(mostDrawKw, 0);
        Arrays.fill(leastDrawKw, 0);
        appetite = new MaxHeatDraw(island.airTemperatureC());
        units.stream().filter(unit -> unit.service() == Service.HEAT).forEach(this::supplyHeat);
        double[] coldestC = new double[island.hours()];
        Arrays.setAll(coldestC, this::coldestFluidC);
        units.stream().filter(unit -> unit.service() != Service.HEAT).forEach(unit -> supplyCooling(unit, coldestC));
        for (int hour = 0; hour < island.hours(); hour++) {
            balance(hour);
        }
    }

    private void supplyHeat(ServiceBound unit) {
        HeatPump pump = unit.cluster().find(HeatPump.class);
        if (pump == null) {
            return;
        }
        Fluid fluid = island.fluid();
        boolean fed = fedByFields.contains(unit.cluster().id());
        Supply anyInlet = Supply.of(pump, fluid, maxRateKwPerK(unit), fluid.minC(), fluid.maxC());
        double[] mostKw = new double[island.hours()];
        for (int hour = 0; hour < island.hours(); hour++) {
            mostKw[hour] = offer(unit, hour, fed ? fromFields(pump, maxRateKwPerK(unit), hour) : anyInlet, Supply.NONE);
        }
        appetite.add(unit.cluster(), mostKw);
    }

    private Supply fromFields(HeatPump pump, double maxRateKwPerK, int hour) {
        double maxC = Double.NEGATIVE_INFINITY;
        for (FieldRange field : fields) {
            maxC = Math.max(maxC, field.maxOutletC(hour));
        }
        Fluid fluid = island.fluid();
        return Supply.of(pump, fluid, maxRateKwPerK, coldestOutletC(hour), Math.min(maxC, fluid.maxC()));
    }

    private double coldestOutletC(int hour) {
        double minC = Double.POSITIVE_INFINITY;
        for (FieldRange field : fields) {
            minC = Math.min(minC, field.minOutletC(hour));
        }
        return Math.max(minC, island.fluid().minC());
    }

    /** While no heat pump draws heat, no fluid that takes up heat is colder than the coldest wall. */
    private double coldestFluidC(int hour) {
        double coldestC = mostDrawKw[hour] > 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        for (FieldRange field : fields) {
            coldestC = Math.min(coldestC, field.passesWall() ? Double.NEGATIVE_INFINITY : field.minWallC[hour]);
        }
        return Math.max(coldestC, island.fluid().minC());
    }

    private void supplyCooling(ServiceBound unit, double[] coldestC) {
        Exchanger exchanger = unit.cluster().find(Exchanger.class, unit.service());
        NetworkChiller chiller = unit.cluster().find(NetworkChiller.class, unit.service());
        if (exchanger == null && chiller == null) {
            return;
        }
        Fluid fluid = island.fluid();
        Supply direct = Supply.NONE;
        Supply chilled = Supply.NONE;
        double chillerInletC = Double.NaN;
        boolean fedWhileChilling = fedByFields.contains(unit.cluster().id())
                && (unit.cluster().find(HeatPump.class) == null
                        || NetworkChiller.reverses(unit.cluster(), unit.service()));
        for (int hour = 0; hour < island.hours(); hour++) {
            if (hour == 0 || coldestC[hour] != coldestC[hour - 1]) {
                direct = exchanger == null
                        ? Supply.NONE
                        : Supply.of(exchanger, fluid, maxRateKwPerK(unit), coldestC[hour]);
            }
            if (chiller != null) {
                double inletC = fedWhileChilling ? Math.max(coldestC[hour], coldestOutletC(hour)) : coldestC[hour];
                if (inletC != chillerInletC) {
                    chilled = Supply.of(chiller, fluid, maxRateKwPerK(unit), inletC);
                    chillerInletC = inletC;
                }
            }
            offer(unit, hour, direct, chilled);
        }
    }

    /** Returns the most that the unit can then draw. */
    private double offer(ServiceBound unit, int hour, Supply supply, Supply chiller) {
        unit.setSupply(hour, supply, chiller);
        Choices choices = unit.choices(hour);
        double mostKw = 0;
        double leastKw = 0;
        for (int choice = 0; choice < choices.count; choice++) {
            mostKw = Math.max(mostKw, choices.drawKw[choice]);
            leastKw = Math.min(leastKw, choices.drawKw[choice]);
        }
        mostDrawKw[hour] += mostKw;
        leastDrawKw[hour] += leastKw;
        return mostKw;
    }

    /** A field gives what the clusters draw, less what the other fields give. */
    private void balance(int hour) {
        double allMinKw = 0;
        double allMaxKw = 0;
        for (FieldRange field : fields) {
            allMinKw += field.minKw[hour];
            allMaxKw += field.maxKw[hour];
        }
        for (FieldRange field : fields) {
            double othersMinKw = allMinKw - field.minKw[hour];
            double othersMaxKw = allMaxKw - field.maxKw[hour];
            field.maxKw[hour] = Math.min(field.maxKw[hour], mostDrawKw[hour] - othersMinKw);
            field.minKw[hour] = Math.max(field.minKw[hour], leastDrawKw[hour] - othersMaxKw);
        }
    }

    private double maxRateKwPerK(ServiceBound unit) {
        return unit.cluster().link().maxFlowKgPerS() * island.fluid().specificHeatKjPerKgK();
    }
}
