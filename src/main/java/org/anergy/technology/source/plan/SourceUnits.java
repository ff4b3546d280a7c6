package org.anergy.technology.source.plan;

import org.anergy.network.Technology;

/** Its part in an hour's program. */
public final class SourceUnits implements Technology.Part {}
