package org.anergy.technology.exchanger.plan;

import org.anergy.network.Technology;

/** The best that it can do, for the bound and the relaxation. */
public final class ExchangerEnvelope implements Technology.Part {}
