package org.anergy.technology.ratedheatpump.plan;

import org.anergy.network.Technology;

/** Its part in an hour's program. */
public final class RatedHeatPumpUnits implements Technology.Part {}
