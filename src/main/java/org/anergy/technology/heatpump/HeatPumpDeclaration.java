package org.anergy.technology.heatpump;

import org.anergy.network.Technology;

/** Its keys, and how they are read. */
public final class HeatPumpDeclaration implements Technology.Part {}
