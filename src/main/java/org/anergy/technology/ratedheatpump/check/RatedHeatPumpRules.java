package org.anergy.technology.ratedheatpump.check;

import org.anergy.network.Technology;

/** Its exact rules. */
public final class RatedHeatPumpRules implements Technology.Part {}
