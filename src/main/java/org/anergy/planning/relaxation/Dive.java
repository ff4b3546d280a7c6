package org.anergy.planning.relaxation;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.anergy.solver.Expression;
import org.anergy.solver.LinearSolver;
import org.anergy.solver.Solution;

/**
 * Finds a first solution of a MILP whose directions are settled, by linear programs alone. Fixing a unit on can leave
 * no solution, so a binary that the first program uses is only rewarded for being whole. Those that stay fractional
 * even so are given up, the least whole first. Units that hinder each other may both be given up, so each kind of unit
 * then gets a second chance on its own. It leaves the model's binaries fixed.
 */
final class Dive {
    /**
     * In dearest kWh for each kWh that hangs on a binary. A temperature limit missed by a fifth of the fluid's span
     * costs the linear program a fifth of the unit's heat, and the real unit all of it.
     */
    private static final double REWARD = 5;

    /** Rounds that give up only half of the fractional binaries, since that may let the others become whole. */
    private static final int PATIENT_ROUNDS = 2;

    /** A binary this near to 0 or 1 is whole. */
    private static final double WHOLE = 1e-7;

    private final Formulation f;
    private final Supplier<Duration> timeLeft;

    /** A binary that is drawn away from its safe value, and the cost on it that does so. */
    private record Wish(int variable, String family, int safe, double cost) {
        double granted(Solution solution) {
            return Math.abs(solution.value(variable) - safe);
        }
    }

    Dive(Formulation f, Supplier<Duration> timeLeft) {
        this.f = f;
        this.timeLeft = timeLeft;
    }

    Solution solve() {
        Solution solution = solveLp();
        if (!solution.found() || f.switches.isEmpty()) {
            return solution;
        }
        List<Wish> wishes = wishes(solution);
        Solution first = settle(wishes, PATIENT_ROUNDS);
        if (!first.found()) {
            return first;
        }
        Map<String, List<Wish>> refused = wishes.stream()
                .filter(wish -> wish.granted(first) < WHOLE)
                .collect(Collectors.groupingBy(Wish::family, TreeMap::new, Collectors.toList()));
        Solution best = first;
        for (List<Wish> family : refused.values()) {
            family.forEach(wish -> f.model.setBounds(wish.variable(), 0, 1));
            Solution next = settle(family, 0);
            if (next.objective() < best.objective()) {
                best = next;
            } else {
                family.forEach(wish -> fix(wish.variable(), wish.safe()));
            }
        }
        return best;
    }

    /** Fixes each of these binaries, and returns the solution without their rewards. */
    private Solution settle(List<Wish> wishes, int patientRounds) {
        wishes.forEach(wish -> f.model.addCost(wish.cost(), Expression.of(wish.variable())));
        Solution solution = solveLp();
        for (int round = 0; solution.found(); round++) {
            List<Wish> fractional = fractional(wishes, solution);
            if (fractional.isEmpty()) {
                break;
            }
            int count = round < patientRounds ? (fractional.size() + 1) / 2 : fractional.size();
            fractional.subList(0, count).forEach(wish -> fix(wish.variable(), wish.safe()));
            solution = solveLp();
        }
        for (Wish wish : wishes) {
            f.model.addCost(-wish.cost(), Expression.of(wish.variable()));
            fix(wish.variable(), solution.found() ? Math.rint(solution.value(wish.variable())) : wish.safe());
        }
        return solution.found() ? solveLp() : solution;
    }

    /** Fixes every other binary at its safe value. */
    private List<Wish> wishes(Solution free) {
        Map<Integer, List<Formulation.Switch>> byVariable = f.switches.stream()
                .collect(Collectors.groupingBy(Formulation.Switch::variable, TreeMap::new, Collectors.toList()));
        List<Wish> wishes = new ArrayList<>();
        byVariable.forEach((variable, steps) -> {
            int safe = steps.get(0).onWhenIdle() ? 1 : 0;
            double evidenceKwh = steps.stream()
                    .mapToDouble(step -> step.hours() * free.value(step.evidenceKw()))
                    .sum();
            if ((safe == 0 ? evidenceKwh : -evidenceKwh) > Rounding.NOISE_KW * f.network.hours()) {
                wishes.add(new Wish(variable, steps.get(0).family(), safe, -REWARD * f.dearestPerKwh * evidenceKwh));
            } else {
                fix(variable, safe);
            }
        });
        return wishes;
    }

    private static List<Wish> fractional(List<Wish> wishes, Solution solution) {
        return wishes.stream()
                .filter(wish -> wish.granted(solution) > WHOLE && wish.granted(solution) < 1 - WHOLE)
                .sorted(Comparator.comparingDouble(wish -> wish.granted(solution)))
                .toList();
    }

    private void fix(int binary, double value) {
        f.model.setBounds(binary, value, value);
    }

    private Solution solveLp() {
        return LinearSolver.solveLp(f.model, timeLeft.get());
    }
}
