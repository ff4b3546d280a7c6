package org.anergy.technology.heatdriven.plan;

import java.util.function.ToDoubleFunction;
import org.anergy.technology.heatdriven.Store;

/** What each store takes in an hour, in kW; negative where it gives. */
record Intakes(double heat, double cold, double hotWater) {
    static final Intakes NONE = new Intakes(0, 0, 0);

    static Intakes of(ToDoubleFunction<Store.Kind> kw) {
        return new Intakes(
                kw.applyAsDouble(Store.Kind.PHASE_CHANGE),
                kw.applyAsDouble(Store.Kind.CHILLED_WATER),
                kw.applyAsDouble(Store.Kind.HOT_WATER));
    }

    double get(Store.Kind kind) {
        return switch (kind) {
            case PHASE_CHANGE -> heat;
            case CHILLED_WATER -> cold;
            case HOT_WATER -> hotWater;
        };
    }

    Intakes with(Store.Kind changed, double kw) {
        return of(kind -> kind == changed ? kw : get(kind));
    }
}
