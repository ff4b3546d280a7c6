package org.anergy.technology.heatdriven.plan;

import static org.anergy.technology.heatdriven.PlantColumns.ABSORPTION_ON;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.anergy.network.Column;
import org.anergy.network.Network;
import org.anergy.physics.Generator;
import org.anergy.schedule.DemandColumns;
import org.anergy.schedule.Past;
import org.anergy.schedule.Schedule;
import org.anergy.technology.heatdriven.DrivenChiller;
import org.anergy.technology.heatdriven.DrivenPlant;
import org.anergy.technology.heatdriven.PlantColumns;
import org.anergy.technology.heatdriven.SolarField;
import org.anergy.technology.heatdriven.Store;
import org.anergy.technology.heatdriven.WaterCircuits;
import org.anergy.technology.heatdriven.Well;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** A plant as it goes through the hours. It carries out each order with the exact equations, and writes it down. */
final class Circuit {
    private static final ChillerSolver.Run IDLE = new ChillerSolver.Run(0, 0, 0, 0, 0, 0);

    /** A backup that loses at part load is not started to put less than this share of its size into a store. */
    private static final double LEAST_BACKUP_SHARE = 0.01;

    /** The plant's columns, and those of its electric chiller. */
    final Schedule track;

    private final DrivenPlantInputs duty;
    private final DrivenPlant plant;
    private final @Nullable ChillerSolver machine;
    private final List<PlantOrder> orders = new ArrayList<>();
    private int hour;
    private double generatorC;
    private double cost;

    /** A plant at the first hour that has not happened. */
    Circuit(Network alone, DrivenPlantInputs duty, Past past) {
        this.duty = duty;
        plant = duty.plant;
        DrivenChiller chiller = plant.chiller();
        machine = chiller == null ? null : new ChillerSolver(chiller);
        track = new Schedule(alone);
        past.copyInto(track, alone);
        Generator generator = duty.generator();
        generatorC = generator == null ? 0 : generator.idleC();
        for (; hour < past.hours(); hour++) {
            generatorC = duty.generatorHour(generatorC, column(ABSORPTION_ON)[hour] > 0)
                    .endC();
        }
    }

    /** The next hour to be run; the year's length at its end. */
    int hour() {
        return hour;
    }

    /** Of the hours that it has run, with unmet demand at its penalty. */
    double cost() {
        return cost;
    }

    /** Those that it has carried out, from the first hour that had not happened. */
    List<PlantOrder> orders() {
        return orders;
    }

    /** By absorption, past hours included. */
    double cooledKwh() {
        return StatUtils.sum(column(PlantColumns.ABSORPTION_COOLING_KW));
    }

    double generatorC() {
        return generatorC;
    }

    boolean wasOn() {
        return hour > 0 && column(ABSORPTION_ON)[hour - 1] > 0;
    }

    double levelKwh(Store.Kind kind) {
        return hour == 0 ? 0 : column(PlantColumns.level(kind))[hour - 1];
    }

    /** The nearest to a wish that a store can take or give in the next hour. */
    double intakeKw(Store.Kind kind, double wishKw) {
        return duty.intakeKw(kind, hour, levelKwh(kind), wishKw);
    }

    double[] column(Column quantity) {
        return track.of(duty.cluster, quantity);
    }

    /** What the chiller would cool in the next hour under an order, as a mean. */
    double coolingKw(PlantOrder order) {
        Generator.Hour generator = duty.generatorHour(generatorC, true);
        ChillerSolver.Run run = order.on() ? run(order, feed(order, true), generator) : null;
        return run == null ? 0 : generator.runningShare() * run.rateKw();
    }

    /** Runs the next hour. A chiller that cannot do as ordered does less, or stays off. */
    void step(PlantOrder order) {
        ChillerSolver.Run possible =
                order.on() ? run(order, feed(order, true), duty.generatorHour(generatorC, true)) : null;
        boolean on = possible != null;
        ChillerSolver.Run run = Objects.requireNonNullElse(possible, IDLE);
        Generator.Hour generator = duty.generatorHour(generatorC, on);
        DrivingHeat feed = feed(order, on);
        double hotKw = hotWaterKw(order, feed);
        double share = generator.runningShare();
        double heatKw = share * run.heatKw() + generator.warmUpKwh();
        DrivingHeat.Split split = feed.split(heatKw, hotKw);
        double solarKw = storeHeat(order, feed, split.freeKw());
        Well well = plant.well();
        SolarField solar = plant.solarField();
        double powerKw = share * run.powerKw()
                + (on && machine != null ? machine.chiller.auxiliaryKw() : 0)
                + (hotKw > 0 ? plant.hotWater().pumpKw() : 0)
                + (well != null && split.wellKw() > 0 ? well.pumpKw() : 0)
                + (solar != null ? solar.pumpKwPerKw() * solarKw : 0);

        write(ABSORPTION_ON, on ? 1 : 0);
        write(PlantColumns.ABSORPTION_COOLING_KW, share * run.rateKw());
        write(PlantColumns.ABSORPTION_HEAT_KW, heatKw);
        write(PlantColumns.COOLING_WATER_C, run.sinkC());
        write(PlantColumns.TOWER_AIR_SHARE, run.airShare());
        write(PlantColumns.WELL_HEAT_KW, split.wellKw());
        write(PlantColumns.SOLAR_HEAT_KW, solarKw);
        write(PlantColumns.BURNER_HEAT_KW, split.burnerKw());
        write(PlantColumns.HOT_WATER_EXCHANGER_KW, hotKw);
        write(PlantColumns.DRIVEN_POWER_KW, powerKw);
        cost += duty.powerPrice[hour] * powerKw + duty.burnerPrice[hour] * split.burnerKw();
        serve(
                duty.cooling,
                share * run.rateKw(),
                Store.Kind.CHILLED_WATER,
                order,
                track.of(duty.cluster, DemandColumns.backupKw(plant.cooling())),
                track.of(duty.cluster, DemandColumns.unmetKw(plant.cooling())));
        serve(
                duty.hotWater,
                hotKw,
                Store.Kind.HOT_WATER,
                order,
                column(PlantColumns.WATER_HEATER_KW),
                column(PlantColumns.UNMET_HOT_WATER_KW));
        if (machine != null) {
            double circuitKw = heatKw - split.burnerKw();
            writeWater(
                    machine.chiller,
                    run,
                    circuitKw,
                    feed.drivingC(heatKw, hotKw),
                    on ? 0 : generatorC - generator.endC());
        }
        generatorC = generator.endC();
        orders.add(order);
        hour++;
    }

