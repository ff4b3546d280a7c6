package org.anergy.technology.heatdriven;

import static org.anergy.input.network.UnitWarnings.rough;

import java.util.Arrays;
import org.anergy.input.document.Node;
import org.anergy.input.document.Section;
import org.anergy.input.network.ClusterReader;
import org.anergy.input.network.UnitWarnings;
import org.anergy.network.Cluster;
import org.anergy.network.Service;
import org.anergy.physics.CoolingTower;
import org.anergy.physics.Generator;
import org.anergy.physics.Water;

/** Warns of a heat-driven plant's parts that can never run, and of sizes that look like a number in another unit. */
final class DrivenWarnings {
    private static final String CHILLER = AbsorptionReader.KEY;
    private static final String WELL = HeatSourceReader.WELL;

    /** More than any one well gives. */
    private static final double MOST_WELL_KG_PER_S = 500;

    private final Section section;
    private final DrivenPlant plant;
    private final double coolingPeakKw;
    private final double hotWaterPeakKw;

    private DrivenWarnings(Section section, Cluster cluster, DrivenPlant plant) {
        this.section = section;
        this.plant = plant;
        hotWaterPeakKw = cluster.demand(Service.HOT_WATER).kw().max();
        coolingPeakKw = cluster.demand(plant.cooling()).kw().max();
    }

    static void check(Section section, Cluster cluster) {
        needs(section, AbsorptionReader.TOWER, CHILLER);
        needs(section, HeatDrivenDeclaration.storeKey(Store.Kind.PHASE_CHANGE), HeatSourceReader.SOLAR);
        needs(section, HeatDrivenDeclaration.EXCHANGER, WELL, HeatSourceReader.SOLAR);
        needs(section, WELL, CHILLER, HeatDrivenDeclaration.EXCHANGER);
        needs(section, HeatSourceReader.SOLAR, CHILLER, HeatDrivenDeclaration.EXCHANGER);
        needs(section, ControllerReader.DEAD_BANDS, CHILLER);
        needs(section, ControllerReader.SOLAR_MODES, CHILLER);
        DrivenPlant plant = cluster.find(DrivenPlant.class);
        if (plant == null) {
            return;
        }
        DrivenWarnings slips = new DrivenWarnings(section, cluster, plant);
        slips.checkHotWater(plant.hotWater());
        plant.stores().forEach(slips::checkStore);
        if (plant.well() != null) {
            slips.checkWell(plant.well());
        }
        if (plant.chiller() != null) {
            slips.checkSizes(plant.chiller());
            slips.checkRuns(plant.chiller());
        }
    }

    private static void needs(Section section, String key, String... others) {
        if (section.has(key) && Arrays.stream(others).noneMatch(section::has)) {
            idle(section, key, "the cluster has no " + String.join(" or ", others) + ".");
        }
    }

    private static void idle(Section section, String key, String reason) {
        section.warn(section.nodeAt(key), key + " can never run: " + reason);
    }

    private void checkHotWater(HotWater water) {

        UnitWarnings.checkSize(
                section, HeatDrivenDeclaration.EXCHANGER + ".capacityKw", water.exchangerKw(), hotWaterPeakKw);
        checkPower(HeatDrivenDeclaration.EXCHANGER + ".pumpKw", water.pumpKw(), water.exchangerKw());
    }

    private void checkStore(Store.Kind kind, Store store) {
        SolarField solar = plant.solarField();
        double peakKw = switch (kind) {
            case PHASE_CHANGE -> solar == null ? 0 : solar.heatKw().max();
            case CHILLED_WATER -> coolingPeakKw;
            case HOT_WATER -> hotWaterPeakKw;
        };
        UnitWarnings.checkStore(
                section, HeatDrivenDeclaration.storeKey(kind), store.capacityKwh(), store.lossPerHour(), peakKw);
    }

