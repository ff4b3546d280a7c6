package org.anergy.technology.ratedheatpump.plan;

import org.anergy.network.Technology;

/** The best that it can do, for the bound and the relaxation. */
public final class RatedHeatPumpEnvelope implements Technology.Part {}
