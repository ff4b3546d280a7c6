package org.anergy.technology.exchanger;

import org.anergy.network.Technology;

/** Its keys, and how they are read. */
public final class ExchangerDeclaration implements Technology.Part {}
