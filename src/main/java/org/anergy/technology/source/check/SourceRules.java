package org.anergy.technology.source.check;

import java.util.List;
import org.anergy.network.Edge;
import org.anergy.network.Source;
import org.anergy.physics.HeatTransfer;
import org.anergy.simulation.Check;
import org.anergy.simulation.EdgeReplay;
import org.anergy.simulation.Inspector;
import org.anergy.simulation.Passage;
import org.anergy.simulation.Tolerance;
import org.anergy.simulation.ViolationKind;
import org.anergy.technology.source.MediumExchanger;

/** A source's heat lies between 0 and {@code G(UA) (medium - inlet)}, and within its limit for that way. */
public final class SourceRules implements Check<MediumExchanger> {
    @Override
    public Class<MediumExchanger> kind() {
        return MediumExchanger.class;
    }

    @Override
    public List<Owned> columns() {
        return List.of(new Owned(MediumExchanger.HEAT_KW, "exchanger", true));
    }

    @Override
    public boolean suits(Edge edge) {
        return edge instanceof Source;
    }

    @Override
    public void check(MediumExchanger source, EdgeReplay edge) {
        double[] heatKw = edge.column(MediumExchanger.HEAT_KW);
        Passage inlet = edge.passage();
        Inspector unit = edge.inspector();
        unit.hourly(ViolationKind.BEYOND_MEDIUM, hour -> {
            if (!inlet.moves(hour) || !Tolerance.isRunning(Math.abs(heatKw[hour]))) {
                return 0;
            }
            double neededK = Math.abs(heatKw[hour])
                    / HeatTransfer.effectiveConductance(source.kwPerK().at(hour), inlet.capacityRateKwPerK(hour));
            return neededK - Math.signum(heatKw[hour]) * (source.temperatureC().at(hour) - inlet.temperatureC(hour));
        });
        unit.part("heating")
                .hourly(
                        ViolationKind.ABOVE_CAPACITY,
                        hour -> heatKw[hour] - source.maxHeatingKw().at(hour));
        unit.part("cooling")
                .hourly(
                        ViolationKind.ABOVE_CAPACITY,
                        hour -> -heatKw[hour] - source.maxCoolingKw().at(hour));
        inlet.addHeat(unit, hour -> heatKw[hour]);
        edge.account().buyElectricity(hour -> source.powerPerKw() * Math.abs(heatKw[hour]));
        edge.account().buyGas(hour -> source.gasPerKw() * Math.max(0, heatKw[hour]));
    }
}
