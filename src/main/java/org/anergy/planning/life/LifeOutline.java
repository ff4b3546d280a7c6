package org.anergy.planning.life;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.anergy.network.Field;
import org.anergy.network.Network;
import org.anergy.network.Series;
import org.anergy.planning.ground.Lifespan;

/**
 * The whole life of one island, in blocks and with its fields taken as one. With {@code k} the ground's response,
 * {@code Q} a block's extraction and {@code m} what a further kelvin of fall costs its hours,
 *
 * <pre>
 * fall(t)  = sum over s &lt;= t of k(t - s) Q(s)
 * price(t) = sum over s &gt;= t of k(s - t) m(s) weight(s) / weight(t)</pre>
 *
 * <p>{@code Q} and {@code m} both depend on the block's fall and price. A sweep solves the first line forwards in time
 * and the second backwards. Prices swing between all and nothing where a limit binds, so the sweeps are averaged.
 */
public final class LifeOutline {
    private static final int FIRST_SWEEPS = 60;

    /** A later year only corrects for how the real ground differs from the outline's. */
    private static final int LATER_SWEEPS = 20;

    /** In that correction, the outline so far counts as so many sweeps. */
    private static final int KEPT_SWEEPS = 8;

    private static final int BISECTIONS = 10;

    private final BlockCosts costs;
    private final int hours;
    private final int blocks;
    private final int count;
    private final double[] weights;

    /** The fall in a block's middle for a kW in the block so many before it. */
    private final double[] responseKPerKw;

    /** By block of the life. */
    private final double[] extractionKw;

    private final double[] fallsK;
    private final double[] costsPerK;
    private final double[] prices;
    private boolean swept;

    /** For the network of the life's first year, which must have a field. */
    public LifeOutline(Network island, Lifespan life, BlockCosts costs) {
        this.costs = costs;
        hours = island.hours();
        blocks = costs.blocks();
        count = blocks * life.years();
        weights = IntStream.range(0, count)
                .mapToDouble(block -> life.weight(block / blocks))
                .toArray();
        responseKPerKw = new double[count + pastKw(island.fields()).length];
        double stepKPerKw = stepKPerKw(island.fields(), costs.peakHours());
        for (int lag = 0; lag < responseKPerKw.length; lag++) {
            double nextKPerKw = stepKPerKw(island.fields(), (lag + 0.5) * hours / blocks);
            responseKPerKw[lag] = nextKPerKw - stepKPerKw;
            stepKPerKw = nextKPerKw;
        }
        extractionKw = new double[count];
        fallsK = new double[count];
        costsPerK = new double[count];
        prices = new double[count];
    }

    /**
     * For each hour of a year, what a kWh from the ground costs the years after it.
     *
     * @param island that year's network, with the years before it in its fields' histories
     * @param late whether to end with the sweeps made so far
     */
    public double[] laterPrices(Network island, BooleanSupplier late) {
        int first = count - blocks * island.groundRule().plannedYears();
        double[] pastKw = pastKw(island.fields());
        double[] inheritedK = new double[count];
        for (int block = first; block < count; block++) {
            for (int back = 0; back < pastKw.length; back++) {
                inheritedK[block] += pastKw[back] * responseKPerKw[block - first + back + 1];
            }
        }
        int kept = swept ? KEPT_SWEEPS : 0;
        for (int sweep = 0;
                sweep < (swept ? LATER_SWEEPS : FIRST_SWEEPS) && first + blocks < count && !late.getAsBoolean();
                sweep++) {
            double share = 2.0 / (kept + sweep + 2);
            for (int block = first; block < count; block++) {
                fall(block, first, inheritedK[block], share);
            }
            for (int block = count - 1; block >= first; block--) {
                price(block, share);
            }
        }
        swept = true;
        double[] later = IntStream.range(first, first + blocks)
                .mapToDouble(block -> priceFrom(first + blocks, block))
                .toArray();
        return IntStream.range(0, hours)
                .mapToDouble(hour -> later[(int) ((long) hour * blocks / hours)])
                .toArray();
    }

