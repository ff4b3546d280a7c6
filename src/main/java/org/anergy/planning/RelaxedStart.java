package org.anergy.planning;

import java.util.List;
import org.anergy.network.Edge;
import org.anergy.network.Field;
import org.anergy.network.Network;
import org.anergy.planning.days.TypicalDays;
import org.anergy.planning.relaxation.RelaxedPlan;
import org.anergy.planning.year.WarmStart;

/** The relaxation's answer as the real hours' first guess. */
final class RelaxedStart implements WarmStart {
    private final List<Edge> edges;
    private final List<Field> fields;
    private final RelaxedPlan plan;

    RelaxedStart(Network island, RelaxedPlan plan) {
        this.plan = plan;
        edges = island.edges();
        fields = island.fields();
    }

    @Override
    public double extractionKw(int field, int hour) {
        return plan.extractionKw(fields.get(field), hour / TypicalDays.HOURS_PER_DAY);
    }

    @Override
    public double groundPrice(int field, int hour) {
        return plan.groundPricePerKwh(fields.get(field), hour / TypicalDays.HOURS_PER_DAY);
    }

    @Override
    public double flowKgPerS(int station, int hour) {
        return plan.flowKgPerS(edges.get(station), hour);
    }
}
