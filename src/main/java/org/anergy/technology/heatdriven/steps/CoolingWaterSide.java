package org.anergy.technology.heatdriven.steps;

import org.anergy.physics.CoolingTower;
import org.anergy.physics.Water;
import org.anergy.technology.heatdriven.DrivenChiller;
import org.anergy.technology.heatdriven.PlantController;
import org.jspecify.annotations.Nullable;

/** The cooling-water tank, between the absorption chiller and its tower. A river needs neither. */
final class CoolingWaterSide {
    /** They find the outlet of a tower at full air within a thousandth of its range. */
    private static final int HALVINGS = 10;

    private final PlantController.DeadBands bands;
    private final DrivenChiller chiller;
    private final @Nullable CoolingTower tower;
    private final double towerKwPerK;
    private final LayeredTank tank;
    private double climateC;
    private double outletC;
    private boolean running;

    CoolingWaterSide(PlantController.DeadBands bands, DrivenChiller chiller, int firstHour) {
        this.bands = bands;
        this.chiller = chiller;
        CoolingTower given = chiller.sink().tower();
        tower = given == null ? null : given.onItsOwnFlow();
        towerKwPerK = given == null ? 0 : given.waterKgPerS() * Water.KJ_PER_KG_K;
        beginHour(firstHour);
        tank = new LayeredTank(
                towerKwPerK * bands.coolingWaterTankHours(),
                Math.max(towerKwPerK, chiller.circuits().coolingKwPerK()) * SteppedPlant.PASS_HOURS,
                aimC());
    }

    void beginHour(int hour) {
        climateC = chiller.sink().climateC().at(hour);
    }

    /** What reaches the chiller, mixed up to its coldest. */
    double inletC() {
        return Math.max(chiller.map().minSinkC(), tower == null ? climateC : tank.bottomC());
    }

    double towerGapK() {
        return tower == null ? Double.NEGATIVE_INFINITY : tank.topC() - climateC;
    }

    /** Sets the fan for a step, and returns the tower's electricity. */
    double runTower(boolean on) {
        running = on;
        if (tower == null || !on) {
            return 0;
        }
        double hotC = tank.topC();
        outletC = Math.min(hotC, aimC());
        double airShare = outletC == hotC ? 0 : tower.airShareFor(towerKwPerK * (hotC - outletC), outletC, climateC);
        if (airShare > 1) {
            double stepK = (hotC - outletC) / 2;
            outletC = hotC;
            for (int halving = 0; halving < HALVINGS; halving++, stepK /= 2) {
                double heatKw = towerKwPerK * (hotC - outletC + stepK);
                outletC -= tower.transferKw(heatKw, outletC - stepK, climateC, 1) >= heatKw ? stepK : 0;
            }
        }
        return tower.pumpKw() + tower.fanKw(Math.min(1, airShare));
    }

    void pass(boolean chillerOn, double rejectedKw) {
        if (tower != null) {
            double flowKwPerK = chiller.circuits().coolingKwPerK();
            tank.pass(
                    chillerOn ? flowKwPerK * SteppedPlant.PASS_HOURS : 0,
                    tank.bottomC() + rejectedKw / flowKwPerK,
                    running ? towerKwPerK * SteppedPlant.PASS_HOURS : 0,
                    Math.min(outletC, tank.topC()));
        }
    }

    /** The fan does not cool the water below what the chiller can take. */
    private double aimC() {
        return Math.max(climateC + bands.approachK(), chiller.map().minSinkC());
    }
}
