package org.anergy.technology.heatdriven.plan;

import org.anergy.network.Technology;

/** How it is planned. */
public final class HeatDrivenPlanning implements Technology.Part {}
