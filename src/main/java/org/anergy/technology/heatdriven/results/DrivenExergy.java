package org.anergy.technology.heatdriven.results;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.anergy.analysis.accounts.ExergyLoss;
import org.anergy.analysis.exergy.BoundaryCrossing;
import org.anergy.analysis.exergy.ExergyBalance;
import org.anergy.analysis.exergy.Surroundings;
import org.anergy.network.Cluster;
import org.anergy.network.Column;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.anergy.physics.WellLoop;
import org.anergy.schedule.Schedule;
import org.anergy.technology.heatdriven.DrivenChiller;
import org.anergy.technology.heatdriven.DrivenPlant;
import org.anergy.technology.heatdriven.HotWater;
import org.anergy.technology.heatdriven.PlantColumns;
import org.anergy.technology.heatdriven.SolarField;
import org.anergy.technology.heatdriven.Store;
import org.anergy.technology.heatdriven.Well;

/**
 * A heat-driven plant. A well's heat comes in at the well's temperature, and the sun's as the heat that its field
 * delivers. Within an hour the circuit's heat has one worth, the mean of its sources'.
 */
public final class DrivenExergy {
    private static final BoundaryCrossing FROM_WELL = new BoundaryCrossing("well", "Wells", "to the wells");
    private static final BoundaryCrossing FROM_SUN = new BoundaryCrossing("sun", "Solar heat", "to the solar fields");
    private static final ExergyLoss WELL = new ExergyLoss("well", "Wells and their pipes");
    private static final ExergyLoss SOLAR_FIELD = new ExergyLoss("solarField", "Solar pumps");
    private static final ExergyLoss ABSORPTION = new ExergyLoss("absorptionChiller", "Absorption chillers");
    private static final ExergyLoss HOT_WATER_EXCHANGER = new ExergyLoss("hotWaterExchanger", "Hot-water exchangers");

    private final Cluster cluster;
    private final DrivenPlant plant;
    private final Schedule schedule;
    private final ExergyBalance balance;
    private final Surroundings surroundings;

    /** The heat that the sources give the circuit in each hour, its exergy, and the electricity that they take. */
    private final double[] circuitKw;

    private final double[] circuitExergyKw;
    private final double[] pumpsKw;

    public DrivenExergy(Network network, Cluster cluster, DrivenPlant plant, Schedule schedule, ExergyBalance balance) {
        this.cluster = cluster;
        this.plant = plant;
        this.schedule = schedule;
        this.balance = balance;
        surroundings = balance.surroundings();

        circuitKw = new double[network.hours()];
        circuitExergyKw = new double[network.hours()];
        pumpsKw = new double[network.hours()];
    }

    public void enter() {
        Optional.ofNullable(plant.well()).ifPresent(this::well);
        Optional.ofNullable(plant.solarField()).ifPresent(this::sun);
        hotWater();
        IntToDoubleFunction coldWorth = surroundings.worth(cluster, plant.cooling());
        store(Store.Kind.CHILLED_WATER, coldWorth);
        double[] powerKw = column(PlantColumns.DRIVEN_POWER_KW);
        balance.cross(BoundaryCrossing.ELECTRICITY, hour -> powerKw[hour]);
        DrivenChiller chiller = plant.chiller();
        if (chiller != null) {
            double[] burnerKw = column(PlantColumns.BURNER_HEAT_KW);
            double[] heatKw = column(PlantColumns.ABSORPTION_HEAT_KW);
            double[] coolingKw = column(PlantColumns.ABSORPTION_COOLING_KW);
            double perBurnerKwh = Surroundings.GAS_EXERGY / chiller.burner().efficiency();
            balance.cross(BoundaryCrossing.GAS, hour -> perBurnerKwh * burnerKw[hour]);
            balance.destroy(
                    ABSORPTION,
                    hour -> perBurnerKwh * burnerKw[hour]
                            + (heatKw[hour] - burnerKw[hour]) * circuitWorth(hour)
                            + powerKw[hour]
                            - pumpsKw[hour]
                            - coolingKw[hour] * coldWorth.applyAsDouble(hour));
            balance.madeBetter(
                    ABSORPTION,
                    null,
                    hour -> -coolingKw[hour]
                            * (surroundings.ofHeat(hour, chiller.chilledC()) + coldWorth.applyAsDouble(hour)));
        }
    }

