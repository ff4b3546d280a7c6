package org.anergy.analysis.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.anergy.network.economics.ComponentKind;
import org.anergy.network.economics.Economics;
import org.anergy.technology.heatpump.HeatPumpAccounts;
import org.junit.jupiter.api.Test;

class AssumptionsTest {
    private static final List<ComponentKind> KINDS = List.of(HeatPumpAccounts.KIND, ComponentKind.BOILER);

    /** For a file that states everything but these keys. */
    private static List<String> leavingOut(String... keys) {
        Economics usual = Economics.ASSUMED;
        List<String> stated = new ArrayList<>(usual.assumedRates());
        KINDS.forEach(kind -> stated.addAll(usual.assumed(kind)));
        stated.removeAll(List.of(keys));
        Economics economics =
                new Economics(usual.years(), usual.discountRate(), usual.escalation(), Map.of(), stated, Map.of());
        return new Assumptions(economics, KINDS).sentences();
    }

    @Test
    void namesAKindForItsMoneyOnlyIfThatIsAssumed() {
        assertThat(leavingOut("years", "components.boiler.maintenance", "components.heatPump.embodiedKgCo2"))
                .containsExactly(
                        "Assumptions, in euros, stand in for what \"economics\" leaves out: some rates, boiler.",
                        "Embodied CO2 is assumed for heatPump.");
    }

    @Test
    void speaksOfNoEurosWhereEveryKindIsPriced() {
        assertThat(leavingOut("discountRate", "components.boiler.lifetimeYears"))
                .containsExactly(
                        "Assumptions stand in for what \"economics\" leaves out: some rates.",
                        "The lifetime is assumed for boiler.");
    }

    @Test
    void saysNothingWhereAllIsStated() {
        assertThat(leavingOut()).isEmpty();
    }
}
