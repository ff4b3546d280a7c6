package org.anergy.technology.networkchiller;

import org.anergy.network.Technology;
import org.anergy.technology.networkchiller.check.NetworkChillerRules;
import org.anergy.technology.networkchiller.plan.NetworkChillerEnvelope;
import org.anergy.technology.networkchiller.plan.NetworkChillerUnits;

/** The parts that this technology gives to the stages. */
public final class NetworkChillerTechnology {
    public static final Technology PARTS = Technology.of(
            new NetworkChillerDeclaration(),
            new NetworkChillerRules(),
            new NetworkChillerAccounts(),
            new NetworkChillerUnits(),
            new NetworkChillerEnvelope());

    private NetworkChillerTechnology() {}
}
