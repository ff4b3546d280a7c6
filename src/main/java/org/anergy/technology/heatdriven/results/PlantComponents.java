package org.anergy.technology.heatdriven.results;

import static org.anergy.network.economics.ComponentCosts.Maintenance.share;
import static org.anergy.network.economics.SizeFunction.fixed;
import static org.anergy.network.economics.SizeFunction.power;

import java.util.List;
import org.anergy.analysis.accounts.Accounts;
import org.anergy.analysis.accounts.EdgeYear;
import org.anergy.network.Service;
import org.anergy.network.economics.ComponentCosts.Maintenance;
import org.anergy.network.economics.ComponentKind;
import org.anergy.network.economics.SizeFunction;
import org.anergy.physics.CoolingTower;
import org.anergy.technology.exchanger.ExchangerAccounts;
import org.anergy.technology.heatdriven.DrivenChiller;
import org.anergy.technology.heatdriven.DrivenPlant;
import org.anergy.technology.heatdriven.SolarField;
import org.anergy.technology.heatdriven.Store;
import org.anergy.technology.heatdriven.Well;

/** What a heat-driven plant has to buy. */
public final class PlantComponents {
    private static final ComponentKind WELL =
            ComponentKind.of("well", "kW", fixed(1.9e6), new Maintenance(fixed(50_000), 0), SizeFunction.ZERO, 50);

    /** Like a branch, for each metre of the two pipes in their casing. */
    private static final ComponentKind WELL_PIPES = ComponentKind.of(
            "wellPipes", "m", fixed(55).plus(3.962, 1).plus(52_450, 2), share(0), power(44_410, 2), 50);

    private static final ComponentKind SOLAR_FIELD =
            ComponentKind.of("solarField", "m2", power(500, 1), share(0.01), power(100, 1), 25);
    private static final ComponentKind SINGLE_EFFECT_CHILLER = ComponentKind.of(
            "singleEffectChiller",
            "kW",
            power(6671, 0.43).plus(3669, 0.73),
            new Maintenance(power(144.5, 0.49), 0),
            power(217.3, 1),
            20);
    private static final ComponentKind DOUBLE_EFFECT_CHILLER = ComponentKind.of(
            "doubleEffectChiller",
            "kW",
            power(8339, 0.43).plus(4586, 0.73),
            new Maintenance(power(180.6, 0.49), 0),
            power(271.6, 1),
            20);
    private static final ComponentKind AMMONIA_WATER_CHILLER =
            ComponentKind.of("ammoniaWaterChiller", "kW", fixed(770).plus(3015, 0.69), share(0.06), power(400, 1), 20);
    private static final ComponentKind BURNER =
            ComponentKind.of("burner", "kW", fixed(1000).plus(150, 0.8), share(0.03), power(5, 1), 20);
    private static final ComponentKind COOLING_TOWER =
            ComponentKind.of("coolingTower", "kg/s", power(1152, 1), share(0.03), power(2736, 1), 20);
    private static final ComponentKind PHASE_CHANGE_STORE =
            ComponentKind.of("phaseChangeStore", "kWh", power(100, 1), share(0.01), power(30, 1), 20);
    private static final ComponentKind CHILLED_WATER_TANK =
            ComponentKind.of("chilledWaterTank", "kWh", power(3115, 0.478), share(0.01), power(147, 0.8), 20);
    private static final ComponentKind HOT_WATER_TANK =
            ComponentKind.of("hotWaterTank", "kWh", power(1229, 0.478), share(0.01), power(31, 0.8), 20);

    public static final List<ComponentKind> KINDS = List.of(
            ExchangerAccounts.KIND,
            WELL,
            WELL_PIPES,
            SOLAR_FIELD,
            SINGLE_EFFECT_CHILLER,
            DOUBLE_EFFECT_CHILLER,
            AMMONIA_WATER_CHILLER,
            BURNER,
            COOLING_TOWER,
            PHASE_CHANGE_STORE,
            CHILLED_WATER_TANK,
            HOT_WATER_TANK);

    private PlantComponents() {}

    public static void size(EdgeYear year, DrivenPlant plant, Accounts.Sizes sizes) {
        Well well = plant.well();
        if (well != null) {
            sizes.add(WELL, well.mostKw());
            if (well.pipeLengthM() > 0) {
                sizes.add(WELL_PIPES, well.pipeDiameterM(), well.pipeLengthM());
            }
        }
        SolarField field = plant.solarField();
        if (field != null) {
            sizes.add(SOLAR_FIELD, field.apertureM2());
        }
        DrivenChiller chiller = plant.chiller();
        if (chiller != null) {
            size(chiller, sizes);
        }
        sizes.add(
                ExchangerAccounts.KIND,
                Math.min(year.peakKw(Service.HOT_WATER), plant.hotWater().exchangerKw()));
        sizes.add(PHASE_CHANGE_STORE, plant.store(Store.Kind.PHASE_CHANGE).capacityKwh());
        sizes.add(CHILLED_WATER_TANK, plant.store(Store.Kind.CHILLED_WATER).capacityKwh());
        sizes.add(HOT_WATER_TANK, plant.store(Store.Kind.HOT_WATER).capacityKwh());
    }

    private static void size(DrivenChiller chiller, Accounts.Sizes sizes) {
        ComponentKind kind = switch (chiller.kind()) {
            case SINGLE_EFFECT -> SINGLE_EFFECT_CHILLER;
            case DOUBLE_EFFECT -> DOUBLE_EFFECT_CHILLER;
            case AMMONIA_WATER -> AMMONIA_WATER_CHILLER;
        };
        sizes.add(kind, chiller.nominalKw());
        sizes.add(BURNER, chiller.burner().maxHeatKw());
        CoolingTower tower = chiller.sink().tower();
        if (tower != null) {
            sizes.add(COOLING_TOWER, tower.maxAirKgPerS());
        }
    }
}
