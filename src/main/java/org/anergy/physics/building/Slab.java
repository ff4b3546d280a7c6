package org.anergy.physics.building;

import java.util.Arrays;
import java.util.List;

/**
 * Conduction through a m2 of layers, by implicit finite differences. Node 0 is the room's side. A step has two
 * halves, so that the room can be solved between them: {@link #eliminate} works inwards and leaves the inner surface
 * as a linear function of the room, and {@link #finish} works outwards again.
 */
final class Slab {
    /** A cell is as thick as heat spreads in this time, which resolves the course of a day. */
    private static final double CELL_SECONDS = 900;
    /** Only the seasons reach the depth of a layer that would need more. */
    private static final int MOST_CELLS = 16;

    private final int[] nodeBehind;
    /** Each node's heat capacity over the time step. */
    private final double[] storageWPerK;
    /** To the next node outwards; from the last one, to the outside. */
    private final double[] outwardWPerK;

    private final double[] nodeC;
    /** A node is {@code offsetC + slope * (its inner neighbour)}. */
    private final double[] offsetC;

    private final double[] slope;
    private int waterNode;
    private double waterWPerK;
    private double waterC;

    /** Takes the layers from the room outwards, and the resistance between the last and the outside. */
    Slab(List<Layer> layers, double outerM2KPerW, double stepSeconds, double startC) {
        nodeBehind = new int[layers.size() + 1];
        for (int index = 0; index < layers.size(); index++) {
            Layer layer = layers.get(index);
            double cells = Math.ceil(layer.thicknessM() / Math.sqrt(layer.diffusivityM2PerS() * CELL_SECONDS));
            nodeBehind[index + 1] = nodeBehind[index] + (int) Math.min(MOST_CELLS, cells);
        }
        int nodes = nodeBehind[layers.size()] + 1;
        storageWPerK = new double[nodes];
        outwardWPerK = new double[nodes];
        for (int index = 0; index < layers.size(); index++) {
            Layer layer = layers.get(index);
            double cellM = layer.thicknessM() / (nodeBehind[index + 1] - nodeBehind[index]);
            double halfWPerK = 1e6 * layer.heatCapacityMjPerM3K() * cellM / 2 / stepSeconds;
            for (int node = nodeBehind[index]; node < nodeBehind[index + 1]; node++) {
                storageWPerK[node] += halfWPerK;
                storageWPerK[node + 1] += halfWPerK;
                outwardWPerK[node] = layer.conductivityWPerMK() / cellM;
            }
        }
        outwardWPerK[nodes - 1] = 1 / outerM2KPerW;
        nodeC = new double[nodes];
        Arrays.fill(nodeC, startC);
        offsetC = new double[nodes];
        slope = new double[nodes];
    }

    /** Joins the plane behind so many layers to water, until the next call. */
    void water(int layersAbove, double conductanceWPerK, double temperatureC) {
        waterNode = nodeBehind[layersAbove];
        waterWPerK = conductanceWPerK;
        waterC = temperatureC;
    }

    /** Takes what the inner surface absorbs, and its coefficient to the room. */
    void eliminate(double outsideC, double absorbedW, double innerWPerK) {
        double nextOffsetC = outsideC;
        double nextSlope = 0;
        for (int node = nodeC.length - 1; node >= 0; node--) {
            double inwardWPerK = node == 0 ? innerWPerK : outwardWPerK[node - 1];
            double pipeWPerK = node == waterNode ? waterWPerK : 0;
            double sumWPerK = storageWPerK[node] + inwardWPerK + pipeWPerK + outwardWPerK[node] * (1 - nextSlope);
            double sourceW = storageWPerK[node] * nodeC[node] + pipeWPerK * waterC + (node == 0 ? absorbedW : 0);
            nextOffsetC = (sourceW + outwardWPerK[node] * nextOffsetC) / sumWPerK;
            nextSlope = inwardWPerK / sumWPerK;
            offsetC[node] = nextOffsetC;
            slope[node] = nextSlope;
        }
    }

    /** At the step's end, if the room is then at this temperature. */
    double surfaceAt(double roomC) {
        return offsetC[0] + slope[0] * roomC;
    }

    void finish(double roomC) {
        for (int node = 0; node < nodeC.length; node++) {
            nodeC[node] = offsetC[node] + slope[node] * (node == 0 ? roomC : nodeC[node - 1]);
        }
    }

    double surfaceC() {
        return nodeC[0];
    }

    double pipePlaneC() {
        return nodeC[waterNode];
    }
}
