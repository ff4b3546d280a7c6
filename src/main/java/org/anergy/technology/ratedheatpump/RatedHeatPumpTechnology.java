package org.anergy.technology.ratedheatpump;

import org.anergy.network.Technology;
import org.anergy.technology.ratedheatpump.check.RatedHeatPumpRules;
import org.anergy.technology.ratedheatpump.plan.RatedHeatPumpEnvelope;
import org.anergy.technology.ratedheatpump.plan.RatedHeatPumpUnits;

/** The parts that this technology gives to the stages. */
public final class RatedHeatPumpTechnology {
    public static final Technology PARTS = Technology.of(
            new RatedHeatPumpDeclaration(),
            new RatedHeatPumpRules(),
            new RatedHeatPumpAccounts(),
            new RatedHeatPumpUnits(),
            new RatedHeatPumpEnvelope());

    private RatedHeatPumpTechnology() {}
}