    /**
     * Finds the fall at which a block's extraction causes that very fall, and moves the extraction a share towards it.
     */
    private void fall(int block, int first, double inheritedK, double share) {
        double keptKw = (1 - share) * extractionKw[block];
        double restingK = inheritedK + responseKPerKw[0] * keptKw;
        for (int earlier = first; earlier < block; earlier++) {
            restingK += responseKPerKw[block - earlier] * extractionKw[earlier];
        }
        double ownKPerKw = share * responseKPerKw[0];
        int row = rowOf(restingK + ownKPerKw * extractionKw[block]);
        double upperKw = takenKw(block, row);
        while (row * BlockCosts.ROW_K > restingK + ownKPerKw * upperKw) {
            upperKw = takenKw(block, --row);
        }
        double lowerKw = takenKw(block, row + 1);
        while ((row + 1) * BlockCosts.ROW_K < restingK + ownKPerKw * lowerKw) {
            upperKw = lowerKw;
            lowerKw = takenKw(block, ++row + 1);
        }
        double pastRowK = restingK + ownKPerKw * upperKw - row * BlockCosts.ROW_K;
        double part = pastRowK == 0 ? 0 : pastRowK / (BlockCosts.ROW_K + ownKPerKw * (upperKw - lowerKw));
        fallsK[block] = (row + part) * BlockCosts.ROW_K;
        extractionKw[block] = keptKw + share * (upperKw + part * (lowerKw - upperKw));
    }

    /** Likewise the price at which the block's own cost of a kelvin makes up that very price. */
    private void price(int block, double share) {
        int row = rowOf(fallsK[block]);
        costs.fill(block % blocks, row, prices[block]);
        costs.fill(block % blocks, row + 1, prices[block]);
        double keptPerK = (1 - share) * costsPerK[block];
        DoubleUnaryOperator perK = price -> keptPerK
                + share
                        * (costs.cost(block % blocks, row + 1, price) - costs.cost(block % blocks, row, price))
                        / BlockCosts.ROW_K;
        double later = priceFrom(block + 1, block);
        double near = prices[block];
        double far = later + responseKPerKw[0] * perK.applyAsDouble(near);
        boolean rises = far > near;
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = (near + far) / 2;
            if ((later + responseKPerKw[0] * perK.applyAsDouble(middle) > middle) == rises) {
                near = middle;
            } else {
                far = middle;
            }
        }
        prices[block] = withinReach((near + far) / 2);
        costsPerK[block] = perK.applyAsDouble(prices[block]);
    }

    /** What a kWh in a block costs the blocks from a later one on. */
    private double priceFrom(int later, int block) {
        double price = 0;
        for (int felt = later; felt < count; felt++) {
            price += responseKPerKw[felt - block] * costsPerK[felt] * weights[felt];
        }
        return withinReach(price / weights[block]);
    }

    private double withinReach(double price) {
        return Math.max(-costs.dearestPrice(), Math.min(costs.dearestPrice(), price));
    }

    private double takenKw(int block, int row) {
        costs.fill(block % blocks, row, prices[block]);
        return costs.extractionKw(block % blocks, row, prices[block]);
    }

    private static int rowOf(double fallK) {
        return (int) Math.floor(fallK / BlockCosts.ROW_K);
    }

    /** The mean extraction from all fields in each block before the year, the latest first. */
    private double[] pastKw(List<Field> fields) {
        long longest = fields.stream()
                .mapToInt(field -> field.historyKw().hours())
                .max()
                .orElse(0);
        double[] meansKw = new double[(int) ((longest * blocks + hours - 1) / hours)];
        for (Field field : fields) {
            Series historyKw = field.historyKw();
            for (int back = 0; back < historyKw.hours(); back++) {
                meansKw[(int) ((long) back * blocks / hours)] +=
                        historyKw.at(historyKw.hours() - 1 - back) * blocks / hours;
            }
        }
        return meansKw;
    }

    /** Fields whose walls fall alike act as resistances in parallel. */
    private static double stepKPerKw(List<Field> fields, double elapsedHours) {
        return 1
                / fields.stream()
                        .mapToDouble(field -> 1 / field.stepResponseKPerKw(elapsedHours))
                        .sum();
    }
}
