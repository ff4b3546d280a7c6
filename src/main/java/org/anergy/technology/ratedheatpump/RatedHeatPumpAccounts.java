package org.anergy.technology.ratedheatpump;

import org.anergy.network.Technology;

/** Its costs, labels and flows of energy in the results. */
public final class RatedHeatPumpAccounts implements Technology.Part {}
