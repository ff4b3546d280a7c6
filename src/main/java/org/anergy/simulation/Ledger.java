package org.anergy.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.anergy.network.Branch;
import org.anergy.network.Carrier;
import org.anergy.network.Cluster;
import org.anergy.network.Edge;
import org.anergy.network.Network;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.network.Source;
import org.anergy.schedule.Schedule;
import org.apache.commons.math3.util.MathArrays;

/** Adds up what the edges buy and serve, for the plan and for its baseline. */
public final class Ledger {
    private static final double KG_PER_T = 1000;

    /** The hourly powers that are booked. */
    enum Book {
        ELECTRICITY,
        GAS,
        PUMPS,
        BASELINE_ELECTRICITY,
        BASELINE_GAS,
        HEAT_PUMP_HEAT,
        HEAT_PUMP_POWER,
        STANDBY
    }

    /** What one edge, or several together, buy and serve. */
    public static final class Entry {
        private final int hours;
        private final Map<Book, double[]> powersKw = new EnumMap<>(Book.class);
        private final Map<Service, ServiceFigures> services = new EnumMap<>(Service.class);
        private final List<Figures.Detail> details = new ArrayList<>();

        Entry(int hours) {
            this.hours = hours;
        }

        public void buyElectricity(IntToDoubleFunction powerKw) {
            book(Book.ELECTRICITY, powerKw);
        }

        public void buyGas(IntToDoubleFunction gasKw) {
            book(Book.GAS, gasKw);
        }

        /** Buys electricity that lifts heat from the fluid. Both count in the seasonal performance factor. */
        public void liftHeat(IntToDoubleFunction heatKw, IntToDoubleFunction powerKw) {
            buyElectricity(powerKw);
            book(Book.HEAT_PUMP_HEAT, heatKw);
            book(Book.HEAT_PUMP_POWER, powerKw);
        }

        /** Hands figures of a technology's own to {@link Figures#details(Class)}. */
        public void add(Figures.Detail detail) {
            details.add(detail);
        }

        void serve(Service service, ServiceFigures totals) {
            services.merge(service, totals, ServiceFigures::plus);
        }

        void book(Book book, IntToDoubleFunction kw) {
            double[] sumKw = kw(book);
            for (int hour = 0; hour < hours; hour++) {
                sumKw[hour] += kw.applyAsDouble(hour);
            }
        }

        private double[] kw(Book book) {
            return powersKw.computeIfAbsent(book, absent -> new double[hours]);
        }

        private double kwh(Book book) {
            return powersKw.containsKey(book) ? sum(kw(book)) : 0;
        }

        private void addAll(Entry other) {
            other.powersKw.forEach((book, kw) -> addTo(kw(book), kw));
            other.services.forEach(this::serve);
            details.addAll(other.details);
        }

        private ClusterFigures figures(String id, double coldestInletC) {
            int standbyHours = powersKw.containsKey(Book.STANDBY)
                    ? (int) Arrays.stream(kw(Book.STANDBY))
                            .filter(Tolerance::isRunning)
                            .count()
                    : 0;
            return new ClusterFigures(
                    id,
                    kwh(Book.HEAT_PUMP_HEAT),
                    kwh(Book.HEAT_PUMP_POWER),
                    kwh(Book.PUMPS),
                    coldestInletC,
                    standbyHours,
                    kwh(Book.STANDBY));
        }
    }

    private final Network network;
    private final Schedule schedule;
    private final Entry total;
    private final List<ClusterFigures> clusters = new ArrayList<>();

    /** The pumps of the edges that are no cluster's. */
    private final double[] sharedPumpsKw;

    private double soilKwh;

    Ledger(Network network, Schedule schedule) {
        this.network = network;
        this.schedule = schedule;
        total = new Entry(network.hours());
        sharedPumpsKw = new double[network.hours()];
        Service.ALL.forEach(service -> total.serve(service, ServiceFigures.NONE));
    }

