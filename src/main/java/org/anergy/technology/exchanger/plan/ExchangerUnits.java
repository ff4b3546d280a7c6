package org.anergy.technology.exchanger.plan;

import org.anergy.network.Technology;

/** Its part in an hour's program. */
public final class ExchangerUnits implements Technology.Part {}
