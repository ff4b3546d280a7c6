package org.anergy.physics;

/**
 * A wet counterflow tower by Merkel's theory, with the transfer capability {@code Me = c (water / air)^-n}. It never
 * needs less air for more heat, a colder outlet or a higher wet bulb. Its fan's power follows the cube of the air flow.
 *
 * @param pumpKw for the water through the tower, while it runs
 * @param chillerKgPerS the flow through the chiller. Where the tower's is less, the rest passes the tower by, which
 *     must then cool its part below the outlet that is asked for.
 */
public record CoolingTower(
        double waterKgPerS,
        double maxAirKgPerS,
        double merkelFactor,
        double merkelExponent,
        double maxFanKw,
        double pumpKw,
        double pressureKpa,
        double chillerKgPerS) {
    /** Equation 13 of Maragna et al.: 0.0569 W for each kg/h of air. */
    public static final double FAN_KW_PER_KG_PER_S = 0.0569 * 3.6;

    /** What the water loses on its way through the tower, from their equation 14. */
    public static final double DROP_KPA = 15;

    /** Halvings of the air flow's range, which leave a millionth of it. */
    private static final int HALVINGS = 20;

    /** A tower that carries just its chiller's water. */
    public CoolingTower(
            double waterKgPerS,
            double maxAirKgPerS,
            double merkelFactor,
            double merkelExponent,
            double maxFanKw,
            double pumpKw,
            double pressureKpa) {
        this(waterKgPerS, maxAirKgPerS, merkelFactor, merkelExponent, maxFanKw, pumpKw, pressureKpa, waterKgPerS);
    }

    /** The same tower, with outlets that are its own and not the chiller's inlet. */
    public CoolingTower onItsOwnFlow() {
        return new CoolingTower(waterKgPerS, maxAirKgPerS, merkelFactor, merkelExponent, maxFanKw, pumpKw, pressureKpa);
    }

    /** By how much the water that passes it by warms its outlet. */
    public double bypassK(double rejectedKw) {
        return Math.max(0, rejectedKw) / Water.KJ_PER_KG_K * Math.max(0, 1 / waterKgPerS - 1 / chillerKgPerS);
    }

    public double fanKw(double airShare) {
        return maxFanKw * airShare * airShare * airShare;
    }

    /**
     * As much of {@code rejectedKw} as the air can take from water that leaves at the given outlet. The tower reaches
     * that outlet if this is all of it.
     */
    public double transferKw(double rejectedKw, double outletC, double wetBulbC, double airShare) {
        return new Duty(this, rejectedKw, outletC, wetBulbC).transferKw(airShare);
    }

    /** The least share of the full air flow that cools the water to the outlet, rounded up; infinite if none does. */
    public double airShareFor(double rejectedKw, double outletC, double wetBulbC) {
        Duty duty = new Duty(this, rejectedKw, outletC, wetBulbC);
        if (!(duty.transferKw(1) >= rejectedKw)) {
            return Double.POSITIVE_INFINITY;
        }
        double enough = 1;
        double step = 0.5;
        for (int halving = 0; halving < HALVINGS; halving++, step /= 2) {
            enough -= duty.transferKw(enough - step) >= rejectedKw ? step : 0;
        }
        return enough;
    }

    /**
     * Merkel's integral of {@code cp dT / (saturated - air)} up the packing, from the outlet. The saturation line is
     * straight between points that do not move with the heat, so more heat only makes the same integral longer.
     */
    private static final class Duty {
        /** Over this the saturation line bends by a fiftieth of a kelvin. */
        private static final double STEP_K = 2;

        /** No water enters a tower a hundred kelvin warmer than it leaves. */
        private static final int MOST_STEPS = 50;

        private final CoolingTower tower;
        private final double rejectedKw;
        private final double rangeK;

        /** Saturated air at each point, less the air that enters. */
        private final double[] potentialsKjPerKg;

        Duty(CoolingTower tower, double rejectedKw, double outletC, double wetBulbC) {
            this.tower = tower;
            this.rejectedKw = rejectedKw;
            rangeK = Math.max(0, rejectedKw / (tower.waterKgPerS * Water.KJ_PER_KG_K));
            double ownOutletC = outletC - tower.bypassK(rejectedKw);
            double enteringKjPerKg = MoistAir.saturatedKjPerKg(wetBulbC, tower.pressureKpa);
            potentialsKjPerKg = new double[Math.min(MOST_STEPS - 1, (int) (rangeK / STEP_K)) + 2];
            for (int point = 0; point < potentialsKjPerKg.length; point++) {
                potentialsKjPerKg[point] =
                        MoistAir.saturatedKjPerKg(ownOutletC + point * STEP_K, tower.pressureKpa) - enteringKjPerKg;
            }
        }

        double transferKw(double airShare) {
            if (!(airShare > 0 && potentialsKjPerKg[0] > 0)) {
                return 0;
            }
            double waterPerAir = tower.waterKgPerS / (airShare * tower.maxAirKgPerS);
            double airKjPerKgK = waterPerAir * Water.KJ_PER_KG_K;
            // What is left of the packing, as the kelvin that it cools for each kJ/kg of driving force.
            double left = tower.merkelFactor * Math.pow(waterPerAir, -tower.merkelExponent) / Water.KJ_PER_KG_K;
            double cooledK = 0;
            for (int step = 0; step < potentialsKjPerKg.length - 1; step++) {
                double force = potentialsKjPerKg[step] - airKjPerKgK * cooledK;
                double slope = (potentialsKjPerKg[step + 1] - potentialsKjPerKg[step]) / STEP_K - airKjPerKgK;
                double reachK = slope == 0 ? force * left : force * Math.expm1(slope * left) / slope;
                if (!(reachK > STEP_K)) {
                    cooledK += reachK;
                    break;
                }
                cooledK += STEP_K;
                if (cooledK >= rangeK) {
                    break;
                }
                left -= slope == 0 ? STEP_K / force : Math.log1p(slope * STEP_K / force) / slope;
            }
            return cooledK >= rangeK ? rejectedKw : cooledK * tower.waterKgPerS * Water.KJ_PER_KG_K;
        }
    }
}
