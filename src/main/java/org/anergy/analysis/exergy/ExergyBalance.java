package org.anergy.analysis.exergy;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.anergy.analysis.accounts.EdgeYear;
import org.anergy.analysis.accounts.ExergyLoss;
import org.anergy.network.Cluster;
import org.anergy.network.Edge;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.anergy.schedule.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * A year's exergy in kWh. What crosses the boundary comes from the energy that is bought and the demand that is met;
 * what is destroyed comes from each technology's own entropy. So the two agree only if the plan's balances close.
 *
 * <p>A heat pump, an exchanger, a network chiller, a field, a buried pipe, a source and a junction destroy {@code T0}
 * times the entropy that they make, between the fluid and the service's temperature, the wall, the soil or the medium.
 * Heat that a source's gas can account for comes from the gas. A pump destroys all its electricity, a backup what it
 * buys less what it serves, and a store its losses. Unmet demand counts nowhere.
 */
public final class ExergyBalance {

    /** A year's sum below this is not listed. */
    private static final double LEAST_KWH = 1e-3;

    private final Surroundings surroundings;
    private final SecondLaw secondLaw;
    private final Map<BoundaryCrossing, Double> inKwh = new LinkedHashMap<>();
    private final Map<BoundaryCrossing, Double> outKwh = new LinkedHashMap<>();
    private final Map<ExergyLoss, Double> destroyedKwh = new LinkedHashMap<>();
    private final Map<BoundaryCrossing, double[]> inwardKw = new LinkedHashMap<>();

    private ExergyBalance(Network network) {
        surroundings = new Surroundings(network);
        secondLaw = new SecondLaw(network.hours());
    }

    public static ExergyBalance of(Network network, Schedule schedule) {
        ExergyBalance balance = new ExergyBalance(network);
        for (Edge edge : network.edges()) {
            EdgeYear year = new EdgeYear(network, edge, schedule);
            FluidExergy.enter(year, balance);
            if (edge instanceof Cluster) {
                Service.ALL.forEach(service -> DemandExergy.enter(year, service, balance));
            }
            balance.secondLaw.close(edge.id());
        }
        balance.inwardKw.forEach(balance::total);
        return balance;
    }

    /** A store gives back what it was given, so only its net over the year crosses the boundary. */
    private void total(BoundaryCrossing crossing, double[] kw) {
        double[] flows = crossing.equals(BoundaryCrossing.STORES)
                ? new double[] {Arrays.stream(kw).sum()}
                : kw;
        add(inKwh, crossing, Arrays.stream(flows).filter(flow -> flow > 0).sum());
        add(outKwh, crossing, -Arrays.stream(flows).filter(flow -> flow < 0).sum());
    }

    public ReferenceSource reference() {
        return surroundings.reference();
    }

    /** The temperatures at which the demands are valued: by service, and then by the cluster's id. */
    public Map<BoundaryCrossing, Map<String, Double>> servicesC() {
        return surroundings.servicesC();
    }

    /** The constant temperature of the surroundings, or NaN where they are each hour's air. */
    public double referenceC() {
        return surroundings.constantC();
    }

    /**
     * Each hour counts on the side of its net flow, and the stores on that of their year's. Cooling brings exergy in
     * when it is colder outside.
     */
    public Map<BoundaryCrossing, Double> inKwh() {
        return Collections.unmodifiableMap(inKwh);
    }

    public Map<BoundaryCrossing, Double> outKwh() {
        return Collections.unmodifiableMap(outKwh);
    }

    /** Plant that never ran is listed too, so that the keys do not change from plan to plan. */
    public Map<ExergyLoss, Double> destroyedKwh() {
        return Collections.unmodifiableMap(destroyedKwh);
    }

    /** All that the plan has, even where nothing crosses. */
    public Set<BoundaryCrossing> crossings() {
        return Collections.unmodifiableSet(inwardKw.keySet());
    }

    public double totalInKwh() {
        return sum(inKwh);
    }

