package org.anergy.planning.hour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.anergy.network.Backup;
import org.anergy.network.Service;
import org.anergy.testing.NetworkBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The fluid leaves the field at 14 C and may cool to 2 C. So a kg/s carries 48 kW, enough for 60 kW of heat. */
class HourSearchTest {
    private static NetworkBuilder loop(double heatKw) {
        return WorkedHour.withField(WorkedHour.house(heatKw), WorkedHour.ENDLESS_M, 14);
    }

    private static Dispatch fromRest(NetworkBuilder network) {
        WorkedHour hour = new WorkedHour(network);
        return hour.searchedFrom(Pattern.idle(hour.grid));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 5})
    void findsTheLeastFlowThatCarriesTheDemand(double startKgPerS) {
        WorkedHour hour =
                new WorkedHour(loop(150).edge("C", edge -> edge.maxFlowKgPerS(5).pressureDropKpaAtMaxFlow(600)));

        Dispatch dispatch = hour.searchedFrom(hour.pattern(startKgPerS, startKgPerS));

        // 150 / 60 = 2.5 kg/s lose 150 kPa, for which the pump needs 2.5 * 150 / 750 = 0.5 kW.
        assertThat(WorkedHour.kgPerS(dispatch, 0)).isCloseTo(2.5, within(0.05));
        assertThat(dispatch.cost()).isCloseTo(0.1 * (30 + 0.5), within(0.005));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 4})
    void findsTheFlowAtWhichMorePumpingCostsWhatItSaves(double startKgPerS) {
        WorkedHour hour = new WorkedHour(loop(200)
                .gasKgCo2PerKwh(0.9 * 0.022)
                .edge("C", edge -> edge.maxFlowKgPerS(4).pressureDropKpaAtMaxFlow(1200)));

        Dispatch dispatch = hour.searchedFrom(hour.pattern(startKgPerS, startKgPerS));

        // A flow m saves 60 m (0.022 - 0.02) = 0.12 m, and its pumping costs 0.1 * 75 m^3 / 750 = 0.01 m^3.
        // The slopes meet where 0.03 m^2 = 0.12.
        assertThat(WorkedHour.kgPerS(dispatch, 0)).isCloseTo(2, within(0.15));
        assertThat(dispatch.cost()).isCloseTo(200 * 0.022 - 0.24 + 0.08, within(0.002));
    }

    @Test
    void startsAHeatPumpFromRest() {
        Dispatch dispatch = fromRest(loop(150));

        assertThat(dispatch.outputKw(WorkedHour.HEATING, 0)).isCloseTo(150, within(1e-6));
        assertThat(dispatch.cost()).isCloseTo(0.1 * 30, within(1e-6));
    }

    @Test
    void stopsAHeatPumpThatCostsMoreThanTheBoiler() {
        // Its kWh costs 2 / 5 = 0.4.
        WorkedHour hour = new WorkedHour(loop(150).electricityKgCo2PerKwh(2));

        Dispatch dispatch = hour.searchedFrom(hour.pattern(5, 5));

        assertThat(dispatch.flow(0)).isZero();
        assertThat(dispatch.cost()).isCloseTo(WorkedHour.BOILER * 150, within(1e-6));
    }

    @Test
    void runsADearHeatPumpForJustWhatTheBoilerCannotServe() {
        Dispatch dispatch = fromRest(loop(150)
                .electricityKgCo2PerKwh(2)
                .cluster("C", house -> house.backup(Service.HEAT, new Backup(0.9, 100))));

        // The boiler makes 90 kW from its 100 kW of gas.
        assertThat(dispatch.outputKw(WorkedHour.HEATING, 0)).isCloseTo(60, within(1e-6));
        assertThat(dispatch.cost()).isCloseTo(0.4 * 60 + WorkedHour.BOILER * 90, within(1e-6));
    }

    @Test
    void meetsDemandThatHasNoBackupAtAnyPrice() {
        Dispatch dispatch = fromRest(loop(150)
                .electricityKgCo2PerKwh(2)
                .cluster("C", house -> house.backup(Service.HEAT, Backup.absent(Service.HEAT))));

        assertThat(dispatch.outputKw(WorkedHour.HEATING, 0)).isCloseTo(150, within(1e-6));
        assertThat(dispatch.cost()).isCloseTo(0.4 * 150, within(1e-6));
    }
}
