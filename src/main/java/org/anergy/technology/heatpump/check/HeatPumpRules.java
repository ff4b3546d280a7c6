package org.anergy.technology.heatpump.check;

import org.anergy.network.Technology;

/** Its exact rules. */
public final class HeatPumpRules implements Technology.Part {}
