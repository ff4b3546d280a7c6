package org.anergy.testing;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.anergy.network.Backup;
import org.anergy.network.FluidModel;
import org.anergy.network.Service;
import org.anergy.technology.exchanger.Exchanger;
import org.anergy.technology.heatpump.HeatPump;
import org.anergy.technology.tank.Tank;

/** Draws the demands and the equipment of {@link RandomNetworks}, each in proportion to a peak load. */
final class RandomPlant {
    private final SplittableRandom random;
    private final int hours;

    RandomPlant(SplittableRandom random, int hours) {
        this.random = random;
        this.hours = hours;
    }

    /** A mean, a seasonal swing that is positive in winter, and a daily swing with noise. */
    double[] wave(double mean, double seasonal, double daily) {
        SplittableRandom noise = random.split();
        double phase = random.nextDouble(2 * Math.PI);
        return IntStream.range(0, hours)
                .mapToDouble(hour -> mean
                        + seasonal * Math.cos(2 * Math.PI * hour / hours)
                        + daily * (0.7 * Math.sin(phase + 2 * Math.PI * hour / 24) + noise.nextDouble(-0.3, 0.3)))
                .toArray();
    }

    void equip(ClusterBuilder cluster, double peakKw) {
        for (Service service : Service.HEATING_AND_COOLING) {
            double sizeKw = service == Service.HEAT ? peakKw : peakKw * random.nextDouble(0.1, 0.8);
            demand(cluster, service, sizeKw);
            if (!oneIn(6)) {
                unit(cluster, service, sizeKw * random.nextDouble(0.4, 1.3));
            }
        }
        if (oneIn(3)) {
            double capacityKwh = peakKw * random.nextDouble(0.3, 10);
            double loss = oneIn(4) ? 0 : random.nextDouble(0.01);
            double efficiency = oneIn(4) ? 1 : random.nextDouble(0.85, 1);
            double leastKwh = oneIn(4) ? 0 : capacityKwh;
            cluster.tank(new Tank(
                    leastKwh, capacityKwh, loss, loss / 5, efficiency, efficiency, 40, 70, random.nextInt(1, 7)));
        }
    }

    void drill(FieldBuilder field, double peakKw) {
        double undisturbedC = random.nextDouble(9, 16);
        field.activeLengthM(peakKw * random.nextDouble(5, 50))
                .undisturbedC(undisturbedC)
                .wallRangeC(undisturbedC - random.nextDouble(2, 10), undisturbedC + random.nextDouble(2, 12))
                .fluidModel(oneIn(3) ? FluidModel.MEAN_TEMPERATURE : FluidModel.EFFECTIVENESS);
    }

    private void demand(ClusterBuilder cluster, Service service, double sizeKw) {
        double[] shares = wave(0.3, service == Service.HEAT ? 0.45 : -random.nextDouble(0.45), 0.25);
        double peakKw = oneIn(6) ? 0 : sizeKw;
        cluster.demandKw(
                service,
                Arrays.stream(shares).map(share -> peakKw * Math.max(0, share)).toArray());
        double outputPerInput = service == Service.HEAT ? random.nextDouble(0.8, 1) : random.nextDouble(2.5, 5);
        double outputKw = sizeKw * (oneIn(12) ? Math.max(0, random.nextDouble(-0.3, 0.8)) : 1.5);
        cluster.backup(service, new Backup(outputPerInput, outputKw / outputPerInput));
        cluster.dissipationShare(service, oneIn(8) ? random.nextDouble(0.3) : 0);
    }

    private void unit(ClusterBuilder cluster, Service service, double sizeKw) {
        if (service == Service.HEAT) {
            double heatPerPower = random.nextDouble(3, 7);
            double heatPerInletC = oneIn(2) ? 0 : sizeKw * random.nextDouble(0.005);
            cluster.heatPump(new HeatPump(
                    sizeKw / heatPerPower,
                    oneIn(4) ? 0 : random.nextDouble(0.05, 0.5),
                    heatPerPower,
                    heatPerInletC,
                    -heatPerInletC * random.nextDouble(15),
                    sizeKw * random.nextDouble(0.1, 1),
                    random.nextDouble(-3, 4)));
            return;
        }
        double outletC = random.nextDouble(14, 20) + (service == Service.HIGH_COOLING ? 5 : 0);
        cluster.exchanger(
                service,
                oneIn(5)
                        ? Exchanger.withFixedOutlet(sizeKw, outletC)
                        : Exchanger.withFreeOutlet(sizeKw, outletC - random.nextDouble(4), outletC));
    }

    private boolean oneIn(int count) {
        return random.nextInt(count) == 0;
    }
}
