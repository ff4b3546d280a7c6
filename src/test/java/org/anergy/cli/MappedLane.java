package org.anergy.cli;

import java.nio.file.Path;
import org.anergy.testing.ProjectFiles;

/** Two houses on a lake, with positions. The last pipes are too narrow, and the cold ones have no routes. */
final class MappedLane {
    private static final String TEXT = """
        format: 1
        electricity: {kgCo2PerKwh: 0.3, pricePerKwh: 0.3}
        gas: {kgCo2PerKwh: 0.2, pricePerKwh: 0.1}
        fluid: {specificHeatKjPerKgK: 4, minC: -3, maxC: 25}
        defaults:
          branches: {passive: true, maxFlowKgPerS: 5, lengthM: 100, diameterM: 0.05}
          clusters:
            maxFlowKgPerS: 1
            pressureDropKpaAtMaxFlow: 30
            demand: {heatingKw: {file: demand.csv, column: heat}}
            heatPump:
              ratings:
                - {sourceC: 0, supplyC: 35, heatKw: 10, cop: 4.7}
                - {sourceC: 0, supplyC: 55, heatKw: 9, cop: 2.9}
                - {sourceC: 15, supplyC: 35, heatKw: 14, cop: 6.5}
                - {sourceC: 15, supplyC: 55, heatKw: 13, cop: 3.9}
        junctions:
          - {id: c0, positionM: [0, 0]}
          - {id: c1, positionM: [100, 0]}
          - {id: c2, positionM: [100, 100]}
        clusters:
          - {id: near, from: w1, to: c1, positionM: [100, -20], heatPump: {supplyC: 35}}
          - {id: <i>far</i>, from: w2, to: c2, positionM: [130, 100], heatPump: {supplyC: 55}}
        sources:
          - {id: lake, from: c0, to: w0, maxFlowKgPerS: 5, temperatureC: 9, kwPerK: 20, positionM: [-30, 0],
             passive: true, pressureDropKpaAtMaxFlow: 100}
        branches:
          - {id: W1, from: w0, to: w1, routeM: [[0, 0], [100, 0]]}
          - {id: C1, from: c1, to: c0}
          - {id: W2, from: w1, to: w2, diameterM: 0.026, routeM: [[100, 0], [100, 100]]}
          - {id: =C2, from: c2, to: c1, diameterM: 0.028}
        """;

    private MappedLane() {}

    /** Its three hours need 4, 9 and 0 kW in each house. */
    static Path write(Path folder) {
        new ProjectFiles(folder).with("lane.yaml", TEXT).with("demand.csv", "heat\n4\n9\n0\n");
        return folder.resolve("lane.yaml");
    }
}