    private void well(Well well) {
        double[] drawnKw = column(PlantColumns.WELL_HEAT_KW);
        WellLoop loop = well.loop();
        IntToDoubleFunction extracted = hour ->
                drawnKw[hour] > 0 ? loop.extractedKw(drawnKw[hour]) * surroundings.ofHeat(hour, loop.wellC()) : 0;
        balance.cross(FROM_WELL, extracted);
        for (int hour = 0; hour < drawnKw.length; hour++) {
            if (drawnKw[hour] > 0) {
                double meanC = (loop.supplyC(drawnKw[hour]) + loop.returnC(drawnKw[hour])) / 2;
                circuitKw[hour] = drawnKw[hour];
                circuitExergyKw[hour] = drawnKw[hour] * surroundings.ofHeat(hour, meanC);
                pumpsKw[hour] = well.pumpKw();
            }
        }
        balance.destroy(WELL, hour -> extracted.applyAsDouble(hour) + pumpsKw[hour] - circuitExergyKw[hour]);
    }

    private void sun(SolarField field) {
        double[] heatKw = column(PlantColumns.SOLAR_HEAT_KW);
        double[] storedKw = column(PlantColumns.PHASE_CHANGE_INTAKE_KW);
        IntToDoubleFunction worth = hour -> surroundings.ofHeat(hour, field.supplyC());
        balance.cross(FROM_SUN, hour -> heatKw[hour] * worth.applyAsDouble(hour));
        balance.destroy(SOLAR_FIELD, hour -> heatKw[hour] * field.pumpKwPerKw());
        store(Store.Kind.PHASE_CHANGE, worth);
        for (int hour = 0; hour < heatKw.length; hour++) {
            circuitKw[hour] += heatKw[hour] - storedKw[hour];
            circuitExergyKw[hour] += (heatKw[hour] - storedKw[hour]) * worth.applyAsDouble(hour);
            pumpsKw[hour] += heatKw[hour] * field.pumpKwPerKw();
        }
    }

    private void hotWater() {
        HotWater water = plant.hotWater();
        IntToDoubleFunction worth = surroundings.worth(cluster, Service.HOT_WATER);
        double[] exchangedKw = column(PlantColumns.HOT_WATER_EXCHANGER_KW);

        IntToDoubleFunction pumpKw = hour -> exchangedKw[hour] > 0 ? water.pumpKw() : 0;

        balance.destroy(
                HOT_WATER_EXCHANGER,
                hour -> exchangedKw[hour] * (circuitWorth(hour) - worth.applyAsDouble(hour))
                        + pumpKw.applyAsDouble(hour));
        Arrays.setAll(pumpsKw, hour -> pumpsKw[hour] + pumpKw.applyAsDouble(hour));

        store(Store.Kind.HOT_WATER, worth);
    }

    private void store(Store.Kind kind, IntToDoubleFunction worth) {
        double[] intakeKw = column(PlantColumns.intake(kind));
        double[] levelKwh = column(PlantColumns.level(kind));
        balance.store(hour -> intakeKw[hour], hour -> levelKwh[hour] - (hour == 0 ? 0 : levelKwh[hour - 1]), worth);
    }

    private double circuitWorth(int hour) {
        return circuitKw[hour] > 0 ? circuitExergyKw[hour] / circuitKw[hour] : 0;
    }

    private double[] column(Column quantity) {
        return schedule.read(cluster, quantity);
    }
}
