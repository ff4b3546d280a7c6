package org.anergy.technology.heatpump.plan;

import org.anergy.network.Technology;

/** Its part in an hour's program. */
public final class HeatPumpUnits implements Technology.Part {}
