package org.anergy.technology.source.plan;

import org.anergy.network.Technology;

/** The best that it can do, for the bound and the relaxation. */
public final class SourceEnvelope implements Technology.Part {}
