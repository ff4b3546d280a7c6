package org.anergy.technology.heatdriven;

import org.anergy.network.Technology;

/** Its costs, labels and flows of energy in the results. */
public final class HeatDrivenAccounts implements Technology.Part {}
