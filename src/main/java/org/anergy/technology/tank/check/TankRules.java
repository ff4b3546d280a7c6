package org.anergy.technology.tank.check;

import org.anergy.network.Technology;

/** Its exact rules. */
public final class TankRules implements Technology.Part {}
