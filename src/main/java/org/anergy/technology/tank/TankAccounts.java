package org.anergy.technology.tank;

import org.anergy.network.Technology;

/** Its costs, labels and flows of energy in the results. */
public final class TankAccounts implements Technology.Part {}
