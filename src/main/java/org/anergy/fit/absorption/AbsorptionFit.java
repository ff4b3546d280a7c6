package org.anergy.fit.absorption;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.anergy.input.InputException;
import org.anergy.input.table.Table;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * What measurements show of a double-effect chiller, in the model of Guerrero Delgado et al., <i>Fresnel solar cooling
 * plant for buildings: Optimal operation of an absorption chiller through inverse modelling</i>, section 4. Its maps
 * hold numbers, lists of numbers, and maps of those.
 */
public final class AbsorptionFit {
    private final Map<String, Object> keys = new LinkedHashMap<>();
    private final Map<String, Object> standardErrors = new LinkedHashMap<>();
    private final Map<String, Object> figures = new LinkedHashMap<>(Map.of("standardErrors", standardErrors));
    private final List<String> notes = new ArrayList<>();

    private AbsorptionFit() {}

    /**
     * Fits a log of powers, or daily totals, whichever the table's columns are.
     *
     * @param nominalKw the capacity, for measurements that do not show it
     * @throws InputException if a column or a cell is wrong, or not even a COP can be fitted
     */
    public static AbsorptionFit of(Table table, @Nullable Double nominalKw) {
        AbsorptionFit fit = new AbsorptionFit();
        Measurements measurements = new Measurements(table);
        if (measurements.areDaily()) {
            if (nominalKw != null) {
                fit.put("nominalKw", nominalKw);
            }
            DailyFit.identify(measurements, fit);
        } else {
            ChillerLog log = new ChillerLog(measurements);
            HeatCurves.identify(log, Capacity.identify(log, nominalKw, fit), fit);
            GeneratorFit.identify(log, fit);
        }
        return fit;
    }

    /** Those of {@code absorptionChiller}. */
    public Map<String, Object> keys() {
        return Collections.unmodifiableMap(keys);
    }

    /** How well they fit, and over what ranges. */
    public Map<String, Object> figures() {
        return Collections.unmodifiableMap(figures);
    }

    /** What the measurements cannot show, and what would; a line for each. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    void put(String key, double value) {
        keys.put(key, value);
    }

    void put(String key, FittedValue estimate) {
        put(key, estimate.value());
        standardErrors.put(key, estimate.standardError());
    }

    /** Fills a curve up with zeros to its length. */
    void putCurve(String key, int length, double... coefficients) {
        keys.put(key, Arrays.stream(Arrays.copyOf(coefficients, length)).boxed().toList());
    }

    void figure(String name, Object value) {
        figures.put(name, value);
    }

    /** Records how far a model is from some measurements above 0, if there are any. */
    <T> void errors(
            String name, String unit, List<T> points, ToDoubleFunction<T> measured, ToDoubleFunction<T> predicted) {
        if (points.isEmpty()) {
            return;
        }
        double[] truth = points.stream().mapToDouble(measured).toArray();
        double[] errors =
                MathArrays.ebeSubtract(points.stream().mapToDouble(predicted).toArray(), truth);
        double[] shares = Arrays.stream(MathArrays.ebeDivide(errors, truth))
                .map(Math::abs)
                .toArray();
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("points", points.size());
        summary.put("rmsError" + unit, Math.sqrt(StatUtils.sumSq(errors) / errors.length));
        summary.put("meanErrorShare", StatUtils.mean(shares));
        summary.put("maxErrorShare", StatUtils.max(shares));
        summary.put("biasShare", StatUtils.sum(errors) / StatUtils.sum(truth));
        figure(name, summary);
    }

    void note(String line) {
        notes.add(line);
    }
}