    public double deliveredKwh() {
        return outKwh.entrySet().stream()
                .filter(out -> out.getKey().useful())
                .mapToDouble(Map.Entry::getValue)
                .sum();
    }

    /** What leaves without being delivered, as to the ground. */
    public double undeliveredKwh() {
        return outKwh.entrySet().stream()
                .filter(out -> !out.getKey().useful())
                .mapToDouble(Map.Entry::getValue)
                .sum();
    }

    public double totalDestroyedKwh() {
        return sum(destroyedKwh);
    }

    /** What is delivered over all that comes in; NaN if nothing does. */
    public double efficiency() {
        return totalInKwh() > 0 ? deliveredKwh() / totalInKwh() : Double.NaN;
    }

    /** What comes in, less what leaves and what is destroyed. */
    public double residualKwh() {
        return totalInKwh() - sum(outKwh) - totalDestroyedKwh();
    }

    /** The components that make exergy at the temperatures at which they really work. */
    public List<SecondLaw.Breach> breaches() {
        return secondLaw.breaches();
    }

    public Surroundings surroundings() {
        return surroundings;
    }

    /** Enters a flow that is positive where it comes in. */
    public void cross(BoundaryCrossing crossing, IntToDoubleFunction kw) {
        double[] sums = inwardKw.computeIfAbsent(crossing, any -> new double[surroundings.hours()]);
        for (int hour = 0; hour < sums.length; hour++) {
            sums[hour] += kw.applyAsDouble(hour);
        }
    }

    public void destroy(ExergyLoss kind, IntToDoubleFunction kw) {
        destroy(kind, null, kw);
    }

    /** Enters what a machine destroys in serving one demand. */
    void destroy(ExergyLoss kind, @Nullable Service service, IntToDoubleFunction kw) {
        // Asking for an hour moves the fluid on, so each is asked for once.
        double[] hourlyKw =
                IntStream.range(0, surroundings.hours()).mapToDouble(kw).toArray();
        secondLaw.add(kind, service, hour -> hourlyKw[hour]);
        book(kind, hour -> hourlyKw[hour]);
    }

    /**
     * Enters how much more a machine's output is worth where it is made than where the building takes it. The balance
     * counts that as destroyed in the machine, but the second law must hold without it.
     */
    public void madeBetter(ExergyLoss kind, @Nullable Service service, IntToDoubleFunction surplusKw) {
        secondLaw.add(kind, service, hour -> -surplusKw.applyAsDouble(hour));
    }

    /** Adds to the year's sum alone. */
    void book(ExergyLoss kind, IntToDoubleFunction kw) {
        double kwh = 0;
        for (int hour = 0; hour < surroundings.hours(); hour++) {
            kwh += kw.applyAsDouble(hour);
        }
        list(kind);
        add(destroyedKwh, kind, kwh);
    }

    /** Lists plant whether or not it ran. */
    void list(ExergyLoss kind) {
        destroyedKwh.putIfAbsent(kind, 0.0);
    }

    /** Enters exergy that comes in and is all destroyed. */
    public void consume(BoundaryCrossing crossing, ExergyLoss loss, IntToDoubleFunction kw) {
        cross(crossing, kw);
        destroy(loss, kw);
    }

    /** Enters a store whose content is worth so much exergy for each kWh. */
    public void store(IntToDoubleFunction intakeKw, IntToDoubleFunction gainKwh, IntToDoubleFunction worth) {
        cross(BoundaryCrossing.STORES, hour -> -gainKwh.applyAsDouble(hour) * worth.applyAsDouble(hour));
        destroy(
                ExergyLoss.STORE,
                hour -> (intakeKw.applyAsDouble(hour) - gainKwh.applyAsDouble(hour)) * worth.applyAsDouble(hour));
    }

    private static <K> void add(Map<K, Double> sums, K key, double kwh) {
        if (Math.abs(kwh) >= LEAST_KWH) {
            sums.merge(key, kwh, Double::sum);
        }
    }

    private static double sum(Map<?, Double> kwh) {
        return kwh.values().stream().mapToDouble(Double::doubleValue).sum();
    }
}
