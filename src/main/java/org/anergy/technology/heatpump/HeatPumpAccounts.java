package org.anergy.technology.heatpump;

import org.anergy.network.Technology;

/** Its costs, labels and flows of energy in the results. */
public final class HeatPumpAccounts implements Technology.Part {}
