package org.anergy.technology.source;

import org.anergy.network.Technology;

/** Its costs, labels and flows of energy in the results. */
public final class SourceAccounts implements Technology.Part {}
