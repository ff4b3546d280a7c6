package org.anergy.technology.exchanger;

import org.anergy.network.Technology;
import org.anergy.technology.exchanger.check.ExchangerRules;
import org.anergy.technology.exchanger.plan.ExchangerEnvelope;
import org.anergy.technology.exchanger.plan.ExchangerUnits;

/** The parts that this technology gives to the stages. */
public final class ExchangerTechnology {
    public static final Technology PARTS = Technology.of(
            new ExchangerDeclaration(),
            new ExchangerRules(),
            new ExchangerAccounts(),
            new ExchangerUnits(),
            new ExchangerEnvelope());

    private ExchangerTechnology() {}
}
