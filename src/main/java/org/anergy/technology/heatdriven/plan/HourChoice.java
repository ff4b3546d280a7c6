package org.anergy.technology.heatdriven.plan;

import java.util.List;
import java.util.Objects;
import org.anergy.physics.Generator;
import org.anergy.technology.heatdriven.DrivenChiller;
import org.anergy.technology.heatdriven.DrivenPlant;
import org.anergy.technology.heatdriven.SolarField;
import org.anergy.technology.heatdriven.Store;
import org.anergy.technology.heatdriven.Well;
import org.jspecify.annotations.Nullable;

/** The cheapest way through one hour, once the stores' intakes and the generator's state are given. It reads tables. */
final class HourChoice {
    private final DrivenPlantInputs duty;
    private final DrivenPlant plant;
    private final @Nullable RunTables tables;
    private final double auxiliaryKw;
    private final double solarPumpKwPerKw;

    private double premium;
    private int hour;
    private Intakes intakes = Intakes.NONE;
    private Generator.@Nullable Hour generator;
    private double coolingKw;
    private double waterKw;
    private double bestCost;
    private @Nullable PlantOrder best;

    HourChoice(DrivenPlantInputs duty) {
        this.duty = duty;
        plant = duty.plant;
        DrivenChiller chiller = plant.chiller();
        tables = chiller == null ? null : new RunTables(plant, new ChillerSolver(chiller));
        auxiliaryKw = chiller == null ? 0 : chiller.auxiliaryKw();
        SolarField solar = plant.solarField();
        solarPumpKwPerKw = solar == null ? 0 : solar.pumpKwPerKw();
    }

    /**
     * The hour's least cost; infinite if the chiller cannot be on.
     *
     * @param running the generator's hour, or null for the chiller to be off
     */
    double cost(int atHour, Intakes intakesKw, Generator.@Nullable Hour running) {
        hour = atHour;
        intakes = intakesKw;
        generator = running;
        coolingKw = duty.cooling.kw().at(hour) + intakes.cold();
        waterKw = duty.hotWater.kw().at(hour) + intakes.hotWater();
        bestCost = Double.POSITIVE_INFINITY;
        best = null;
        tryWell(false);
        if (plant.well() != null) {
            tryWell(true);
        }
        return bestCost;
    }

    /** Takes so much off the cost for each kWh that is cooled by absorption. */
    void setPremium(double perKwh) {
        premium = perKwh;
    }

    /** The order behind the last finite cost. */
    PlantOrder order() {
        return Objects.requireNonNull(best);
    }

    /** The intake at which a store takes up just what its source has over, or makes up what that lacks. */
    double balancingKw(Store.Kind kind, int atHour) {
        List<RunTables.Table> known = tables == null
                ? List.of()
                : tables.of(atHour, plant.well() != null, duty.hotWater.kw().at(atHour));
        if (known.isEmpty() || kind == Store.Kind.HOT_WATER) {
            return 0;
        }
        List<ChillerSolver.Run> runs = known.get(0).runs();
        ChillerSolver.Run most = runs.get(runs.size() - 1);
        double demandKw = duty.cooling.kw().at(atHour);
        return kind == Store.Kind.CHILLED_WATER
                ? most.rateKw() - demandKw
                : plant.solarKw(atHour) - most.heatKw() * Math.min(1, demandKw / most.rateKw());
    }

    private void tryWell(boolean wellOpen) {
        DrivingHeat feed = new DrivingHeat(plant, plant.solarKw(hour) - intakes.heat(), wellOpen, generator != null);
        tryHotWater(feed, wellOpen, 0);
        double hotKw = Math.min(waterKw, Math.min(plant.hotWater().exchangerKw(), feed.circuitKw()));
        if (hotKw > 0) {
            tryHotWater(feed, wellOpen, hotKw);
        }
    }

