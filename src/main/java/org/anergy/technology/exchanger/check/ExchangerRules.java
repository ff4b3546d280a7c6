package org.anergy.technology.exchanger.check;

import org.anergy.network.Technology;

/** Its exact rules. */
public final class ExchangerRules implements Technology.Part {}
