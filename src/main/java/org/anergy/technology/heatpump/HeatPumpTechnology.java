package org.anergy.technology.heatpump;

import org.anergy.network.Technology;
import org.anergy.technology.heatpump.check.HeatPumpRules;
import org.anergy.technology.heatpump.plan.HeatPumpEnvelope;
import org.anergy.technology.heatpump.plan.HeatPumpUnits;

/** The parts that this technology gives to the stages. */
public final class HeatPumpTechnology {
    public static final Technology PARTS = Technology.of(
            new HeatPumpDeclaration(),
            new HeatPumpRules(),
            new HeatPumpAccounts(),
            new HeatPumpUnits(),
            new HeatPumpEnvelope());

    private HeatPumpTechnology() {}
}
