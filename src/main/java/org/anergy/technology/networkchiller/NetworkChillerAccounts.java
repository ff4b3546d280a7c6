package org.anergy.technology.networkchiller;

import org.anergy.network.Technology;

/** Its costs, labels and flows of energy in the results. */
public final class NetworkChillerAccounts implements Technology.Part {}
