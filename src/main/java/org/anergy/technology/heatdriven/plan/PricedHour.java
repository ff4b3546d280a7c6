package org.anergy.technology.heatdriven.plan;

import java.util.List;
import org.anergy.network.Backup;
import org.anergy.physics.CoolingTower;
import org.anergy.physics.Generator;
import org.anergy.technology.heatdriven.DrivenChiller;
import org.anergy.technology.heatdriven.DrivenPlant;
import org.anergy.technology.heatdriven.HotWater;
import org.anergy.technology.heatdriven.SolarField;
import org.anergy.technology.heatdriven.Store;
import org.anergy.technology.heatdriven.Well;

/**
 * One hour of a plant whose stores are replaced by prices: each may take or give anything within its rate, and is paid
 * its price for each kWh. No plan's hour costs less, counted against an electric chiller that would do all the cooling.
 */
final class PricedHour {
    private final DrivenPlantInputs duty;
    private final int hour;
    private final Intakes prices;

    /** Where electricity pays, every pump and fan is taken to run, and is then free. */
    private final double powerPrice;

    private final double burnerPrice;
    private final double chargeKw;
    private final double storeKw;
    private final double freeKw;

    /** Takes each store's price where {@link Intakes} has its kW. */
    PricedHour(DrivenPlantInputs duty, int hour, Intakes prices) {
        this.duty = duty;
        this.hour = hour;
        this.prices = prices;
        powerPrice = Math.max(0, duty.powerPrice[hour]);
        burnerPrice = Math.max(0, duty.burnerPrice[hour]);
        chargeKw = duty.mostIntakeKw(Store.Kind.PHASE_CHANGE, hour);
        storeKw = chargeKw + duty.rateKw(Store.Kind.PHASE_CHANGE);
        freeKw = duty.plant.solarKw(hour) - chargeKw;
    }

    double off() {
        return earnings() + cooling(0) + heat(0, 0);
    }

