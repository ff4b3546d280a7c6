package org.anergy.technology.heater;

import org.anergy.network.Technology;
import org.anergy.technology.heater.check.HeaterRules;

/** The parts that this technology gives to the stages. The planner and the bound know every standby already. */
public final class HeaterTechnology {
    public static final Technology PARTS =
            Technology.of(new HeaterDeclaration(), new HeaterRules(), new HeaterAccounts());

    private HeaterTechnology() {}
}
