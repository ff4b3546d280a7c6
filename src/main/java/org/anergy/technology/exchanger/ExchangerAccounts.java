package org.anergy.technology.exchanger;

import org.anergy.network.Technology;

/** Its costs, labels and flows of energy in the results. */
public final class ExchangerAccounts implements Technology.Part {}
