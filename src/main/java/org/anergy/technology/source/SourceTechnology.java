package org.anergy.technology.source;

import org.anergy.network.Technology;
import org.anergy.technology.source.check.SourceRules;
import org.anergy.technology.source.plan.SourceEnvelope;
import org.anergy.technology.source.plan.SourceUnits;

/** The parts that this technology gives to the stages. */
public final class SourceTechnology {
    public static final Technology PARTS = Technology.of(
            new SourceDeclaration(), new SourceRules(), new SourceAccounts(), new SourceUnits(), new SourceEnvelope());

    private SourceTechnology() {}
}
