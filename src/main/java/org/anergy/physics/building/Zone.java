package org.anergy.physics.building;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.anergy.physics.building.Building.Pipes;
import org.anergy.physics.building.Building.Side;
import org.anergy.physics.building.Building.Thermostat;
import org.jspecify.annotations.Nullable;

/**
 * Steps a building through its weather. The room is one node, between the air's and the surfaces' temperature, which
 * each surface reaches by convection and radiation together.
 */
public final class Zone {
    /** Five minutes, so that a thermostat can switch within the hour. */
    private static final int STEPS = 12;

    private static final double STEP_SECONDS = 3600.0 / STEPS;
    private static final int YEAR_HOURS = 8760;
    /** Surface coefficients as in ISO 6946, for heat that flows up, sideways and down. */
    private static final double UP_W_PER_M2_K = 1 / 0.10;

    private static final double SIDEWAYS_W_PER_M2_K = 1 / 0.13;
    private static final double DOWN_W_PER_M2_K = 1 / 0.17;
    private static final double OUTER_M2_K_PER_W = 0.04;
    /** What a roof radiates to a sky that is 11 K colder than the air. A wall sees half of that sky. */
    private static final double TO_SKY_W_PER_M2 = 50;
    /** Slanting light passes glass less well than the light for which it is rated. */
    private static final double SLANT_FACTOR = 0.9;

    private static final double AIR_J_PER_M3_K = 1200;
    /** Air and furniture, for each m2 of floor. */
    private static final double CONTENTS_J_PER_M2_K = 10_000;

    private final Building building;
    private final double soilC;
    private final Slab walls;
    private final Slab roof;
    private final Slab floor;
    private double roomC;
    /** The one that has the radiant floor running. */
    private @Nullable Thermostat calling;
    /** The water that enters it. */
    private double supplyC;

    /**
     * An hour's means. Heating and cooling are what the plant gives, with what a radiant floor loses
     * to the ground.
     *
     * @param floorC the floor's surface
     * @param returnC the water that leaves a radiant floor while it flows; if it never does, that which stands in it
     */
    public record Hour(double heatingKw, double coolingKw, double roomC, double floorC, double returnC) {}

    /** What the weather does to the building in one hour. The outer temperatures are sol-air temperatures. */
    private record Exposure(double airC, double wallsC, double roofC, double absorbedWPerM2) {}

    private Zone(Building building, double meanAirC) {
        this.building = building;
        soilC = meanAirC;
        roomC = meanAirC;
        walls = new Slab(building.walls().layers(), OUTER_M2_K_PER_W, STEP_SECONDS, meanAirC);
        roof = new Slab(building.roof().layers(), OUTER_M2_K_PER_W, STEP_SECONDS, meanAirC);
        floor = new Slab(building.floor(), OUTER_M2_K_PER_W, STEP_SECONDS, meanAirC);
    }

    /** The weather is first repeated for a year, so that the building begins as it ends. */
    public static List<Hour> simulate(Building building, List<Outdoors> weather) {
        Zone zone = new Zone(
                building, weather.stream().mapToDouble(Outdoors::airC).average().orElseThrow());
        for (int past = 0; past < YEAR_HOURS; past += weather.size()) {
            weather.forEach(zone::pass);
        }
        List<Hour> hours = new ArrayList<>();
        weather.forEach(outdoors -> hours.add(zone.pass(outdoors)));
        return hours;
    }

    private Hour pass(Outdoors outdoors) {
        Exposure exposure = exposure(outdoors);
        Thermostat heating = inService(building.heating(), outdoors);
        Thermostat cooling = inService(building.cooling(), outdoors);
        Pipes pipes = building.pipes();
        double heatingW = 0;
        double coolingW = 0;
        double roomSumC = 0;
        double floorSumC = 0;
        double returnSumC = 0;
        int flowing = 0;
        for (int step = 0; step < STEPS; step++) {
            double givenW =
                    pipes == null ? step(exposure, heating, cooling) : radiantStep(pipes, exposure, heating, cooling);
            heatingW += Math.max(0, givenW) / STEPS;
            coolingW += Math.max(0, -givenW) / STEPS;
            roomSumC += roomC;
            floorSumC += floor.surfaceC();
            if (pipes != null && calling != null) {
                returnSumC += supplyC - givenW / pipes.rateWPerK();
                flowing++;
            }
        }
        return new Hour(
                heatingW / 1000,
                coolingW / 1000,
                roomSumC / STEPS,
                floorSumC / STEPS,
                flowing > 0 ? returnSumC / flowing : floor.pipePlaneC());
    }

    private static @Nullable Thermostat inService(@Nullable Thermostat thermostat, Outdoors outdoors) {
        return thermostat != null && thermostat.mayRun(outdoors.time()) ? thermostat : null;
    }

