package org.anergy.testing;

import java.util.Map;
import org.anergy.network.Cluster;
import org.anergy.network.Network;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.schedule.Schedule;
import org.anergy.simulation.Replay;
import org.anergy.simulation.Simulator;
import org.anergy.technology.heater.Heater;
import org.anergy.technology.ratedheatpump.RatedHeatPump;
import org.anergy.technology.source.MediumExchanger;

/**
 * One hour of a house on a loop, worked by hand. The fluid carries 4 kW/K and reaches the house at 10 C, where the heat
 * pump makes 5.9 kW of heat and 3.5 kW of hot water from 1 kW each, and the rod adds 6 kW of heat. It returns at
 * 8.15 C, a half gas-fired source lifts it to 9 C with 3.4 kW, and a pipe in soil of 11 C adds the last 4 kW.
 */
public record WorkedDistrict(Network network, Schedule schedule) {

    public static WorkedDistrict oneHour() {
        Series unlimited = Series.of(Double.POSITIVE_INFINITY);
        Network network = new NetworkBuilder(1)
                .airC(5)
                .cluster(
                        "house",
                        "warm",
                        "cold",
                        house -> house.ratedHeatPump(RandomDistricts.RATINGS, 1, 35)
                                .with(new Heater(9))
                                .demandKw(Service.HEAT, 11.9)
                                .demandKw(Service.HOT_WATER, 3.5))
                .source(
                        "plant",
                        "cold",
                        "middle",
                        new MediumExchanger(Series.of(20), 10, unlimited, unlimited, 0.1, 0.5))
                .buriedBranch("pipe", "middle", "warm", 4 * Math.log(2), 11)
                .build();
        Schedule schedule = new Schedule(network);
        network.edges().forEach(edge -> schedule.flowKgPerS(edge)[0] = 1);
        Map.of("warm", 10.0, "cold", 8.15, "middle", 9.0)
                .forEach((junction, celsius) -> schedule.temperatureC(junction)[0] = celsius);
        Cluster house = network.clusters().get(0);
        schedule.of(house, RatedHeatPump.HEAT_KW)[0] = 5.9;
        schedule.of(house, RatedHeatPump.HOT_WATER_KW)[0] = 3.5;
        schedule.of(house, RatedHeatPump.POWER_KW)[0] = 2;
        schedule.of(house, Heater.HEAT_KW)[0] = 6;
        schedule.of(network.sources().get(0), MediumExchanger.HEAT_KW)[0] = 3.4;
        return new WorkedDistrict(network, schedule);
    }

    public Replay replay() {
        return Simulator.replay(network, schedule);
    }
}