    private void checkWell(Well well) {
        if (section.nodeAt(WELL).get("flowKgPerS") instanceof Node.Numeral flow && flow.value() > MOST_WELL_KG_PER_S) {
            section.doubt(WELL + ".flowKgPerS", "more than any one well gives. Is it in kg/h?");
        }
        checkHead(well);
        if (well.mostKw() == 0) {
            idle(
                    section,
                    WELL,
                    "its water reaches the plant at " + rough(well.loop().supplyC(0)) + " C, but minReturnC is "
                            + rough(well.minReturnC()) + ".");
        } else if (well.pumpKw() > well.mostKw()) {
            double loopKgPerS = well.loop().loopKwPerK() / Water.KJ_PER_KG_K;
            section.warn(
                    section.nodeAt(WELL),
                    WELL + " takes " + rough(well.pumpKw()) + " kW to pump, for at most " + rough(well.mostKw())
                            + " kW of heat. Do its flow and its pipes suit the loop's " + rough(loopKgPerS) + " kg/s?");
        }
    }

    private void checkHead(Well well) {
        if (section.nodeAt(WELL).get("pumpHeadM") == null) {
            section.warn(
                    section.nodeAt(WELL),
                    WELL + " has no pumpHeadM, so its water is lifted and reinjected for free,"
                            + " which flatters the saving. Each 100 m would take " + rough(100 * well.liftKwPerM())
                            + " kW whenever it runs. Set pumpHeadM, to 0 if the well flows by itself.");
        }
    }

    private void checkSizes(DrivenChiller chiller) {

        UnitWarnings.checkSize(
                section, CHILLER + ".burner.maxGasKw", chiller.burner().maxHeatKw(), coolingPeakKw);
        checkPower(CHILLER + ".auxiliaryKw", chiller.auxiliaryKw(), chiller.nominalKw());
        CoolingTower tower = chiller.sink().tower();
        if (tower != null) {
            checkPower(AbsorptionReader.TOWER + ".maxFanKw", tower.maxFanKw(), chiller.nominalKw());
            checkPower(AbsorptionReader.TOWER + ".pumpKw", tower.pumpKw(), chiller.nominalKw());
        }
    }

    private void checkPower(String key, double powerKw, double outputKw) {
        if (powerKw > outputKw && outputKw > 0) {
            section.doubt(key, "more than the " + rough(outputKw) + " kW that it helps to give. Is it in W?");
        }
    }

    private void checkRuns(DrivenChiller chiller) {
        Well well = plant.well();
        SolarField solar = plant.solarField();
        double neededC = chiller.map().minDrivingC();
        double heatKw = chiller.burner().maxHeatKw();
        if (well != null && well.loop().supplyC(0) > neededC) {
            heatKw += well.mostKw();
        }
        if (solar != null && solar.supplyC() >= neededC) {
            heatKw +=
                    solar.heatKw().max() + plant.store(Store.Kind.PHASE_CHANGE).maxKw();
        }
        Generator generator = chiller.generator();
        double startKwh =
                generator == null ? 0 : generator.hour(generator.idleC(), true).warmUpKwh();
        double coldestC =
                Arrays.stream(chiller.sink().climateC().toArray()).min().orElseThrow();
        if (coolingPeakKw == 0) {
            idle(section, CHILLER, "the cluster has no " + ClusterReader.demandKey(plant.cooling()) + ".");
        } else if (heatKw == 0) {
            idle(section, CHILLER, "it has no burner, and no well or solarField gives it " + rough(neededC) + " C.");
        } else if (heatKw < startKwh) {
            idle(
                    section,
                    CHILLER,
                    "the first hour of a cold start takes " + rough(startKwh) + " kWh, but its sources give at most "
                            + rough(heatKw) + " kW. Add to them, or check generatorKjPerK and warmUpMinutes.");
        } else if (coldestC > chiller.map().maxSinkC()) {
            idle(
                    section,
                    CHILLER,
                    "its cooling water is never below " + rough(chiller.map().maxSinkC()) + " C.");
        }
    }
}
