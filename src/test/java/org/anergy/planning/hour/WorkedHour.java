package org.anergy.planning.hour;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.planning.buildings.StationPlant;
import org.anergy.planning.controls.ControlGraph;
import org.anergy.planning.hydraulics.EdgeGraph;
import org.anergy.planning.plant.Tariff;
import org.anergy.planning.unit.Places;
import org.anergy.technology.source.MediumExchanger;
import org.anergy.testing.NetworkBuilder;

/**
 * One hour, priced in kg of CO2 with no operating charges. A kg/s carries 4 kW/K. A kWh of electricity costs 0.1, and
 * one from a boiler 0.2 / 0.9. Each field's wall rests at the ground's temperature, and its heat is free.
 */
final class WorkedHour {
    static final double STEP_KG_PER_S = 0.01;
    static final double BOILER = 0.2 / 0.9;

    /** Of the first cluster. */
    static final int HEATING = Places.index(0, Service.HEAT);

    /** A field so long that the fluid leaves it at the wall's temperature. */
    static final double ENDLESS_M = 1e6;

    /** With their field, so many houses share a control. */
    static final int HOUSES = 13;

    final ControlGraph grid;
    final HourTerms terms;
    private final Network network;

    WorkedHour(NetworkBuilder builder) {
        this(builder, true);
    }

    WorkedHour(NetworkBuilder builder, boolean mayShare) {
        network = builder.build();
        grid = new ControlGraph(new EdgeGraph(network, STEP_KG_PER_S), mayShare);
        Tariff tariff = new Tariff(network, Objective.CO2);
        terms = new HourTerms(grid, network, tariff.typicalCost(), tariff.typicalPrice());
        for (int field = 0; field < terms.fields.size(); field++) {
            terms.fields.get(field).restingWallC = network.fields().get(field).undisturbedC(0);
            terms.fields.get(field).extractionCost.add(-1000, 0).add(1000, 0);
        }
        terms.moveTo(0, tariff.electricity(0));
        StationPlant.of(network, tariff, terms, Map.of(), null).forEach(plant -> plant.offer(0));
    }

    /** Cluster {@code C} from {@code warm} to {@code cold}, whose heat pump makes up to 250 kW at a COP of 5. */
    static NetworkBuilder house(double heatKw) {
        return new NetworkBuilder(1)
                .cluster("C", "warm", "cold", house -> house.heatPump(50, 0).demandKw(Service.HEAT, heatKw));
    }

    /** Adds field {@code F} from {@code cold} to {@code warm}. It has a UA of 1 kW/K for each 100 m. */
    static NetworkBuilder withField(NetworkBuilder network, double lengthM, double groundC) {
        return network.field("F", "cold", "warm")
                .field("F", field -> field.activeLengthM(lengthM).undisturbedC(groundC));
    }

    /** Adds source {@code S} from {@code cold} to {@code warm}, which needs 0.1 kW of electricity for each kW. */
    static NetworkBuilder withSource(NetworkBuilder network, double kwPerK, double mediumC) {
        Series unlimited = Series.of(Double.POSITIVE_INFINITY);
        return network.source(
                "S", "cold", "warm", new MediumExchanger(Series.of(mediumC), kwPerK, unlimited, unlimited, 0.1, 0));
    }

    /** Every unit runs, at a flow for each group. */
    Pattern pattern(double... flowsKgPerS) {
        return Pattern.allRunning(
                grid,
                Arrays.stream(flowsKgPerS)
                        .mapToInt(flow -> (int) Math.round(flow / STEP_KG_PER_S))
                        .toArray());
    }

    Dispatch atFlows(double... flowsKgPerS) {
        HourProgram program = new HourProgram(grid, terms);
        program.startHour();
        return feasible(program.atFixedFlows(pattern(flowsKgPerS), HourLpBuilder.STRICT));
    }

    Dispatch searchedFrom(Pattern start) {
        return feasible(new HourSearch(grid, terms)
                .solve(0, List.of(start), new SearchEffort(2, 10, 6, 0), new SplittableRandom(1)));
    }

    Dispatch byRules() {
        return feasible(new RuleControl(grid, terms).solve(0, List.of(), SearchEffort.NONE, new SplittableRandom(1)));
    }

    double celsius(Dispatch dispatch, String junction) {
        return dispatch.junctionC(network.junctions().indexOf(junction));
    }

    static double kgPerS(Dispatch dispatch, int edge) {
        return dispatch.flow(edge) * STEP_KG_PER_S;
    }

    private static Dispatch feasible(Dispatch dispatch) {
        assertThat(dispatch.feasible()).as("every limit holds").isTrue();
        return dispatch;
    }
}
