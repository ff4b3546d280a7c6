package org.anergy.technology.heatdriven.plan;

import java.util.Objects;
import java.util.function.Supplier;
import org.anergy.physics.DoubleEffect;
import org.anergy.physics.Generator;
import org.anergy.physics.PerformanceMap;
import org.anergy.technology.heatdriven.DrivenChiller;
import org.anergy.technology.heatdriven.PlantController;
import org.anergy.technology.heatdriven.Store;

/**
 * The controller of Guerrero Delgado et al., section 3.1, hour by hour.
 *
 * <ol>
 *   <li>The sun warms the collector's loop.
 *   <li>From {@code preheatC} on, the store helps.
 *   <li>At {@code startC} the chiller starts. The store is then closed, and the burner keeps the cooling up.
 *   <li>What the chiller does not take goes to the store.
 *   <li>So does everything on a day without demand.
 * </ol>
 *
 * <p>The loop's temperature only times the start. Its losses are already among the field's, so the heat of the first
 * two modes is booked to the store, which gives it back while the generator warms.
 */
final class SolarModeOrders implements Supplier<PlantOrder> {
    /** The paper does not say how fast the loop cools without sun. It is taken to cool like their generator. */
    private static final Generator IDLE_LOOP = DoubleEffect.generator(0, 1, DoubleEffect.COOL_DOWN_MINUTES);

    private final DrivenPlantInputs duty;
    private final Circuit circuit;
    private final PlantController.SolarModes modes;
    private final DrivenChiller chiller;
    private double loopC = IDLE_LOOP.idleC();

    SolarModeOrders(DrivenPlantInputs duty, Circuit circuit, PlantController.SolarModes modes) {
        this.duty = duty;
        this.circuit = circuit;
        this.modes = modes;
        chiller = Objects.requireNonNull(duty.plant.chiller());
        for (int hour = 0; hour < circuit.hour(); hour++) {
            loopC = loopAfterC(hour, 1);
        }
    }

    @Override
    public PlantOrder get() {
        int hour = circuit.hour();
        double sunKw = duty.plant.solarKw(hour);
        // A start in the hour's first half counts for this hour.
        double middleC = loopAfterC(hour, 0.5);
        double storedKwh = middleC < modes.preheatC() ? 0 : circuit.levelKwh(Store.Kind.PHASE_CHANGE);
        boolean ready = sunKw > 0 && 3600 * storedKwh >= modes.loopKjPerK() * (modes.startC() - middleC);
        loopC = loopAfterC(hour, 1);

        Generator generator = chiller.generator();
        boolean starting = !circuit.wasOn() || (generator != null && circuit.generatorC() < generator.readyC());
        PerformanceMap.Point full =
                chiller.map().at(modes.startC(), chiller.sink().climateC().at(hour));
        double beyondElectricKw =
                duty.cooling.kw().at(hour) - duty.cooling.backupKw().at(hour);
        double rateKw = Math.max(Math.max(modes.heldKw(), beyondElectricKw), sunKw / full.heatPerCooling());
        boolean on = Thermostats.calls(duty, circuit, ready);
        // With the chiller off, the store still serves the hot water.
        return Thermostats.order(duty, circuit, on, rateKw, starting || !on);
    }

    private double loopAfterC(int hour, double shareOfHour) {
        double sunKw = duty.plant.solarKw(hour);
        return sunKw > 0
                ? Math.min(modes.startC(), loopC + 3600 * shareOfHour * sunKw / modes.loopKjPerK())
                : IDLE_LOOP.hour(loopC, false).endC();
    }
}
