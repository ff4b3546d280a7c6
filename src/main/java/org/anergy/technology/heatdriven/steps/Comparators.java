package org.anergy.technology.heatdriven.steps;

import org.anergy.physics.PerformanceMap;
import org.anergy.technology.heatdriven.PlantController;
import org.anergy.technology.heatdriven.PlantController.Band;

/**
 * The four controllers of Maragna et al., section 2.2.7. Each of their eight comparators remembers its state.
 *
 * <p>As in their table 5, the hot-water tank gets no heat while cooling is wanted and the chiller cannot run.
 */
final class Comparators {
    /** The hot water that the building is to get. */
    static final double TAP_C = 40;

    /** Their C2 and C3, on how far the cooling water and the driving water are within the chiller's limits. */
    private static final Band LIMIT = new Band(0.25, 0);

    /** Their C4, on the driving water less the hot water. */
    private static final Band HOT_ENOUGH = new Band(3, 2);

    /** Their C5, on the tap less the hot water. Their table has the two bands the wrong way round. */
    private static final Band HOT_WATER_WANTED = new Band(-18, -20);

    private final PlantController.DeadBands bands;
    private final double wellC;
    private final PerformanceMap map;
    private boolean well;
    private boolean electricChiller;
    private boolean tower;
    private boolean coolingWanted;
    private boolean sinkServes;
    private boolean drivingServes;
    private boolean hotEnough;
    private boolean hotWaterWanted;

    /**
     * What the controllers measure.
     *
     * @param towerGapK the top of the cooling-water tank less the wet bulb
     */
    record Sensors(double drivingC, double coolingWaterC, double towerGapK, double chilledC, double hotWaterC) {}

    Comparators(PlantController.DeadBands bands, double wellC, PerformanceMap map) {
        this.bands = bands;
        this.wellC = wellC;
        this.map = map;
    }

    ControlStep.Switches decide(Sensors now) {
        well = bands.well().isOn(well, wellC - now.drivingC);
        electricChiller = bands.electricChiller().isOn(electricChiller, now.chilledC - bands.supplyC());
        tower = bands.tower().isOn(tower, now.towerGapK);
        coolingWanted = bands.absorption().isOn(coolingWanted, now.chilledC - bands.supplyC());
        sinkServes = LIMIT.isOn(sinkServes, map.maxSinkC() - now.coolingWaterC);
        drivingServes = LIMIT.isOn(drivingServes, now.drivingC - map.minDrivingC());
        hotEnough = HOT_ENOUGH.isOn(hotEnough, now.drivingC - now.hotWaterC);
        hotWaterWanted = HOT_WATER_WANTED.isOn(hotWaterWanted, TAP_C - now.hotWaterC);
        return new ControlStep.Switches(well, electricChiller, mode(), tower);
    }

    private int mode() {
        if (coolingWanted && sinkServes && drivingServes) {
            return !hotWaterWanted ? 1 : hotEnough ? 4 : 2;
        }
        return !coolingWanted && hotWaterWanted && hotEnough ? 3 : 0;
    }
}
