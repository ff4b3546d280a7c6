package org.anergy.technology.source;

import static org.anergy.network.economics.ComponentCosts.Maintenance.share;
import static org.anergy.network.economics.SizeFunction.fixed;
import static org.anergy.network.economics.SizeFunction.power;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.anergy.analysis.accounts.Accounts;
import org.anergy.analysis.accounts.Charts;
import org.anergy.analysis.accounts.EdgeYear;
import org.anergy.analysis.accounts.ExergyLoss;
import org.anergy.analysis.accounts.Label;
import org.anergy.analysis.exergy.BoundaryCrossing;
import org.anergy.analysis.exergy.ExergyAccounts;
import org.anergy.analysis.exergy.ExergyBalance;
import org.anergy.analysis.exergy.FluidExergy;
import org.anergy.analysis.exergy.Surroundings;
import org.anergy.network.Edge;
import org.anergy.network.economics.ComponentKind;

/**
 * A source in the results. Where it burns gas, as a central boiler does, its heat is counted as the gas's, and only
 * what is beyond that as the medium's.
 */
public final class SourceAccounts implements Accounts, ExergyAccounts {

    /** Priced as a building's exchanger, by the most heat that it carries in the plan. */
    private static final ComponentKind KIND =
            ComponentKind.of("source", "kW", fixed(1000).plus(400, 0.7), share(0.01), power(5, 1), 25);

    private static final Label GIVEN = new Label("FROM_SOURCES", "From sources", Label.SOURCE.colour());
    private static final Label TAKEN = new Label("INTO_SOURCES", "Into sources", Label.SOURCE.colour());
    private static final Label FIRED = new Label("FIRED_SOURCES", "Gas-fired sources", Label.BOILER.colour());
    private static final Label DRIVES = new Label("SOURCE_DRIVES", "Sources' pumps and fans", Label.LOST);
    private static final BoundaryCrossing MEDIA = new BoundaryCrossing("sources", "Sources", "to the sources");
    private static final ExergyLoss LOSS = new ExergyLoss("source", "Sources");

    @Override
    public List<ComponentKind> componentKinds() {
        return List.of(KIND);
    }

    @Override
    public void size(EdgeYear year, Sizes sizes) {
        if (year.edge().find(MediumExchanger.class) != null) {
            sizes.add(
                    KIND,
                    Arrays.stream(year.read(MediumExchanger.HEAT_KW))
                            .map(Math::abs)
                            .max()
                            .orElse(0));
        }
    }

    @Override
    public boolean burnsGas(Edge edge) {
        return edge.all(MediumExchanger.class).stream().anyMatch(unit -> unit.gasPerKw() > 0);
    }

    @Override
    public void chart(EdgeYear year, Charts charts) {
        for (MediumExchanger unit : year.edge().all(MediumExchanger.class)) {
            double[] heatKw = year.read(MediumExchanger.HEAT_KW);
            double givenKwh = year.kwh(hour -> Math.max(0, heatKw[hour]));
            double takenKwh = year.kwh(hour -> Math.max(0, -heatKw[hour]));
            double firedKwh = firedShare(unit) * givenKwh;
            charts.flow(GIVEN, Label.NETWORK, givenKwh - firedKwh);
            charts.flow(Label.NETWORK, TAKEN, takenKwh);
            charts.flow(Label.GAS, FIRED, unit.gasPerKw() * givenKwh);
            charts.flow(FIRED, Label.NETWORK, firedKwh);
            charts.flow(FIRED, Label.FLUE, unit.gasPerKw() * givenKwh - firedKwh);
            charts.flow(Label.ELECTRICITY, DRIVES, unit.powerPerKw() * (givenKwh + takenKwh));
            charts.carpet("Heat from the sources", "kW", GIVEN, MediumExchanger.HEAT_KW.name() + "+");
            charts.carpet("Heat into the sources", "kW", TAKEN, MediumExchanger.HEAT_KW.name() + "-");
        }
    }

    @Override
    public void enter(EdgeYear year, FluidExergy fluid, ExergyBalance balance) {
        for (MediumExchanger unit : year.edge().all(MediumExchanger.class)) {
            double[] heatKw = year.read(MediumExchanger.HEAT_KW);
            IntToDoubleFunction firedKw = hour -> firedShare(unit) * Math.max(0, heatKw[hour]);
            fluid.exchange(MEDIA, LOSS, hour -> heatKw[hour] - firedKw.applyAsDouble(hour), unit.temperatureC()::at);
            fluid.warm(LOSS, firedKw);
            balance.consume(
                    BoundaryCrossing.GAS,
                    LOSS,
                    hour -> Surroundings.GAS_EXERGY * unit.gasPerKw() * Math.max(0, heatKw[hour]));
            balance.consume(BoundaryCrossing.ELECTRICITY, LOSS, hour -> unit.powerPerKw() * Math.abs(heatKw[hour]));
        }
    }

    private static double firedShare(MediumExchanger unit) {
        return Math.min(1, unit.gasPerKw());
    }
}
