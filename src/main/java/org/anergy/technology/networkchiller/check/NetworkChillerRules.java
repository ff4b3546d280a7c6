package org.anergy.technology.networkchiller.check;

import org.anergy.network.Technology;

/** Its exact rules. */
public final class NetworkChillerRules implements Technology.Part {}
