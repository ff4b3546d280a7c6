package org.anergy.technology.tank;

import org.anergy.network.Technology;
import org.anergy.technology.tank.check.TankRules;
import org.anergy.technology.tank.plan.TankEnvelope;

/** The parts that this technology gives to the stages. */
public final class TankTechnology {
    public static final Technology PARTS =
            Technology.of(new TankDeclaration(), new TankRules(), new TankAccounts(), new TankEnvelope());

    private TankTechnology() {}
}
