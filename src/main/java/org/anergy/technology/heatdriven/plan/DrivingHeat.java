package org.anergy.technology.heatdriven.plan;

import org.anergy.physics.WellLoop;
import org.anergy.technology.heatdriven.DrivenChiller;
import org.anergy.technology.heatdriven.DrivenPlant;
import org.anergy.technology.heatdriven.SolarField;
import org.anergy.technology.heatdriven.Well;

/** The heat on offer in one hour. Solar and stored heat are used first, then the well's, and the burner's last. */
final class DrivingHeat {
    /** Less than this would not survive the schedule's six decimals as a reason to run a pump. */
    static final double LEAST_KW = 1e-4;

    final double freeKw;
    final double wellKw;
    final double burnerKw;

    /** Whether the sources are hot enough for the chiller. If not, they only make hot water. */
    final boolean drives;

    private final DrivenPlant plant;

    /** How much each source gives. */
    record Split(double freeKw, double wellKw, double burnerKw) {}

    /**
     * The offer with the well open or shut.
     *
     * @param freeKw from the solar field and its store
     * @param cooling whether the chiller is on, so that the circuit must stay hot enough for it
     */
    DrivingHeat(DrivenPlant plant, double freeKw, boolean wellOpen, boolean cooling) {
        this.plant = plant;
        DrivenChiller chiller = cooling ? plant.chiller() : null;
        double coldestC =
                chiller == null ? Double.NEGATIVE_INFINITY : chiller.map().minDrivingC();
        Well well = wellOpen ? plant.well() : null;
        SolarField solar = plant.solarField();
        boolean solarDrives = solar != null && solar.supplyC() >= coldestC;
        double hotEnoughKw = well == null ? 0 : drawnKwAtSupply(well.loop(), coldestC);
        drives = well == null ? solarDrives : hotEnoughKw > 0;
        this.freeKw = freeKw < LEAST_KW || (drives && !solarDrives) ? 0 : freeKw;
        wellKw = well == null ? 0 : drives ? Math.min(well.mostKw(), hotEnoughKw) : well.mostKw();
        burnerKw = chiller == null ? 0 : chiller.burner().maxHeatKw();
    }

    double circuitKw() {
        return freeKw + wellKw;
    }

    /** What the chiller can have of the circuit, beside so much hot water. */
    double forChillerKw(double hotWaterKw) {
        return drives ? Math.max(0, circuitKw() - hotWaterKw) : 0;
    }

    /** The burner gets whatever the circuit lacks, even beyond its size. */
    Split split(double chillerKw, double hotWaterKw) {
        double burntKw = Math.max(0, chillerKw - forChillerKw(hotWaterKw));
        double drawnKw = chillerKw - burntKw + hotWaterKw;
        double fromWellKw = drawnKw - freeKw;
        return new Split(Math.min(freeKw, drawnKw), fromWellKw < LEAST_KW ? 0 : fromWellKw, burntKw);
    }

    /** The water that reaches the chiller's generator; infinite on the burner alone. */
    double drivingC(double chillerKw, double hotWaterKw) {
        Split split = split(chillerKw, hotWaterKw);
        double drivingC = Double.POSITIVE_INFINITY;
        if (forChillerKw(hotWaterKw) > 0) {
            Well well = plant.well();
            SolarField solar = plant.solarField();
            if (well != null && split.wellKw > 0) {
                drivingC = well.loop().supplyC(split.wellKw);
            }
            if (solar != null && split.freeKw > 0) {
                drivingC = Math.min(drivingC, solar.supplyC());
            }
        }
        return drivingC;
    }

    private static double drawnKwAtSupply(WellLoop loop, double supplyC) {
        double spareK = loop.supplyC(0) - supplyC;
        return spareK <= 0 ? 0 : spareK / Math.abs(loop.supplyC(0) - loop.supplyC(1));
    }
}
