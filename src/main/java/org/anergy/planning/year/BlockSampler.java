package org.anergy.planning.year;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.anergy.planning.hour.Dispatch;
import org.anergy.planning.hour.Pattern;
import org.anergy.planning.hour.SearchEffort;
import org.anergy.solver.Matrices;

/** Solves one block's sample hours round after round, and keeps the best pattern known for each. */
final class BlockSampler {
    /** Probes move the walls this far either way: enough to cross some thresholds, such as a minimum load's. */
    private static final double PROBE_K = 0.7;

    private static final SearchEffort PROBE_EFFORT = new SearchEffort(1, 4, 2, 0.05);

    final List<HourKinds.Sample> samples;
    final Pattern[] patterns;

    /** By resource, the samples' mean load in the last round. */
    final double[] takenKw;

    private final YearProblem problem;
    private final SampleHourSolver solver;

    /** By sample and resource, how far its load lay above the block's mean. */
    private final double[][] offsetsKw;

    /** A sampler all of whose hours start from the founding pattern. */
    BlockSampler(YearProblem problem, List<HourKinds.Sample> samples, Pattern founding) {
        this.problem = problem;
        this.samples = samples;
        solver = new SampleHourSolver(problem, founding);
        patterns = new Pattern[samples.size()];
        Arrays.fill(patterns, founding);
        takenKw = new double[problem.resources.size()];
        offsetsKw = new double[samples.size()][takenKw.length];
    }

    /** Solves every sample under the targets, from its own pattern and from the rivals for its hour. */
    void solve(
            List<ResourceTarget> targets,
            IntFunction<List<Pattern>> rivals,
            SearchEffort effort,
            SplittableRandom random) {
        Arrays.fill(takenKw, 0);
        for (int index = 0; index < patterns.length; index++) {
            HourKinds.Sample sample = samples.get(index);
            solver.offer(sample.hour(), targets, offsetsKw[index], 0);
            List<Pattern> starts = new ArrayList<>(List.of(patterns[index]));
            starts.addAll(rivals.apply(sample.hour()));
            Dispatch dispatch = solver.solve(starts, effort, random);
            patterns[index] = dispatch.pattern();
            Arrays.setAll(
                    offsetsKw[index],
                    resource -> problem.resources.get(resource).loadKw(dispatch, sample.hour()));
            Matrices.addMultiple(takenKw, sample.share(), offsetsKw[index], takenKw.length);
        }
        for (double[] offsets : offsetsKw) {
            Matrices.addMultiple(offsets, -1, takenKw, takenKw.length);
        }
    }

    /** By how much an hour's cost rises for each kelvin by which all walls are warmer. */
    double costPerK(int hour, List<ResourceTarget> targets, List<Pattern> starts, SplittableRandom random) {
        double difference = 0;
        long same = random.nextLong();
        for (int sign = -1; sign <= 1; sign += 2) {
            solver.offer(hour, targets, offsetsKwNear(hour), sign * PROBE_K);
            difference += sign
                    * solver.solve(starts, PROBE_EFFORT.on(problem.grid), new SplittableRandom(same))
                            .cost();
        }
        return difference / (2 * PROBE_K);
    }

    /** The offsets of the sample most like an hour, moved by what that hour must draw more than the sample. */
    double[] offsetsKwNear(int hour) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int index = 0; index < patterns.length; index++) {
            double distance = problem.kinds.distance(hour, samples.get(index).hour());
            nearest = distance < least ? index : nearest;
            least = Math.min(least, distance);
        }
        double[] kw = offsetsKw[nearest].clone();
        for (int resource = 0; resource < problem.fields.size(); resource++) {
            kw[resource] += problem.firmDrawKw(resource, hour)
                    - problem.firmDrawKw(resource, samples.get(nearest).hour());
        }
        return kw;
    }
}