    /**
     * The three circuits, by equations 13, 15, 19 and 25 of Guerrero Delgado et al.
     *
     * @param fallK by how much a stopped generator cools in this hour
     */
    private void writeWater(
            DrivenChiller chiller, ChillerSolver.Run run, double circuitKw, double drivingC, double fallK) {
        WaterCircuits water = chiller.circuits();
        if (circuitKw > DrivingHeat.LEAST_KW && Double.isFinite(drivingC)) {
            write(PlantColumns.DRIVING_OUTLET_C, drivingC - circuitKw / water.drivingKwPerK());
        }
        if (run.rateKw() > 0) {
            write(PlantColumns.CHILLED_INLET_C, chiller.chilledC() + run.rateKw() / water.chilledKwPerK());
            write(PlantColumns.COOLING_WATER_OUTLET_C, run.sinkC() + run.rejectedKw() / water.coolingKwPerK());
        } else if (fallK > 0 && generatorC > WaterCircuits.SHUT_DOWN_C) {
            double inletC =
                    Math.max(chiller.map().minSinkC(), chiller.sink().climateC().at(hour));
            write(
                    PlantColumns.COOLING_WATER_OUTLET_C,
                    inletC + water.coolDownKjPerK() * fallK / 3600 / water.coolingKwPerK());
        }
    }

    private DrivingHeat feed(PlantOrder order, boolean on) {
        return new DrivingHeat(plant, plant.solarKw(hour) - order.intakesKw().heat(), order.wellOpen(), on);
    }

    private static double hotWaterKw(PlantOrder order, DrivingHeat feed) {
        double kw = Math.min(order.hotWaterKw(), feed.circuitKw());
        return kw < DrivingHeat.LEAST_KW ? 0 : kw;
    }

    private ChillerSolver.@Nullable Run run(PlantOrder order, DrivingHeat feed, Generator.Hour generator) {
        double hotKw = hotWaterKw(order, feed);
        double share = generator.runningShare();
        double spareKw = feed.forChillerKw(hotKw) + feed.burnerKw - generator.warmUpKwh();
        if (machine == null || spareKw < 0) {
            return null;
        }
        if (share == 0) {
            return IDLE;
        }
        ChillerSolver.Setting setting = new ChillerSolver.Setting(
                heatKw -> feed.drivingC(share * heatKw + generator.warmUpKwh(), hotKw),
                machine.chiller.sink().climateC().at(hour),
                order.approachK());
        double takenKw = duty.cooling.kw().at(hour) + order.intakesKw().cold();
        return machine.upTo(Math.min(order.rateKw(), takenKw / share), spareKw / share, setting);
    }

    /** Books what the phase-change store takes or gives, and returns the solar field's heat. */
    private double storeHeat(PlantOrder order, DrivingHeat feed, double usedKw) {
        double surplusKw = plant.solarKw(hour) - usedKw;
        double wishKw = order.storesSurplus()
                ? surplusKw
                : Math.min(surplusKw, Math.max(0, order.intakesKw().heat()));
        // A field that runs sets the circuit's temperature, which the chiller's run took only from heat that it uses.
        boolean mustRest = usedKw == 0 && feed.wellKw > 0 && order.on();
        double intakeKw = mustRest ? 0 : intakeKw(Store.Kind.PHASE_CHANGE, wishKw);
        book(Store.Kind.PHASE_CHANGE, intakeKw);
        return Math.max(0, usedKw + intakeKw);
    }

    /** Closes a demand's balance. A store gives more, or takes less, before any of it is left unmet. */
    private void serve(
            DrivenPlantInputs.Need need,
            double suppliedKw,
            Store.Kind store,
            PlantOrder order,
            double[] backupKw,
            double[] unmetKw) {
        double surplusKw = suppliedKw - need.kw().at(hour);
        double wishKw = Math.min(
                order.intakesKw().get(store), surplusKw + need.backupKw().at(hour));
        boolean rests = need.partLoadLoss() > 0
                && wishKw - surplusKw < LEAST_BACKUP_SHARE * need.backupKw().at(hour);
        double intakeKw = intakeKw(store, rests ? Math.min(wishKw, surplusKw) : wishKw);
        double shortKw = Math.max(0, intakeKw - surplusKw);
        book(store, intakeKw);
        backupKw[hour] = Math.min(shortKw, need.backupKw().at(hour));
        unmetKw[hour] = shortKw - backupKw[hour];
        cost += need.cost(hour, shortKw);
    }

    private void book(Store.Kind kind, double intakeKw) {
        write(
                PlantColumns.level(kind),
                Math.max(0, DrivenPlantInputs.keptKwh(plant.store(kind), levelKwh(kind)) + intakeKw));
        write(PlantColumns.intake(kind), intakeKw);
    }

    private void write(Column quantity, double value) {
        column(quantity)[hour] = value;
    }
}
