package org.anergy.technology.networkchiller.plan;

import org.anergy.network.Technology;

/** Its part in an hour's program. */
public final class NetworkChillerUnits implements Technology.Part {}
