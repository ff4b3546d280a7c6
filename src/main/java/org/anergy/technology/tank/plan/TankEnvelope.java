package org.anergy.technology.tank.plan;

import org.anergy.network.Technology;

/** The best that it can do, for the bound and the relaxation. */
public final class TankEnvelope implements Technology.Part {}
