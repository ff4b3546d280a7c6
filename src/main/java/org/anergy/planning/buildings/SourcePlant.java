package org.anergy.planning.buildings;

import java.util.Objects;
import org.anergy.network.Service;
import org.anergy.network.Source;
import org.anergy.planning.hour.Dispatch;
import org.anergy.planning.hour.HourTerms;
import org.anergy.planning.hour.ModeTerms;
import org.anergy.planning.hour.UnitTerms;
import org.anergy.planning.plant.Tariff;
import org.anergy.planning.unit.Places;
import org.anergy.schedule.Schedule;
import org.jspecify.annotations.Nullable;

/** A source serves no demand, so its heat costs only what it burns. */
final class SourcePlant implements StationPlant {
    private final Tariff tariff;
    private final UnitTerms terms;
    private final @Nullable UnitColumns columns;

    SourcePlant(Source source, int station, Tariff tariff, HourTerms all, @Nullable Schedule schedule) {
        this.tariff = tariff;
        int place = Places.index(station, Service.HEAT);
        terms = all.units[place];
        columns = schedule == null ? null : new UnitColumns(schedule, source, place, terms);
    }

    @Override
    public void offer(int hour) {
        for (ModeTerms mode : terms.modes) {
            double mostKw = mode.unit.mostKw(0);
            mode.costs[0].clear().add(0, 0).add(mostKw, mostKw * mode.unit.gasPerKw() * tariff.gas(hour));
        }
    }

    @Override
    public void settle(int hour, Dispatch dispatch) {
        Objects.requireNonNull(columns).write(hour, dispatch);
    }
}