    private void tryHotWater(DrivingHeat feed, boolean wellOpen, double hotKw) {
        Generator.Hour running = generator;
        if (running == null || (tables != null && running.runningShare() == 0)) {
            consider(feed, wellOpen, hotKw, 0, 0, 0, 0);
        } else if (tables != null) {
            double mostKw = coolingKw / running.runningShare();
            double circuitKw = (feed.forChillerKw(hotKw) - running.warmUpKwh()) / running.runningShare();
            for (RunTables.Table table : tables.of(hour, wellOpen, hotKw)) {
                List<ChillerSolver.Run> runs = table.runs();
                for (int index = 0; index < runs.size() && runs.get(index).rateKw() <= mostKw; index++) {
                    ChillerSolver.Run from = runs.get(index);
                    ChillerSolver.Run to = runs.get(Math.min(index + 1, runs.size() - 1));
                    double toDemand = (mostKw - from.rateKw()) / (to.rateKw() - from.rateKw());
                    double toLastHeat = (circuitKw - from.heatKw()) / (to.heatKw() - from.heatKw());
                    consider(feed, wellOpen, hotKw, table.approachK(), from.rateKw(), from.heatKw(), from.powerKw());
                    if (toDemand < 1) {
                        between(feed, wellOpen, hotKw, table.approachK(), from, to, toDemand);
                    }
                    if (toLastHeat > 0 && toLastHeat < Math.min(1, toDemand)) {
                        between(feed, wellOpen, hotKw, table.approachK(), from, to, toLastHeat);
                    }
                }
            }
        }
    }

    private void between(
            DrivingHeat feed,
            boolean wellOpen,
            double hotKw,
            double approachK,
            ChillerSolver.Run from,
            ChillerSolver.Run to,
            double share) {
        consider(
                feed,
                wellOpen,
                hotKw,
                approachK,
                from.rateKw() + share * (to.rateKw() - from.rateKw()),
                from.heatKw() + share * (to.heatKw() - from.heatKw()),
                from.powerKw() + share * (to.powerKw() - from.powerKw()));
    }

    private void consider(
            DrivingHeat feed,
            boolean wellOpen,
            double reservedKw,
            double approachK,
            double rateKw,
            double heatKw,
            double powerKw) {
        Generator.Hour running = generator;
        double share = running == null ? 0 : running.runningShare();
        double chillerKw = running == null ? 0 : share * heatKw + running.warmUpKwh();
        double burntKw = Math.max(0, chillerKw - feed.forChillerKw(reservedKw));
        if (burntKw > feed.burnerKw + DrivingHeat.LEAST_KW) {
            return;
        }
        double hotKw = reservedKw;
        double leftKw = feed.circuitKw() - chillerKw + burntKw;
        if (hotKw == 0
                && !wellOpen
                && leftKw < Math.min(waterKw, plant.hotWater().exchangerKw())) {
            // Too little for all the hot water, which the other try gives first.
            hotKw = Math.max(0, leftKw);
        }
        double drawnKw = chillerKw - burntKw + hotKw;
        Well well = plant.well();
        double usedKw = share * powerKw
                + (running == null ? 0 : auxiliaryKw)
                + (hotKw > 0 ? plant.hotWater().pumpKw() : 0)
                + (well != null && drawnKw > feed.freeKw + DrivingHeat.LEAST_KW ? well.pumpKw() : 0)
                + solarPumpKwPerKw * Math.max(0, Math.min(drawnKw, feed.freeKw) + intakes.heat());
        double cost = duty.powerPrice[hour] * usedKw
                + duty.burnerPrice[hour] * burntKw
                + duty.cooling.cost(hour, coolingKw - share * rateKw)
                + duty.hotWater.cost(hour, waterKw - hotKw)
                - premium * share * rateKw;
        if (cost < bestCost) {
            bestCost = cost;
            best = new PlantOrder(
                    running != null,
                    wellOpen,
                    rateKw,
                    approachK,
                    hotKw,
                    intakes,
                    running != null || intakes.heat() > 0);
        }
    }
}
