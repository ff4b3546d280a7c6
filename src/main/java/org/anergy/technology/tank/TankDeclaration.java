package org.anergy.technology.tank;

import org.anergy.network.Technology;

/** Its keys, and how they are read. */
public final class TankDeclaration implements Technology.Part {}
