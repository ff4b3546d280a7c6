package org.anergy.network.economics;

import static org.anergy.network.economics.ComponentCosts.Maintenance.share;
import static org.anergy.network.economics.SizeFunction.fixed;
import static org.anergy.network.economics.SizeFunction.power;

import java.util.List;
import org.anergy.network.economics.ComponentCosts.Maintenance;

/**
 * A kind of plant that has life-cycle costs. Those of the core model are here, and each technology lists its own.
 *
 * @param key its name below {@code economics.components} and in the results
 * @param assumedCosts in euros, where a network states none; {@code docs/reference/life-cycle.md} has their sources
 */
public record ComponentKind(String key, String sizeUnit, ComponentCosts assumedCosts) {
    public static final ComponentKind BOILER =
            of("boiler", "kW", fixed(2500).plus(400, 0.8), share(0.03), power(15, 1), 22);
    public static final ComponentKind CHILLER =
            of("chiller", "kW", power(1167.9, 0.834), new Maintenance(fixed(282).plus(4.806, 1), 0), power(100, 1), 22);
    public static final ComponentKind WATER_HEATER = of(
            "waterHeater",
            "kW",
            fixed(2500).plus(230, 0.6),
            new Maintenance(fixed(200).plus(38, 0.55), 0),
            power(15, 1),
            22);
    public static final ComponentKind FIELD =
            of("field", "m", fixed(3000).plus(70, 1), share(0.0025), power(20, 1), 50);

    /** The pipe of a horizontal loop. Its size is the inner diameter, and its costs are for each metre. */
    public static final ComponentKind LOOP_PIPE =
            of("loopPipe", "m", fixed(1).plus(2000, 2), share(0.0025), power(1437, 2), 50);

    /** The digging for a horizontal loop. Its size is the depth, and its costs are for each metre. */
    public static final ComponentKind TRENCH = of("trench", "m", fixed(2).plus(6, 1), share(0), power(1, 1), 50);

    /** Its size is the inner diameter, and its costs are for each metre. */
    public static final ComponentKind BRANCH =
            of("branch", "m", fixed(27.5).plus(1.981, 1).plus(1672, 2), share(0), power(1437, 2), 50);

    /** A circulating pump, by its electric power. It is counted only where a network gives its costs. */
    public static final ComponentKind PUMP = of("pump", "kW", fixed(0), share(0), fixed(0), 15);

    /** Those of the core model. */
    public static final List<ComponentKind> CORE =
            List.of(BOILER, CHILLER, WATER_HEATER, FIELD, LOOP_PIPE, TRENCH, BRANCH, PUMP);

    public static ComponentKind of(
            String key,
            String sizeUnit,
            SizeFunction investment,
            Maintenance maintenance,
            SizeFunction embodiedKgCo2,
            int lifetimeYears) {
        return new ComponentKind(
                key, sizeUnit, new ComponentCosts(investment, maintenance, embodiedKgCo2, lifetimeYears));
    }
}
