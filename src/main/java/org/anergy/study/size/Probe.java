package org.anergy.study.size;

/**
 * A case of a sizing.
 *
 * @param size its number in the {@link Drilling}
 * @param wholeLife whether every year is planned; if not, one typical year gives an estimate
 */
record Probe(Running running, int size, boolean wholeLife) {}
