package org.anergy.technology.exchanger;

import java.util.List;
import org.anergy.network.Column;
import org.anergy.network.Equipment;
import org.anergy.network.Service;
import org.jspecify.annotations.Nullable;

/**
 * A heat exchanger that cools buildings with the network's fluid. The limits hold while it runs.
 *
 * @param fixedOutlet whether the outlet is exactly {@code maxOutletC}, and not at most that
 */
public record Exchanger(Service service, double capacityKw, double maxInletC, double maxOutletC, boolean fixedOutlet)
        implements Equipment {
    private static final Column LOW_KW = new Column("low_exchanger_kw", "Low-temperature cooling from the exchanger.");
    private static final Column HIGH_KW =
            new Column("high_exchanger_kw", "High-temperature cooling from the exchanger.");
    /** One for high-temperature cooling. */
    public static Exchanger withFreeOutlet(double capacityKw, double maxInletC, double maxOutletC) {
        return new Exchanger(Service.HIGH_COOLING, capacityKw, maxInletC, maxOutletC, false);
    }
    /** One for high-temperature cooling. */
    public static Exchanger withFixedOutlet(double capacityKw, double outletC) {
        return new Exchanger(Service.HIGH_COOLING, capacityKw, outletC, outletC, true);
    }

    public static Column coolingKw(Service cooling) {
        return cooling == Service.LOW_COOLING ? LOW_KW : HIGH_KW;
    }

    public Exchanger serving(Service cooling) {
        return new Exchanger(cooling, capacityKw, maxInletC, maxOutletC, fixedOutlet);
    }

    @Override
    public List<Column> columns() {
        return List.of(coolingKw(service));
    }

    @Override
    public @Nullable Column delivery(Service demand) {
        return demand == service ? coolingKw(service) : null;
    }
}
