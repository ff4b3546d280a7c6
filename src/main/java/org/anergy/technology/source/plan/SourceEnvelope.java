package org.anergy.technology.source.plan;

import org.anergy.network.Equipment;
import org.anergy.planning.bound.Envelope;
import org.anergy.planning.bound.Medium;
import org.anergy.planning.relaxation.RelaxedRows;
import org.anergy.technology.source.MediumExchanger;
import org.jspecify.annotations.Nullable;

/** The best that it can do, for the bound and the relaxation. */
public final class SourceEnvelope implements Envelope, RelaxedRows {
    @Override
    public @Nullable Unit rows(Equipment piece, Place place) {
        return piece instanceof MediumExchanger exchanger ? new SourceConstraints(exchanger, place) : null;
    }

    @Override
    public @Nullable Medium medium(Equipment piece) {
        return piece instanceof MediumExchanger one
                ? new Medium(
                        one.temperatureC(),
                        one.kwPerK(),
                        one.maxHeatingKw(),
                        one.maxCoolingKw(),
                        one.powerPerKw(),
                        one.gasPerKw())
                : null;
    }
}
