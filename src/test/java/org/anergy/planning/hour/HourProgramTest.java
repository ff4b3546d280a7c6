package org.anergy.planning.hour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.anergy.network.Service;
import org.anergy.planning.unit.Places;
import org.anergy.technology.exchanger.Exchanger;
import org.anergy.testing.ClusterBuilder;
import org.anergy.testing.NetworkBuilder;
import org.anergy.testing.RandomDistricts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An exchanger whose UA is {@code C ln 2} passes {@code C / 2} kW for each kelvin, at the capacity rate {@code C}. */
class HourProgramTest {
    private static final double LN_2 = Math.log(2);
    private static final double EXACT = 1e-6;

    /** A rated heat pump's table is solved by iteration. */
    private static final double ITERATED = 5e-3;

    /** At 5 kg/s, which is 20 kW/K, the field passes 10 kW/K from ground at 14 C. */
    private static NetworkBuilder onField(double heatKw) {
        return WorkedHour.withField(WorkedHour.house(heatKw), 2000 * LN_2, 14);
    }

    /** From a source at 10 C it makes 12.8 kW of heat at a COP of 5.9, or 11.6 kW of hot water at 3.5. */
    private static void rated(ClusterBuilder house, double scale, double hotWaterKw) {
        house.ratedHeatPump(RandomDistricts.RATINGS, scale, 35)
                .demandKw(Service.HEAT, 5.9)
                .demandKw(Service.HOT_WATER, hotWaterKw);
    }

    private static NetworkBuilder ratedHouses(int count, double hotWaterKw) {
        NetworkBuilder network = new NetworkBuilder(1);
        for (int index = 0; index < count; index++) {
            network.cluster("C" + index, "warm", "cold", house -> rated(house, 1, hotWaterKw));
        }
        return network;
    }

    @Test
    void aHeatPumpDrawsItsHeatLessItsPowerFromTheField() {
        WorkedHour hour = new WorkedHour(onField(50).edge("F", edge -> edge.pressureDropKpaAtMaxFlow(240)));
        FieldTerms field = hour.terms.fields.get(0);
        field.responseKPerKw = 0.05;
        field.extractionCost.clear().add(0, 0).add(100, 2);

        Dispatch dispatch = hour.atFlows(5, 5);

        assertThat(dispatch.outputKw(WorkedHour.HEATING, 0)).isCloseTo(50, within(EXACT));
        assertThat(dispatch.powerKw(WorkedHour.HEATING)).isCloseTo(10, within(EXACT));
        assertThat(dispatch.extractionKw(0)).isCloseTo(40, within(EXACT));
        // The wall falls to 14 - 0.05 * 40 = 12. The fluid enters 40 / 10 below that, and leaves 40 / 20 warmer.
        assertThat(hour.celsius(dispatch, "cold")).isCloseTo(8, within(EXACT));
        assertThat(hour.celsius(dispatch, "warm")).isCloseTo(10, within(EXACT));
        // The pump lifts 0.005 m3/s by 240 / 16 = 15 kPa at an efficiency of 0.75, with 0.1 kW.
        assertThat(dispatch.cost()).isCloseTo(0.1 * (10 + 0.1) + 0.02 * 40, within(EXACT));
    }

    @Test
    void theFluidsMinimumCutsTheOutput() {
        WorkedHour hour = new WorkedHour(onField(200));

        Dispatch dispatch = hour.atFlows(5, 5);

        // At 2 C the field gives 10 * (14 - 2) = 120 kW, which 30 kW of power make 150.
        assertThat(hour.celsius(dispatch, "cold")).isCloseTo(2, within(EXACT));
        assertThat(dispatch.outputKw(WorkedHour.HEATING, 0)).isCloseTo(150, within(EXACT));
        assertThat(dispatch.cost()).isCloseTo(0.1 * 30 + WorkedHour.BOILER * 50, within(EXACT));
    }

    @Test
    void groundHeatIsTakenOnlyWhileItCostsLessThanItSaves() {
        WorkedHour hour = new WorkedHour(onField(50));
        // A kWh of it saves (0.2222 - 0.02) / 0.8 = 0.253. The first 20 kW cost 0.25 each, and the rest 0.26.
        hour.terms.fields.get(0).extractionCost.clear().add(0, 0).add(20, 5).add(120, 31);

        Dispatch dispatch = hour.atFlows(5, 5);

        assertThat(dispatch.extractionKw(0)).isCloseTo(20, within(EXACT));
        assertThat(dispatch.cost()).isCloseTo(5 + 0.1 * 5 + WorkedHour.BOILER * 25, within(EXACT));
    }

    @Test
    void withoutAFieldOneClustersDrawIsTheOthersCooling() {
        WorkedHour hour = new WorkedHour(WorkedHour.house(50)
                .cluster(
                        "D",
                        "cold",
                        "warm",
                        office -> office.exchanger(Service.HIGH_COOLING, Exchanger.withFreeOutlet(200, 22, 26))
                                .demandKw(Service.HIGH_COOLING, 100)));

        Dispatch dispatch = hour.atFlows(5, 5);

        // The heat pump draws 40 kW. A chiller with a COP of 3.5 serves the other 60.
        assertThat(dispatch.outputKw(Places.index(1, Service.HIGH_COOLING), 0)).isCloseTo(40, within(EXACT));
        assertThat(hour.celsius(dispatch, "warm") - hour.celsius(dispatch, "cold"))
                .isCloseTo(2, within(EXACT));
        assertThat(dispatch.cost()).isCloseTo(0.1 * (10 + 60 / 3.5), within(EXACT));
    }

