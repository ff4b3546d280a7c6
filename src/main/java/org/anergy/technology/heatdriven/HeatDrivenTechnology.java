package org.anergy.technology.heatdriven;

import org.anergy.network.Technology;
import org.anergy.technology.heatdriven.check.HeatDrivenRules;
import org.anergy.technology.heatdriven.plan.HeatDrivenPlanning;

/** The parts that this technology gives to the stages. */
public final class HeatDrivenTechnology {
    public static final Technology PARTS = Technology.of(
            new HeatDrivenDeclaration(), new HeatDrivenRules(), new HeatDrivenAccounts(), new HeatDrivenPlanning());

    private HeatDrivenTechnology() {}
}
