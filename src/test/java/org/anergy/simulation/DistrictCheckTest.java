package org.anergy.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.anergy.network.Backup;
import org.anergy.network.Branch;
import org.anergy.network.Cluster;
import org.anergy.network.Column;
import org.anergy.network.Demand;
import org.anergy.network.Direction;
import org.anergy.network.Edge;
import org.anergy.network.Equipment;
import org.anergy.network.Link;
import org.anergy.network.Network;
import org.anergy.network.PressureDrop;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.network.Source;
import org.anergy.physics.RatingGrid;
import org.anergy.schedule.Schedule;
import org.anergy.technology.ratedheatpump.RatedHeatPump;
import org.anergy.technology.source.MediumExchanger;
import org.anergy.technology.tank.Tank;
import org.anergy.testing.TestNetworks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * One hour, worked by hand. A house takes 1 kg/s at 4 kJ/(kg K) from {@code warm} at 10 C and draws 12 kW, so its
 * fluid leaves at 7 C. It returns through two passive pipes, a buried pipe that gives 4 kW and a source that gives 8.
 */
class DistrictCheckTest {
    private static final double HALF_KW_PER_K = 4 * Math.log(2);

    /** Heat of 20 kW at 0 C and 30 at 10 C; a COP of 5 for heating and of 3 for hot water at 10 C. */
    private static final RatingGrid RATINGS = new RatingGrid(
            new double[] {0, 10}, new double[] {35, 55}, new double[][] {{20, 20}, {30, 30}}, new double[][] {
                {4, 2}, {5, 3}
            });

    record Fault(District plan, ViolationKind kind, String element, double size) {
        @Override
        public String toString() {
            return element + " " + kind;
        }
    }

    private static Series series(double value) {
        return Series.of(value);
    }

    private static Link link(String id, String from, String to, double dropKpa, boolean passive) {
        return new Link(id, from, to, 2, Direction.EITHER, new PressureDrop.Quadratic(dropKpa, 1), passive);
    }

    static final class District {
        private final Network network;
        private final Schedule schedule;

        District(Equipment... more) {
            Map<Service, Demand> demands = new EnumMap<>(Service.class);
            Service.ALL.forEach(service -> demands.put(
                    service,
                    new Demand(
                            series(service == Service.HEAT ? 10 : service == Service.HOT_WATER ? 6 : 0),
                            Backup.absent(service),
                            0)));
            List<Equipment> plant = new ArrayList<>(List.of(new RatedHeatPump(RATINGS, 1, series(35), series(55), 3)));
            plant.addAll(List.of(more));
            network = TestNetworks.singleLoop(1)
                    .build()
                    .withEdges(List.of(
                            new Cluster(link("house", "warm", "cold", 30, false), demands, plant),
                            new Source(
                                    link("lake", "b", "warm", 0, false),
                                    List.of(new MediumExchanger(
                                            series(14), HALF_KW_PER_K, series(9), series(0), 0.05, 0.5))),
                            new Branch(link("wide", "cold", "a", 10, true)),
                            new Branch(link("narrow", "a", "cold", 90, true)),
                            new Branch(link("buried", "a", "b", 0, false), new Branch.Soil(HALF_KW_PER_K, series(9)))));
            schedule = new Schedule(network);
            flow("house", 1)
                    .flow("lake", 1)
                    .flow("wide", 0.75)
                    .flow("narrow", -0.25)
                    .flow("buried", 1);
            temperature("warm", 10).temperature("cold", 7).temperature("a", 7).temperature("b", 8);
            set("house", RatedHeatPump.HEAT_KW, 10)
                    .set("house", RatedHeatPump.HOT_WATER_KW, 6)
                    .set("house", RatedHeatPump.POWER_KW, 4)
                    .set("lake", MediumExchanger.HEAT_KW, 8);
        }

        private Edge edge(String id) {
            return network.edges().stream()
                    .filter(edge -> edge.id().equals(id))
                    .findFirst()
                    .orElseThrow();
        }

        District flow(String id, double kgPerS) {
            schedule.flowKgPerS(edge(id))[0] = kgPerS;
            return this;
        }

        District temperature(String junction, double temperatureC) {
            schedule.temperatureC(junction)[0] = temperatureC;
            return this;
        }

        District set(String id, Column column, double value) {
            schedule.of(edge(id), column)[0] = value;
            return this;
        }

        Replay replay() {
            return Simulator.replay(network, schedule);
        }
    }