    @Test
    void aBuriedPipeTakesHeatFromTheSoil() {
        WorkedHour hour = new WorkedHour(WorkedHour.house(50).buriedBranch("pipe", "cold", "warm", 20 * LN_2, 11));

        Dispatch dispatch = hour.atFlows(5, 5);

        // For 40 kW the fluid enters 40 / 10 below the soil.
        assertThat(hour.celsius(dispatch, "cold")).isCloseTo(7, within(EXACT));
        assertThat(hour.celsius(dispatch, "warm")).isCloseTo(9, within(EXACT));
        assertThat(dispatch.cost()).isCloseTo(0.1 * 10, within(EXACT));
    }

    /** The source can give 10 * (20 - 2) = 180 kW, which is enough for 225 kW of heat. */
    @ParameterizedTest
    @CsvSource({"50, 50, 40", "240, 225, 180"})
    void aSourceGivesWhatIsDrawnAsFarAsItsExchangerCan(double demandKw, double heatKw, double sourceKw) {
        Dispatch dispatch =
                new WorkedHour(WorkedHour.withSource(WorkedHour.house(demandKw), 20 * LN_2, 20)).atFlows(5, 5);

        assertThat(dispatch.outputKw(WorkedHour.HEATING, 0)).isCloseTo(heatKw, within(EXACT));
        assertThat(dispatch.gainKw(Places.index(1, Service.HEAT))).isCloseTo(sourceKw, within(EXACT));
        assertThat(dispatch.cost())
                .isCloseTo(
                        0.1 * (heatKw / 5 + 0.1 * sourceKw) + WorkedHour.BOILER * (demandKw - heatKw), within(EXACT));
    }

    /**
     * At a source of 10 C, heat and hot water take 1 kW each and draw 7.4 kW. At 4 kW/K the spread is 1.85 K, so the
     * source is the inlet. At 1 kW/K it is 7.4 K, and the source lies (7.4 - 3) / 2 = 2.2 K below the inlet. The ground
     * is one spread above the inlet.
     */
    @ParameterizedTest
    @CsvSource({"1, 11.85, 10, 8.15", "0.25, 19.6, 12.2, 4.8"})
    void aRatedHeatPumpIsReadBelowItsInletOnlyAboveItsRatedSpread(
            double flowKgPerS, double groundC, double inletC, double outletC) {
        WorkedHour hour = new WorkedHour(WorkedHour.withField(ratedHouses(1, 3.5), 400 * flowKgPerS * LN_2, groundC));

        Dispatch dispatch = hour.atFlows(flowKgPerS, flowKgPerS);

        assertThat(dispatch.outputKw(WorkedHour.HEATING, 0)).isCloseTo(5.9, within(EXACT));
        assertThat(dispatch.outputKw(WorkedHour.HEATING, 1)).isCloseTo(3.5, within(EXACT));
        assertThat(dispatch.powerKw(WorkedHour.HEATING)).isCloseTo(2, within(ITERATED));
        assertThat(hour.celsius(dispatch, "warm")).isCloseTo(inletC, within(ITERATED));
        assertThat(hour.celsius(dispatch, "cold")).isCloseTo(outletC, within(ITERATED));
    }

    /** Thirteen times the rated heat pump at 1 kg/s, on thirteen times its field. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void likeHousesDoTheSameInAGroupAndAlone(boolean grouped) {
        WorkedHour hour = new WorkedHour(
                WorkedHour.withField(ratedHouses(WorkedHour.HOUSES, 3.5), WorkedHour.HOUSES * 400 * LN_2, 11.85),
                grouped);
        assertThat(hour.grid.clusters).isEqualTo(grouped ? 1 : WorkedHour.HOUSES);

        Dispatch dispatch = hour.atFlows(IntStream.range(0, hour.grid.stations)
                .mapToDouble(group -> hour.grid.isField(group) ? WorkedHour.HOUSES : hour.grid.members(group))
                .toArray());

        for (int house = 0; house < WorkedHour.HOUSES; house++) {
            int place = Places.index(house, Service.HEAT);
            assertThat(dispatch.outputKw(place, 0)).isCloseTo(5.9, within(EXACT));
            assertThat(dispatch.outputKw(place, 1)).isCloseTo(3.5, within(EXACT));
            assertThat(dispatch.powerKw(place)).isCloseTo(2, within(ITERATED));
        }
        assertThat(hour.celsius(dispatch, "cold")).isCloseTo(8.15, within(ITERATED));
        assertThat(dispatch.cost()).isCloseTo(0.1 * 2 * WorkedHour.HOUSES, within(ITERATED));
    }

    @Test
    void aMemberThatIsTooSmallDoesNotHoldItsGroupBack() {
        WorkedHour hour =
                new WorkedHour(WorkedHour.withField(ratedHouses(WorkedHour.HOUSES, 0), WorkedHour.ENDLESS_M, 10)
                        .cluster("C0", house -> rated(house, 0.25, 0)));
        assertThat(hour.grid.clusters).isEqualTo(1);

        Dispatch dispatch = hour.atFlows(WorkedHour.HOUSES, WorkedHour.HOUSES);

        // It makes 12.8 / 4 = 3.2 kW, and its boiler the other 2.7.
        assertThat(dispatch.outputKw(WorkedHour.HEATING, 0)).isCloseTo(3.2, within(ITERATED));
        for (int house = 1; house < WorkedHour.HOUSES; house++) {
            assertThat(dispatch.outputKw(Places.index(house, Service.HEAT), 0)).isCloseTo(5.9, within(EXACT));
        }
        assertThat(dispatch.cost()).isCloseTo(0.1 * (12 + 3.2 / 5.9) + WorkedHour.BOILER * 2.7, within(ITERATED));
    }
}
