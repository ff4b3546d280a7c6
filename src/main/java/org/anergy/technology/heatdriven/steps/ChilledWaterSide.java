package org.anergy.technology.heatdriven.steps;

import org.anergy.technology.heatdriven.DrivenChiller;
import org.anergy.technology.heatdriven.PlantController;
import org.anergy.technology.heatdriven.Store;

/** The chilled-water tank, between the building and the two chillers. */
final class ChilledWaterSide {
    /** The building warms its water by so much, and a store's capacity is counted over the same span. */
    private static final double SPAN_K = 5;

    private final PlantController.DeadBands bands;
    private final DrivenChiller chiller;
    private final LayeredTank tank;
    private final double returnC;
    private final double lossPerHour;

    /** The electric chiller's own flow, which carries the building's peak. */
    private final double electricKwPerK;

    /** The cooling of one pass. */
    record Cooling(double absorptionKw, double electricKw, double missingKw) {}

    ChilledWaterSide(
            PlantController.DeadBands bands, DrivenChiller chiller, Store store, double peakKw, double levelKwh) {
        this.bands = bands;
        this.chiller = chiller;
        returnC = bands.supplyC() + SPAN_K;
        lossPerHour = store.lossPerHour();
        electricKwPerK = peakKw / SPAN_K;
        tank = new LayeredTank(
                store.capacityKwh() / SPAN_K,
                (chiller.circuits().chilledKwPerK() + electricKwPerK) * SteppedPlant.PASS_HOURS,
                returnC - (levelKwh > 0 ? SPAN_K * levelKwh / store.capacityKwh() : 0));
    }

    double bottomC() {
        return tank.bottomC();
    }

    double levelKwh() {
        return tank.kwhBelow(returnC);
    }

    /** Each chiller that is on cools its water to its set point, as far as its capacity allows. */
    Cooling pass(ControlStep.Switches on, double demandKw, double absorptionMostKw, double electricMostKw) {
        // Water that is colder than the building needs is mixed with its return.
        double buildingKwPerK = demandKw / (returnC - Math.min(tank.bottomC(), bands.supplyC()));
        double missingKw = buildingKwPerK * Math.max(0, tank.bottomC() - bands.supplyC());
        double topC = tank.topC();
        double flowKwPerK = on.absorption() ? chiller.circuits().chilledKwPerK() : 0;
        double absorptionKw = Math.min(absorptionMostKw, flowKwPerK * Math.max(0, topC - chiller.chilledC()));
        double electricKw = 0;
        if (on.electricChiller()) {
            double spanK = topC - bands.electricC();
            // In series, what the building takes beyond the absorption chiller's flow passes that by.
            flowKwPerK = bands.inSeries() ? Math.max(flowKwPerK, buildingKwPerK) : flowKwPerK + electricKwPerK;
            double wantedKw = bands.inSeries() ? flowKwPerK * spanK - absorptionKw : electricKwPerK * spanK;
            electricKw = Math.max(0, Math.min(electricMostKw, wantedKw));
        }
        double outletC = flowKwPerK > 0 ? topC - (absorptionKw + electricKw) / flowKwPerK : topC;
        tank.pass(buildingKwPerK * SteppedPlant.PASS_HOURS, returnC, flowKwPerK * SteppedPlant.PASS_HOURS, outletC);
        tank.lose(lossPerHour * SteppedPlant.PASS_HOURS, returnC);
        return new Cooling(absorptionKw, electricKw, missingKw);
    }
}
