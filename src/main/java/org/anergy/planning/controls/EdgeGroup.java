package org.anergy.planning.controls;

/**
 * Edges that the search treats as one. They join the same two sets of junctions, and share a flow and their units'
 * modes.
 *
 * @param edges indices in the network
 * @param signs for each edge, 1 if its own direction is the group's and -1 if not
 * @param follows whether their flows follow from the others', so that the group has no flow to choose
 */
@SuppressWarnings("ArrayRecordComponent") // Read in hot loops, and never compared.
public record EdgeGroup(int[] edges, int[] signs, boolean follows) {}