    /** The least over every so many cells and the last that the demand allows; exact with a stride of 1. */
    double on(List<ChillerEnvelope.Cell> cells, Generator.Hour generator, int stride) {
        DrivenChiller chiller = duty.plant.chiller();
        if (chiller == null || cells.isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        double demandKw = duty.cooling.kw().at(hour);
        double tankKw = duty.rateKw(Store.Kind.CHILLED_WATER);
        double topKw = Math.min(
                demandKw + tankKw,
                generator.runningShare() * cells.get(cells.size() - 1).mostKw());
        double least = Double.POSITIVE_INFINITY;
        for (int index = 0; index < cells.size() && cells.get(index).leastKw() <= topKw; index++) {
            ChillerEnvelope.Cell cell = cells.get(index);
            if (index % stride == 0 || cell.mostKw() >= topKw) {
                double mostKw = Math.min(topKw, cell.mostKw());
                double kinkKw =
                        Math.max(cell.leastKw(), Math.min(mostKw, kinkKw(duty.cooling, Store.Kind.CHILLED_WATER)));
                double cooling = Math.min(cooling(kinkKw), Math.min(cooling(cell.leastKw()), cooling(mostKw)));
                double heat = heat(
                        cell.heatKw() + generator.warmUpKwh(), chiller.burner().maxHeatKw());
                least = Math.min(least, cooling + heat + powerPrice * cell.powerKw());
            }
        }
        return earnings() + least;
    }

    /** What buying at a negative price could bring at most. */
    private double earnings() {
        if (duty.powerPrice[hour] >= 0 && duty.burnerPrice[hour] >= 0) {
            return 0;
        }
        DrivenPlant plant = duty.plant;
        Well well = plant.well();
        SolarField solar = plant.solarField();
        DrivenChiller chiller = plant.chiller();
        CoolingTower tower = chiller == null ? null : chiller.sink().tower();
        Backup electric = duty.cluster.demand(plant.cooling()).backup();
        double mostKw = plant.hotWater().pumpKw()
                + electric.partLoadLoss() * electric.maxInputKw()
                + (well == null ? 0 : well.pumpKw())
                + (solar == null ? 0 : solar.pumpKwPerKw() * plant.solarKw(hour))
                + (chiller == null ? 0 : chiller.auxiliaryKw())
                + (tower == null ? 0 : tower.pumpKw() + tower.maxFanKw());
        return Math.min(0, duty.powerPrice[hour]) * mostKw
                + Math.min(0, duty.burnerPrice[hour])
                        * (chiller == null ? 0 : chiller.burner().maxHeatKw());
    }

    private double cooling(double cooledKw) {
        return served(duty.cooling, cooledKw, Store.Kind.CHILLED_WATER)
                - duty.cooling.backupPrice().at(hour) * duty.cooling.kw().at(hour);
    }

    /** A demand whose backup and priced store make up the rest, unmet demand counting as backup. It is convex. */
    private double served(DrivenPlantInputs.Need need, double suppliedKw, Store.Kind kind) {
        double backupPrice = need.backupPrice().at(hour);
        double shortKw = need.kw().at(hour) - suppliedKw;
        double intakeKw = prices.get(kind) > backupPrice
                ? Math.min(duty.rateKw(kind), suppliedKw + need.backupKw().at(hour))
                : Math.max(-duty.rateKw(kind), -shortKw);
        return backupPrice * (shortKw + intakeKw) - prices.get(kind) * intakeKw;
    }

    /** The supply at which the store reaches its rate, and {@link #served} has its one kink. */
    private double kinkKw(DrivenPlantInputs.Need need, Store.Kind kind) {
        return prices.get(kind) > need.backupPrice().at(hour)
                ? duty.rateKw(kind) - need.backupKw().at(hour)
                : need.kw().at(hour) - duty.rateKw(kind);
    }

    /** The chiller's heat and the hot water, with the well shut or open. */
    private double heat(double chillerKw, double burnerKw) {
        Well well = duty.plant.well();
        double shut = withHotWater(chillerKw, freeKw, burnerKw);
        return well == null
                ? shut
                : Math.min(
                        shut, powerPrice * well.pumpKw() + withHotWater(chillerKw, freeKw + well.mostKw(), burnerKw));
    }

    /** Beyond its pump, the cost is convex in the exchanger's heat, so its least is at a kink or an end. */
    private double withHotWater(double chillerKw, double gratisKw, double burnerKw) {
        HotWater water = duty.plant.hotWater();
        double demandKw = duty.hotWater.kw().at(hour);
        double tankKw = duty.rateKw(Store.Kind.HOT_WATER);
        double spareKw = gratisKw + storeKw + burnerKw - chillerKw;
        if (spareKw < 0) {
            return Double.POSITIVE_INFINITY;
        }
        double least = supply(chillerKw, gratisKw, burnerKw) + hotWater(0);
        double mostKw = Math.min(spareKw, Math.min(water.exchangerKw(), demandKw + tankKw));
        if (mostKw > 0) {
            double cheaperKw = prices.heat() < burnerPrice ? storeKw : burnerKw;
            for (double kinkKw : new double[] {
                mostKw,
                kinkKw(duty.hotWater, Store.Kind.HOT_WATER),
                gratisKw - chillerKw,
                gratisKw + cheaperKw - chillerKw
            }) {
                if (kinkKw > 0 && kinkKw <= mostKw) {
                    least = Math.min(
                            least,
                            powerPrice * water.pumpKw()
                                    + supply(chillerKw + kinkKw, gratisKw, burnerKw)
                                    + hotWater(kinkKw));
                }
            }
        }
        return least;
    }

    private double hotWater(double exchangedKw) {
        return served(duty.hotWater, exchangedKw, Store.Kind.HOT_WATER);
    }

    /** Heat in the order of its price. The store's is what it is not charged with, and then what it gives. */
    private double supply(double kw, double gratisKw, double burnerKw) {
        double boughtKw = Math.max(0, kw - gratisKw);
        double storedKw = prices.heat() < burnerPrice ? Math.min(boughtKw, storeKw) : Math.max(0, boughtKw - burnerKw);
        return prices.heat() * (storedKw - chargeKw) + burnerPrice * (boughtKw - storedKw);
    }
}
