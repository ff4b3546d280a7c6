package org.anergy.technology.heatpump.plan;

import org.anergy.network.Technology;

/** The best that it can do, for the bound and the relaxation. */
public final class HeatPumpEnvelope implements Technology.Part {}
