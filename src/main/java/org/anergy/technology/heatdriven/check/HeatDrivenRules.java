package org.anergy.technology.heatdriven.check;

import org.anergy.network.Technology;

/** Its exact rules. */
public final class HeatDrivenRules implements Technology.Part {}
