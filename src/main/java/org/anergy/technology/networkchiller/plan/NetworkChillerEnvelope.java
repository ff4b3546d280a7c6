package org.anergy.technology.networkchiller.plan;

import org.anergy.network.Technology;

/** The best that it can do, for the bound and the relaxation. */
public final class NetworkChillerEnvelope implements Technology.Part {}
