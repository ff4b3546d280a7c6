package org.anergy.technology.source.check;

import org.anergy.network.Technology;

/** Its exact rules. */
public final class SourceRules implements Technology.Part {}
