package org.anergy.technology.source;

import org.anergy.network.Technology;

/** Its keys, and how they are read. */
public final class SourceDeclaration implements Technology.Part {}
