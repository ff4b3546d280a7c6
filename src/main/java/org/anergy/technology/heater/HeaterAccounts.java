package org.anergy.technology.heater;

import static org.anergy.network.economics.ComponentCosts.Maintenance.share;
import static org.anergy.network.economics.SizeFunction.fixed;
import static org.anergy.network.economics.SizeFunction.power;

import java.util.List;
import org.anergy.analysis.accounts.Accounts;
import org.anergy.analysis.accounts.Duty;
import org.anergy.analysis.accounts.EdgeYear;
import org.anergy.analysis.accounts.ExergyLoss;
import org.anergy.analysis.accounts.Label;
import org.anergy.network.economics.ComponentKind;

/** An electric rod in the results. */
public final class HeaterAccounts implements Accounts {
    private static final ComponentKind KIND =
            ComponentKind.of("heater", "kW", fixed(200).plus(30, 1), share(0.01), power(2, 1), 20);
    private static final Label LABEL = new Label("HEATER", "Electric rod", "#b2182b");
    private static final ExergyLoss LOSS = new ExergyLoss("heater", "Electric rods");

    @Override
    public List<ComponentKind> componentKinds() {
        return List.of(KIND);
    }

    @Override
    public void size(EdgeYear year, Sizes sizes) {
        year.edge().all(Heater.class).forEach(heater -> sizes.add(KIND, heater.maxKw()));
    }

    @Override
    public List<Duty> duties(EdgeYear year) {
        return Duty.ofStandby(year, Heater.class, LABEL, LOSS);
    }
}