    /** Conduction is linear, so all sides make one wall under their mean sunlight. The windows' light falls evenly. */
    private Exposure exposure(Outdoors outdoors) {
        double onWallsW = 0;
        double onWindowsW = 0;
        for (Side side : building.sides()) {
            double lightWPerM2 = outdoors.onWallWPerM2(side.facingDeg());
            onWallsW += lightWPerM2 * (side.areaM2() - side.windowsM2());
            onWindowsW += lightWPerM2 * side.windowsM2();
        }
        double wallsM2 = building.wallsM2();
        double wallsWPerM2 =
                (wallsM2 > 0 ? building.walls().absorptance() * onWallsW / wallsM2 : 0) - TO_SKY_W_PER_M2 / 2;
        double roofWPerM2 = building.roof().absorptance() * outdoors.onRoofWPerM2() - TO_SKY_W_PER_M2;
        return new Exposure(
                outdoors.airC(),
                outdoors.airC() + OUTER_M2_K_PER_W * wallsWPerM2,
                outdoors.airC() + OUTER_M2_K_PER_W * roofWPerM2,
                SLANT_FACTOR * building.windows().solarGain() * onWindowsW / (wallsM2 + 2 * building.floorAreaM2()));
    }

    /** Returns the heat that the water gives, in W. */
    private double radiantStep(
            Pipes pipes, Exposure exposure, @Nullable Thermostat heating, @Nullable Thermostat cooling) {
        calling = calls(heating, 1) ? heating : calls(cooling, -1) ? cooling : null;
        double areaM2 = building.floorAreaM2();
        double screedWPerMK = building.floor().get(pipes.layersAbove() - 1).conductivityWPerMK();
        double waterWPerK = 0;
        if (calling != null) {
            waterWPerK = pipes.conductanceWPerK(areaM2, screedWPerMK);
            double reachK = 1000 * calling.maxKw() / waterWPerK;
            supplyC = Math.max(floor.pipePlaneC() - reachK, Math.min(floor.pipePlaneC() + reachK, calling.supplyC()));
        }
        floor.water(pipes.layersAbove(), waterWPerK / areaM2, supplyC);
        step(exposure, null, null);
        return waterWPerK * (supplyC - floor.pipePlaneC());
    }

    /** The sign is 1 for heating, and -1 for cooling. */
    private boolean calls(@Nullable Thermostat thermostat, double sign) {
        return thermostat != null
                && sign * (thermostat.roomC() - roomC) > (thermostat.equals(calling) ? -0.5 : 0.5) * thermostat.bandK();
    }

    /** Returns the heat that holds the room between the two thermostats, in W. */
    private double step(Exposure exposure, @Nullable Thermostat heating, @Nullable Thermostat cooling) {
        double roofWPerM2K = roof.surfaceC() > roomC ? DOWN_W_PER_M2_K : UP_W_PER_M2_K;
        double floorWPerM2K = floor.surfaceC() > roomC ? UP_W_PER_M2_K : DOWN_W_PER_M2_K;
        walls.eliminate(exposure.wallsC(), exposure.absorbedWPerM2(), SIDEWAYS_W_PER_M2_K);
        roof.eliminate(exposure.roofC(), exposure.absorbedWPerM2(), roofWPerM2K);
        floor.eliminate(soilC, exposure.absorbedWPerM2(), floorWPerM2K);
        double areaM2 = building.floorAreaM2();
        double airWPerK = building.windows().uWPerM2K() * building.windowsM2()
                + AIR_J_PER_M3_K * building.airChangesPerHour() * areaM2 * building.heightM() / 3600;
        DoubleUnaryOperator neededW = endC -> CONTENTS_J_PER_M2_K * areaM2 * (endC - roomC) / STEP_SECONDS
                + airWPerK * (endC - exposure.airC())
                + building.wallsM2() * SIDEWAYS_W_PER_M2_K * (endC - walls.surfaceAt(endC))
                + areaM2 * roofWPerM2K * (endC - roof.surfaceAt(endC))
                + areaM2 * floorWPerM2K * (endC - floor.surfaceAt(endC))
                - areaM2 * building.gainsWPerM2();
        double atZeroW = neededW.applyAsDouble(0);
        double roomWPerK = neededW.applyAsDouble(1) - atZeroW;
        double freeC = -atZeroW / roomWPerK;
        roomC = freeC;
        if (heating != null && freeC < heating.roomC()) {
            roomC = Math.min(heating.roomC(), freeC + 1000 * heating.maxKw() / roomWPerK);
        } else if (cooling != null && freeC > cooling.roomC()) {
            roomC = Math.max(cooling.roomC(), freeC - 1000 * cooling.maxKw() / roomWPerK);
        }
        walls.finish(roomC);
        roof.finish(roomC);
        floor.finish(roomC);
        return roomWPerK * (roomC - freeC);
    }
}
