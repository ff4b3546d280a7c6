package org.anergy.technology.ratedheatpump;

import org.anergy.network.Technology;

/** Its keys, and how they are read. */
public final class RatedHeatPumpDeclaration implements Technology.Part {}
