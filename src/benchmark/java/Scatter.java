import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.anergy.network.DirectionRule;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.planning.BoundGuard;
import org.anergy.planning.Plan;
import org.anergy.planning.PlanSettings;
import org.anergy.planning.Planner;
import org.anergy.planning.PlanningException;
import org.anergy.simulation.Figures;
import org.anergy.testing.RandomChillers;
import org.anergy.testing.RandomDistricts;
import org.anergy.testing.RandomLoops;
import org.anergy.testing.RandomNetworks;
import org.apache.commons.math3.stat.StatUtils;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures how much the seed matters, on the tests' random networks of every kind. */
@Command(
        name = "java -cp target/anergy.jar:target/test-classes src/benchmark/java/Scatter.java",
        description = "Plan random networks with two seeds, and print how often the savings agree.")
public final class Scatter implements Callable<Integer> {
    private static final double AGREE_POINTS = 0.5;

    /** The kinds take turns in this order. */
    private static final List<String> KINDS =
            List.of("grid", "district", "grid", "chillers", "grid", "yearly", "grid", "loops", "grid", "district");

    @Option(names = "--networks", paramLabel = "N", description = "How many networks to plan. Default: 100.")
    private int networks = 100;

    @Option(names = "--first", paramLabel = "N", description = "The number of the first network. Default: 0.")
    private int first;

    @Option(
            names = "--hours",
            paramLabel = "HOURS",
            split = ",",
            description = "The lengths of their years, which take turns every ten networks. Default: 24,48.")
    private List<Integer> hours = new ArrayList<>();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    private boolean help;

    /** Savings in percent of the baseline; NaN for a network that was refused. */
    private record Pair(double first, double second, double bound, boolean disproved) {
        boolean agrees() {
            return Math.abs(first - second) <= AGREE_POINTS;
        }
    }

    private Scatter() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new Scatter()).execute(args));
    }

    @Override
    public Integer call() {
        System.out.println(
                "| Network | Kind | Hours | Seed 1 | Seed 2 | Bound | Time, s |\n|--:|---|--:|--:|--:|--:|--:|");
        List<Pair> pairs = IntStream.range(first, first + networks)
                .parallel()
                .mapToObj(this::plan)
                .toList();
        double[] gaps = pairs.stream()
                .mapToDouble(pair -> pair.bound - pair.first)
                .filter(Double::isFinite)
                .toArray();
        long disproved = pairs.stream().filter(Pair::disproved).count();
        System.out.printf(
                Locale.ROOT,
                "%nTwo seeds agree within %.1f point in %d of %d. The median gap is"
                        + " %.2f points. Bounds disproved: %d.%n",
                AGREE_POINTS,
                pairs.stream().filter(Pair::agrees).count(),
                pairs.size(),
                StatUtils.percentile(gaps, 50),
                disproved);
        return disproved == 0 ? 0 : 1;
    }

    private Pair plan(int number) {
        List<Integer> lengths = hours.isEmpty() ? List.of(24, 48) : hours;
        String kind = KINDS.get(number % KINDS.size());
        Network network = network(kind, number, lengths.get(number / KINDS.size() % lengths.size()));
        long startNanos = System.nanoTime();
        Pair pair = pair(network);
        System.out.printf(
                Locale.ROOT,
                "| %d | %s | %d | %.2f | %.2f%s | %.2f | %.1f |%n",
                number,
                kind,
                network.hours(),
                pair.first,
                pair.second,
                pair.agrees() ? "" : " (differs)",
                pair.bound,
                (System.nanoTime() - startNanos) / 2e9);
        return pair;
    }

    private static Network network(String kind, int number, int hours) {
        return (switch (kind) {
                    case "district" -> RandomDistricts.of(number, hours);
                    case "chillers" -> RandomChillers.of(number, hours);
                    case "loops" -> RandomLoops.of(number, hours);
                    case "yearly" -> RandomNetworks.of(number, hours).directions(DirectionRule.YEARLY);
                    default -> RandomNetworks.of(number, hours);
                })
                .build();
    }

    private static Pair pair(Network network) {
        try {
            Plan one = plan(network, 1);
            Figures first = one.replay().figures();
            Figures second = plan(network, 2).replay().figures();
            double perTonne = Objective.CO2.total(1, 0);
            double leastT = Math.min(first.emissionsT(), second.emissionsT());
            return new Pair(
                    percent(first.emissionsT(), first),
                    percent(second.emissionsT(), second),
                    percent(one.lowerBound() / perTonne, first),
                    BoundGuard.isDisproved(network, Objective.CO2, one.lowerBound(), leastT * perTonne));
        } catch (PlanningException refused) {
            return new Pair(Double.NaN, Double.NaN, Double.NaN, false);
        }
    }

    private static Plan plan(Network network, long seed) {
        return Planner.plan(network, new PlanSettings(Objective.CO2, 8, Duration.ofHours(1), 1, seed), line -> {});
    }

    /** Where there is no demand, nothing is saved. */
    private static double percent(double emissionsT, Figures figures) {
        return figures.baselineEmissionsT() == 0 ? 0 : 100 * Figures.saving(emissionsT, figures.baselineEmissionsT());
    }
}
