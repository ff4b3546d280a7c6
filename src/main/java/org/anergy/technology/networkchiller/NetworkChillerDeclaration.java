package org.anergy.technology.networkchiller;

import org.anergy.network.Technology;

/** Its keys, and how they are read. */
public final class NetworkChillerDeclaration implements Technology.Part {}
