package org.anergy.technology.heatdriven;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.anergy.input.Range;
import org.anergy.input.Spelling;
import org.anergy.input.document.Node;
import org.anergy.input.document.Section;
import org.anergy.network.Service;
import org.anergy.technology.heatdriven.PlantController.Band;
import org.jspecify.annotations.Nullable;

/** Reads how a heat-driven plant is to be run. The controllers' defaults are those of the two papers. */
final class ControllerReader {
    static final String DEAD_BANDS = "deadBands";
    static final String SOLAR_MODES = "solarModes";

    /** Such a chiller takes about a quarter of an hour to reach its output, and to dilute its solution again. */
    private static final double START_CHARGE_MINUTES = 15;

    /** For 352 m2 of mirrors: 64 m of tube, and twice 150 m of steel pipe with an assumed bore of 50 mm. */
    private static final double LOOP_KJ_PER_K_M2 = 4300.0 / 352;

    private static final Range DIFFERENCE = Range.within(-30, 30, "K");
    private static final Range TANK_HOURS = Range.within(0, 24, "hours");

    private ControllerReader() {}

    /** Takes the plant as far as it is read, and the keys of its absorption chiller if it has any. */
    static PlantOperation read(Section cluster, @Nullable Section chillerKeys, DrivenPlant plant) {
        // No plant suits both.
        PlantController onWell = cluster.has(DEAD_BANDS) ? deadBands(cluster, plant) : null;
        PlantController onSun = cluster.has(SOLAR_MODES) ? solarModes(cluster, plant) : null;
        if (chillerKeys == null) {
            return PlantOperation.FREE;
        }
        return new PlantOperation(
                chillerKeys.number("startChargeMinutes", Range.within(0, 1440, "minutes"), START_CHARGE_MINUTES),
                chillerKeys.number("minYearlyCoolingKwh", Range.within(0, 1e11, "kWh"), 0),
                onWell != null ? onWell : onSun);
    }

    private static @Nullable PlantController deadBands(Section cluster, DrivenPlant plant) {
        Section keys = cluster.section(DEAD_BANDS);
        DrivenChiller chiller = plant.chiller();
        double supplyC =
                keys.number("supplyC", Range.within(-30, 45, "C"), chiller == null ? 7 : chiller.chilledC() + 1);
        Node electric = cluster.nodeAt(plant.cooling() == Service.LOW_COOLING ? "lowChiller" : "highChiller")
                .get("chilledC");
        PlantController bands = new PlantController.DeadBands(
                band(keys, "well", 3, onK -> 2),
                band(keys, "electricChiller", -1, onK -> -2),
                band(keys, AbsorptionReader.KEY, -1, onK -> -2),
                band(keys, AbsorptionReader.TOWER, 5, onK -> onK - 0.5),
                keys.number("approachK", Range.within(0.5, 20, "K"), 3),
                supplyC,
                electric != null && Section.unquoted(electric) instanceof Node.Numeral given
                        ? given.value()
                        : supplyC - 1,
                keys.choice("chillers", Map.of("series", true, "parallel", false), true),
                keys.number("drivingTankHours", TANK_HOURS, 0.5),
                keys.number("coolingWaterTankHours", TANK_HOURS, 0.5));
        if (chiller == null) {
            return null;
        }
        boolean suits = plant.well() != null
                && plant.solarField() == null
                && chiller.generator() == null
                && chiller.burner().maxGasKw() == 0;
        return suits
                ? bands
                : unused(cluster, DEAD_BANDS, "a chiller that a well alone drives, and that starts at once");
    }

    private static @Nullable PlantController unused(Section cluster, String key, String need) {
        cluster.warn(cluster.nodeAt(key), key + " is not used, since it is for " + need + ".");
        return null;
    }

    private static Band band(Section bands, String key, double usualOnK, DoubleUnaryOperator usualOffK) {
        Section keys = bands.sectionOrEmpty(key);
        double onK = keys.number("onK", DIFFERENCE, usualOnK);
        double offK = keys.number("offK", DIFFERENCE, Math.min(onK, usualOffK.applyAsDouble(onK)));
        if (offK > onK) {
            keys.refuse("offK", "it must not be above onK, which is " + Spelling.plain(onK) + ".");
        }
        return new Band(onK, offK);
    }

    private static @Nullable PlantController solarModes(Section cluster, DrivenPlant plant) {
        Section keys = cluster.section(SOLAR_MODES);
        SolarField field = plant.solarField();
        DrivenChiller chiller = plant.chiller();
        double hottestC = field == null ? Double.POSITIVE_INFINITY : field.supplyC();
        double startC = keys.number("startC", Range.CELSIUS, Math.min(155, hottestC));
        if (startC > hottestC) {
            keys.refuse("startC", "the solar field and its store give only " + Spelling.plain(hottestC) + " C.");
        }
        PlantController modes = new PlantController.SolarModes(
                keys.number(
                        "loopKjPerK",
                        Range.within(0, 1e9, "kJ/K"),
                        field == null ? 0 : LOOP_KJ_PER_K_M2 * field.apertureM2()),
                keys.number("preheatC", Range.CELSIUS, 100),
                startC,
                keys.number("heldLoad", Range.FRACTION, 0.776) * (chiller == null ? 0 : chiller.nominalKw()));
        if (chiller == null) {
            return null;
        }
        return field != null && plant.well() == null
                ? modes
                : unused(cluster, SOLAR_MODES, "a solarField without a well");
    }
}