    /** Takes the edges in the network's order, each with all its checks done. */
    void add(EdgeReplay replay) {
        Entry entry = replay.account();
        Passage passage = replay.passage();
        Edge edge = replay.edge();
        if (edge instanceof Cluster) {
            clusters.add(entry.figures(edge.id(), passage.coldestInletC()));
        } else {
            addTo(sharedPumpsKw, entry.kw(Book.PUMPS));
        }
        if (edge instanceof Source) {
            entry.add(new SourceFigures(
                    edge.id(),
                    passage.heatKwh(1),
                    passage.heatKwh(-1),
                    entry.kwh(Book.ELECTRICITY),
                    entry.kwh(Book.GAS)));
        } else if (edge instanceof Branch) {
            soilKwh += passage.heatKwh(1) - passage.heatKwh(-1);
        }
        total.addAll(entry);
    }

    Figures figures() {
        double[] powerKw = MathArrays.ebeAdd(total.kw(Book.ELECTRICITY), total.kw(Book.PUMPS));
        double[] gasKw = total.kw(Book.GAS);
        double[] basePowerKw = total.kw(Book.BASELINE_ELECTRICITY);
        double[] baseGasKw = total.kw(Book.BASELINE_GAS);
        Carrier power = network.electricity();
        Carrier gas = network.gas();
        double gasCost = weighted(gasKw, gas.pricePerKwh());
        double baseGasCost = weighted(baseGasKw, gas.pricePerKwh());
        double coldestC = clusters.stream()
                .mapToDouble(ClusterFigures::coldestInletC)
                .filter(inletC -> !Double.isNaN(inletC))
                .min()
                .orElse(Double.NaN);
        return new Figures(
                (weighted(powerKw, power.kgCo2PerKwh()) + weighted(gasKw, gas.kgCo2PerKwh())) / KG_PER_T,
                (weighted(basePowerKw, power.kgCo2PerKwh()) + weighted(baseGasKw, gas.kgCo2PerKwh())) / KG_PER_T,
                weighted(powerKw, power.pricePerKwh()) + gasCost,
                weighted(basePowerKw, power.pricePerKwh()) + baseGasCost,
                gasCost,
                baseGasCost,
                sum(powerKw),
                total.kwh(Book.PUMPS),
                sum(gasKw),
                Arrays.stream(powerKw).max().orElse(0),
                soilKwh,
                total.services,
                total.figures(network.name(), coldestC),
                withSharedPumps(),
                total.details);
    }

    /** Each hour's are shared by that hour's flows; those of the hours in which no cluster flows, by the year's. */
    private List<ClusterFigures> withSharedPumps() {
        double[] allKgPerS = new double[network.hours()];
        for (Cluster cluster : network.clusters()) {
            double[] flowKgPerS = schedule.flowKgPerS(cluster);
            Arrays.setAll(allKgPerS, hour -> allKgPerS[hour] + Math.abs(flowKgPerS[hour]));
        }
        double idleKwh = IntStream.range(0, allKgPerS.length)
                .mapToDouble(hour -> allKgPerS[hour] > 0 ? 0 : sharedPumpsKw[hour])
                .sum();
        double yearKgPerS = sum(allKgPerS);
        List<ClusterFigures> shared = new ArrayList<>();
        for (ClusterFigures own : clusters) {
            double[] flowKgPerS = schedule.flowKgPerS(network.clusters().get(shared.size()));
            double shareKwh = 0;
            for (int hour = 0; hour < flowKgPerS.length; hour++) {
                if (flowKgPerS[hour] != 0) {
                    shareKwh +=
                            Math.abs(flowKgPerS[hour]) * (sharedPumpsKw[hour] / allKgPerS[hour] + idleKwh / yearKgPerS);
                }
            }
            shared.add(own.withMorePumping(shareKwh));
        }
        return shared;
    }

    private static void addTo(double[] sumKw, double[] kw) {
        for (int hour = 0; hour < kw.length; hour++) {
            sumKw[hour] += kw[hour];
        }
    }

    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    private static double weighted(double[] kw, Series perKwh) {
        double sum = 0;
        for (int hour = 0; hour < kw.length; hour++) {
            sum += kw[hour] * perKwh.at(hour);
        }
        return sum;
    }
}
