package org.anergy.fit.absorption;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.anergy.fit.absorption.ChillerLog.Mode;
import org.anergy.fit.absorption.ChillerLog.Reading;
import org.anergy.physics.DoubleEffect;
import org.anergy.physics.Generator;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.commons.math3.util.MathArrays;

/**
 * The generator as one heat capacity. While it warms up or cools down, its temperature nears a final one:
 *
 * <pre>
 * T(t) = final + (T(0) - final) exp(-t / time constant)
 * </pre>
 *
 * <p>Whole stretches are fitted, not single steps, in which the thermometer's noise would shorten the time constant.
 */
final class GeneratorFit {
    /** For its temperatures, which are the same in every plan and have no keys. */
    static final Generator PLANNED = DoubleEffect.generator(1, 1, 1);

    /** A plan's step, within which it cannot tell two starts apart. */
    private static final double SAME_START_MINUTES = 10;

    /** A stretch that moves less shows the thermometer and the room, not the machine. */
    private static final double LEAST_CHANGE_K = 10;

    /** Where the search begins: the order of size for any such machine. */
    private static final double FIRST_MINUTES = 60;

    private GeneratorFit() {}

    static void identify(ChillerLog log, AbsorptionFit fit) {
        List<List<Reading>> starts = log.stretches(Mode.WARMING_UP).stream()
                .filter(stretch -> riseK(stretch) > LEAST_CHANGE_K)
                .toList();
        List<List<Reading>> stops = log.stretches(Mode.OFF).stream()
                .filter(stretch -> riseK(stretch) < -LEAST_CHANGE_K)
                .toList();
        timeConstant("warmUp", "starts", starts, fit).ifPresent(minutes -> compareWithAPlan(minutes, starts, fit));
        timeConstant("coolDown", "stops", stops, fit);
        heatCapacity(starts, Reading::heatKw)
                .filter(FittedValue::isFirm)
                .ifPresentOrElse(
                        estimate -> fit.put("generatorKjPerK", estimate),
                        () -> fit.note(missing("generatorKjPerK", "starts", starts)));
        List<List<Reading>> metered = stops.stream()
                .filter(stop -> stop.stream().noneMatch(reading -> Double.isNaN(reading.rejectedKw())))
                .toList();
        if (!metered.isEmpty()) {
            heatCapacity(metered, reading -> -reading.rejectedKw())
                    .filter(FittedValue::isFirm)
                    .ifPresentOrElse(
                            estimate -> fit.put("coolDownKjPerK", estimate),
                            () -> fit.note(missing("coolDownKjPerK", "stops", metered)));
        }
    }

    private static OptionalDouble timeConstant(
            String name, String events, List<List<Reading>> stretches, AbsorptionFit fit) {
        double[] measuredC = stretches.stream()
                .flatMap(List::stream)
                .mapToDouble(Reading::generatorC)
                .toArray();
        // Each stretch spends a reading on its own first temperature.
        boolean enough = measuredC.length - stretches.size() >= 2 + Regression.SPARE_POINTS;
        Optional<Regression> found = !enough
                ? Optional.empty()
                : Regression.of(
                                parameters -> temperaturesC(stretches, parameters),
                                measuredC,
                                FIRST_MINUTES,
                                stretches.get(0).get(0).generatorC() + riseK(stretches.get(0)))
                        .filter(regression -> regression.estimate(0).isFirm());
        if (found.isEmpty()) {
            fit.note(missing(name + "Minutes", events, stretches));
            return OptionalDouble.empty();
        }
        double[] parameters = found.get().parameters();
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put(events, stretches.size());
        figures.put("towardsC", parameters[1]);
        figures.put(
                "rmsErrorK",
                MathArrays.distance(temperaturesC(stretches, parameters), measuredC) / Math.sqrt(measuredC.length));
        fit.put(name + "Minutes", found.get().estimate(0));
        fit.figure(name, figures);
        return OptionalDouble.of(parameters[0]);
    }

    /** With other temperatures than a plan's generator, the true time constant gives a start of the wrong length. */
    private static void compareWithAPlan(double warmUpMinutes, List<List<Reading>> starts, AbsorptionFit fit) {
        List<Reading> coldest = Collections.max(starts, Comparator.comparingDouble(GeneratorFit::riseK));
        double firstC = coldest.get(0).generatorC();
        // Each reading stands for one step.
        double loggedMinutes =
                (coldest.get(coldest.size() - 1).minute() - coldest.get(0).minute())
                        * coldest.size()
                        / (coldest.size() - 1);
        double timeConstants = Math.log((PLANNED.heatingC() - firstC) / (PLANNED.heatingC() - PLANNED.readyC()));
        if (timeConstants > 0 && Math.abs(warmUpMinutes * timeConstants - loggedMinutes) > SAME_START_MINUTES) {
            fit.note(String.format(
                    Locale.ROOT,
                    "The coldest start took %.0f minutes, and would take %.0f in a plan, whose generator tends"
                            + " to %.0f C and is ready at %.0f C. To match yours, set warmUpMinutes to %.0f.",
                    loggedMinutes,
                    warmUpMinutes * timeConstants,
                    PLANNED.heatingC(),
                    PLANNED.readyC(),
                    loggedMinutes / timeConstants));
        }
    }

    /** For a time constant and a final temperature, with the first temperature that suits each stretch best. */
    private static double[] temperaturesC(List<List<Reading>> stretches, double[] parameters) {
        double finalC = parameters[1];
        return stretches.stream()
                .flatMapToDouble(stretch -> {
                    double[] left = stretch.stream()
                            .mapToDouble(reading ->
                                    Math.exp((stretch.get(0).minute() - reading.minute()) / Math.abs(parameters[0])))
                            .toArray();
                    double[] gapsK = stretch.stream()
                            .mapToDouble(reading -> reading.generatorC() - finalC)
                            .toArray();
                    double firstGapK = MathArrays.linearCombination(left, gapsK) / StatUtils.sumSq(left);
                    return Arrays.stream(left).map(share -> finalC + share * firstGapK);
                })
                .toArray();
    }

    /** The heat that the generator gained in each stretch, over the rise that it brought. */
    private static Optional<FittedValue> heatCapacity(List<List<Reading>> stretches, ToDoubleFunction<Reading> gainKw) {
        SimpleRegression line = new SimpleRegression(false);
        for (List<Reading> stretch : stretches) {
            double heatKj = 0;
            for (int step = 1; step < stretch.size(); step++) {
                Reading before = stretch.get(step - 1);
                Reading after = stretch.get(step);
                heatKj += (gainKw.applyAsDouble(before) + gainKw.applyAsDouble(after))
                        / 2
                        * (after.minute() - before.minute())
                        * 60;
            }
            line.addData(riseK(stretch), heatKj);
        }
        return stretches.size() > Regression.SPARE_POINTS
                ? Optional.of(new FittedValue(line.getSlope(), line.getSlopeStdErr()))
                : Optional.empty();
    }

    private static double riseK(List<Reading> stretch) {
        return stretch.get(stretch.size() - 1).generatorC() - stretch.get(0).generatorC();
    }

    private static String missing(String key, String events, List<List<Reading>> stretches) {
        return key + " is not identified: "
                + (stretches.isEmpty()
                        ? "it takes time stamps, and generator_c during " + events + "."
                        : "the " + events + " (" + stretches.size()
                                + ") are too few, too coarsely logged, or unlike the model.");
    }
}