    @Test
    void passesTheWorkedHourAndBooksIt() {
        District plan = new District();
        Replay replay = plan.replay();
        Figures figures = replay.figures();
        // The house loses 30 kPa, and both passive pipes 5.625.
        double pumpKwh = 35.625 / plan.network.fluid().densityKgPerM3() / plan.network.pumpEfficiency();

        assertThat(replay.violations()).isEmpty();
        assertThat(figures.soilKwh()).isCloseTo(4, within(1e-9));
        assertThat(figures.sources()).containsExactly(new SourceFigures("lake", 8, 0, 0.4, 4));
        assertThat(figures.peakElectricityKw()).isCloseTo(4.4 + pumpKwh, within(1e-9));
        assertThat(figures.gasKwh()).isEqualTo(4);
        assertThat(figures.coverage(Service.HOT_WATER)).isEqualTo(1);
        assertThat(figures.baselineEmissionsT())
                .isCloseTo(16 / 0.9 * plan.network.gas().kgCo2PerKwh().at(0) / 1000, within(1e-12));
        assertThat(List.of(figures.allClusters(), figures.clusters().get(0))).allSatisfy(house -> {
            assertThat(house.heatPumpHeatKwh()).isEqualTo(16);
            assertThat(house.heatPumpElectricityKwh()).isEqualTo(4);
            assertThat(house.pumpElectricityKwh()).isCloseTo(pumpKwh, within(1e-12));
            assertThat(house.coldestInletC()).isEqualTo(10);
        });
    }

    @Test
    void allowsHalfAPerCentOfTheFlowRoundAPassiveLoop() {
        assertThat(new District()
                        .flow("wide", 0.754)
                        .flow("narrow", -0.246)
                        .replay()
                        .violations())
                .isEmpty();
        assertThat(new District()
                        .flow("wide", 0.756)
                        .flow("narrow", -0.244)
                        .replay()
                        .violations())
                .extracting(Violation::kind)
                .containsExactly(ViolationKind.PRESSURE_BALANCE);
    }

    @ParameterizedTest
    @MethodSource("faults")
    void catchesTheFault(Fault fault) {
        assertThat(fault.plan.replay().violations()).anySatisfy(violation -> {
            assertThat(violation.kind()).isEqualTo(fault.kind);
            assertThat((violation.element() + " " + violation.part()).strip()).isEqualTo(fault.element);
            assertThat(violation.size()).isCloseTo(fault.size, within(1e-3));
        });
    }

    static Stream<Fault> faults() {
        String pump = "house heat pump";
        Tank tank = new Tank(50, 50, 0, 0, 1, 1, 40, 55, 1);
        return Stream.of(
                // Drops of 2.5 and 22.5 kPa, which rise by 10 and 90 for each kg/s.
                new Fault(
                        new District().flow("wide", 0.5).flow("narrow", -0.5),
                        ViolationKind.PRESSURE_BALANCE,
                        "narrow",
                        0.1975),
                new Fault(new District().temperature("b", 7), ViolationKind.MIXING, "b", 4),
                new Fault(new District().temperature("warm", -1), ViolationKind.BELOW_RATINGS, pump, 1),
                // At half the flow the fluid cools by 6 K, so the table is read at 8.5 C.
                new Fault(
                        new District().flow("house", 0.5),
                        ViolationKind.POWER_OFF_COP,
                        pump,
                        10 / 4.85 + 6 / 2.85 - 4.008),
                new Fault(
                        new District(tank).set("house", Tank.CHARGE_KW, 3),
                        ViolationKind.POWER_OFF_COP,
                        pump,
                        3 / 3.0 - 3 / 5.0 - 0.008),
                new Fault(
                        new District().set("house", RatedHeatPump.HEAT_KW, 27).set("house", RatedHeatPump.POWER_KW, 21),
                        ViolationKind.ABOVE_RATINGS,
                        pump,
                        10),
                new Fault(new District().flow("house", 0), ViolationKind.NO_FLOW, pump, 12),
                new Fault(
                        new District().set("house", RatedHeatPump.HOT_WATER_KW, 5.95),
                        ViolationKind.DEMAND_BALANCE,
                        "house hot water",
                        0.05),
                new Fault(
                        new District().set("lake", MediumExchanger.HEAT_KW, 14),
                        ViolationKind.BEYOND_MEDIUM,
                        "lake",
                        1),
                new Fault(
                        new District().set("lake", MediumExchanger.HEAT_KW, 11),
                        ViolationKind.ABOVE_CAPACITY,
                        "lake heating",
                        2),
                new Fault(
                        new District().set("lake", MediumExchanger.HEAT_KW, -2),
                        ViolationKind.BEYOND_MEDIUM,
                        "lake",
                        7),
                new Fault(
                        new District().set("lake", MediumExchanger.HEAT_KW, -2),
                        ViolationKind.ABOVE_CAPACITY,
                        "lake cooling",
                        2));
    }
}
