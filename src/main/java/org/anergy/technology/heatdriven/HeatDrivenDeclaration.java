package org.anergy.technology.heatdriven;

import org.anergy.network.Technology;

/** Its keys, and how they are read. */
public final class HeatDrivenDeclaration implements Technology.Part {}
