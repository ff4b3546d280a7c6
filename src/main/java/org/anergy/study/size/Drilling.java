package org.anergy.study.size;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.anergy.input.InputException;
import org.anergy.input.Spelling;
import org.anergy.input.network.NetworkDocument;
import org.anergy.network.Collector;
import org.anergy.network.Field;
import org.anergy.report.format.Amounts;

/**
 * The sizes that a sizing may choose from, and the network at each. They are numbered from the smallest, and a size is
 * either the boreholes of all varied fields together or the depth of each.
 */
final class Drilling {
    /** Without a range, the fields may grow to so many times their size. */
    private static final int MOST_GROWTH = 5;

    /** These three are what a network file allows. */
    private static final int MOST_IN_A_FIELD = 20_000;

    private static final double LEAST_DEPTH_M = 2;
    private static final double MOST_DEPTH_M = 10_000;

    private static final ObjectMapper JSON = new ObjectMapper();

    private final NetworkDocument document;
    private final SizeLimits limits;
    private final List<Layout> varied = new ArrayList<>();
    private final List<String> leftOut = new ArrayList<>();
    private final double[] sizes;

    /**
     * A field as the file has it.
     *
     * @param places its coordinates as JSON; none if it stands in rows
     */
    private record Layout(String id, int boreholes, double depthM, List<String> places) {
        int most() {
            return places.isEmpty() ? MOST_IN_A_FIELD : places.size();
        }
    }

    /**
     * Takes the fields as they were read from the document.
     *
     * @param stepShare by how much each size exceeds the last; at 0, by one borehole or a tenth of a metre
     */
    Drilling(NetworkDocument document, List<Field> fields, SizeLimits limits, double stepShare) {
        this.document = document;
        this.limits = limits;
        List<String> ids = fields.stream().map(Field::id).toList();
        for (String id : limits.fields()) {
            if (!ids.contains(id)) {
                throw new InputException("--at " + id + ": the network has no such field."
                        + (ids.isEmpty() ? "" : " Its fields are " + Spelling.listed(ids) + "."));
            }
        }
        fields.stream()
                .filter(field -> limits.fields().isEmpty() || limits.fields().contains(field.id()))
                .forEach(this::admit);
        if (varied.isEmpty() || !(leftOut.isEmpty() || limits.fields().isEmpty())) {
            throw new InputException(
                    fields.isEmpty() ? "The network has no field to size." : String.join("\n", leftOut));
        }
        sizes = ladder(ends(), stepShare);
    }

    private void admit(Field field) {
        String id = field.id();
        Optional<String> obstacle = obstacle(field);
        if (obstacle.isPresent()) {
            leftOut.add("The size of " + id + " cannot be varied: " + obstacle.get() + ".");
            return;
        }
        double depthM = document.number(path(id, "depthM")).orElseThrow();
        varied.add(new Layout(id, (int) Math.round(field.activeLengthM() / depthM), depthM, places(id)));
    }

    private Optional<String> obstacle(Field field) {
        if (field.collector() instanceof Collector.Loop) {
            return Optional.of("it is a horizontal loop, which anergy design can size");
        }
        if (document.value(path(field.id(), "gFunction")).isPresent()) {
            return Optional.of("its gFunction file holds for one size only");
        }
        if (!field.historyKw().isZero()) {
            return Optional.of("it has a history, so it is drilled already. Write an extension as a second field");
        }
        boolean hasRoom = !places(field.id()).isEmpty()
                || document.number(path(field.id(), "spacingM")).orElse(0) > 0;
        return hasRoom || limits.variesDepth()
                ? Optional.empty()
                : Optional.of("a second borehole needs a spacingM. Set that, or give --depth");
    }

    private List<String> places(String id) {
        try {
            return JSON.readTree(document.value(path(id, "coordinates")).orElse("[]"))
                    .valueStream()
                    .map(JsonNode::toString)
                    .toList();
        } catch (JsonProcessingException e) {
            throw new IllegalStateException("A document's value is not JSON.", e);
        }
    }

    private SizeLimits.Ends ends() {
        if (limits.variesDepth()) {
            return limits.within(LEAST_DEPTH_M, MOST_DEPTH_M, " m").orElseThrow();
        }
        int most = varied.stream().mapToInt(Layout::most).sum();
        int given = varied.stream().mapToInt(Layout::boreholes).sum();
        String why = (varied.size() > 1 ? ", for they count the boreholes of " + varied.size() + " fields" : "")
                + (allListed() ? ". Boreholes stand only at the listed coordinates, so list more for more" : "");
        return limits.within(varied.size(), most, why)
                .orElse(new SizeLimits.Ends(varied.size(), Math.min(most, MOST_GROWTH * given)));
    }

    private boolean allListed() {
        return varied.stream().noneMatch(field -> field.places().isEmpty());
    }

    /** The steps pass through the file's own size, so that other limits give the same sizes between them. */
    private double[] ladder(SizeLimits.Ends ends, double stepShare) {
        double given = limits.variesDepth()
                ? varied.get(0).depthM()
                : varied.stream().mapToInt(Layout::boreholes).sum();
        double grains = limits.variesDepth() && stepShare == 0 ? 10 : 1;
        DoubleStream between = stepShare == 0
                ? IntStream.rangeClosed(1, (int) (grains * ends.high())).mapToDouble(grain -> grain / grains)
                : IntStream.rangeClosed((int) (Math.log(ends.low() / given) / Math.log1p(stepShare)), (int)
                                (Math.log(ends.high() / given) / Math.log1p(stepShare)))
                        .mapToDouble(steps -> Math.rint(given * Math.pow(1 + stepShare, steps)));
        return DoubleStream.concat(between, DoubleStream.of(ends.low(), ends.high()))
                .filter(size -> size >= ends.low() && size <= ends.high())
                .sorted()
                .distinct()
                .toArray();
    }

    /** The number of the largest size. */
    int top() {
        return sizes.length - 1;
    }

    /** The size that comes nearest to so many times another. */
    int scaled(int size, double factor) {
        return IntStream.range(0, sizes.length)
                .boxed()
                .min(Comparator.comparingDouble(other -> Math.abs(Math.log(sizes[other] / (factor * sizes[size])))))
                .orElseThrow();
    }

    /** The first size that passes a test which all larger ones pass too; one beyond the top if none does. */
    int first(IntPredicate passes) {
        int failed = -1;
        int passed = sizes.length;
        while (passed - failed > 1) {
            int middle = (failed + passed) / 2;
            if (passes.test(middle)) {
                passed = middle;
            } else {
                failed = middle;
            }
        }
        return passed;
    }

    List<String> ids() {
        return varied.stream().map(Layout::id).toList();
    }

    /** A sentence for each field that keeps its size though it was not asked to. */
    List<String> leftOut() {
        return List.copyOf(leftOut);
    }

    int boreholes(int size) {
        return Arrays.stream(counts(size)).sum();
    }

    double metres(int size) {
        int[] counts = counts(size);
        return IntStream.range(0, counts.length)
                .mapToDouble(index -> counts[index] * depthM(varied.get(index), size))
                .sum();
    }

    /** The mean, where the fields differ. */
    double depthM(int size) {
        return limits.variesDepth() ? sizes[size] : metres(size) / boreholes(size);
    }

    /** For a case's name, as in {@code 12} or {@code 140m}. */
    String label(int size) {
        return Spelling.plain(sizes[size]) + (limits.variesDepth() ? "m" : "");
    }

    String metresInWords(int size) {
        double metres = metres(size);
        return Amounts.fixed(metres, metres < 100 && metres != Math.rint(metres) ? 1 : 0) + " m";
    }

    /** As in "1,680 m (12 boreholes of 140 m)". */
    String words(int size) {
        int[] counts = counts(size);
        return metresInWords(size)
                + IntStream.range(0, counts.length)
                        .mapToObj(index -> Amounts.counted(counts[index], "borehole", "boreholes") + " of "
                                + Spelling.plain(depthM(varied.get(index), size)) + " m"
                                + (counts.length > 1
                                        ? " in " + varied.get(index).id()
                                        : ""))
                        .collect(Collectors.joining(", ", " (", ")"));
    }

    /** What keeps the fields from growing further, for a sentence. */
    String ceiling() {
        boolean full = !limits.variesDepth()
                && allListed()
                && sizes[top()] == varied.stream().mapToInt(Layout::most).sum();
        return full ? "the list of coordinates" : "the range of " + limits.flag();
    }

    /** What is said of an answer at the lower end, where a smaller field could be drilled. */
    String floorRemark(int size) {
        return size == 0 && (limits.variesDepth() || sizes[0] > varied.size())
                ? " That is the lower end of " + limits.flag() + ", so less may do."
                : "";
    }

    /** Rows are filled as far as the boreholes go, and coordinates are taken from the start of their list. */
    NetworkDocument document(int size) {
        NetworkDocument changed = document;
        int[] counts = counts(size);
        for (int index = 0; index < counts.length; index++) {
            Layout field = varied.get(index);
            if (limits.variesDepth()) {
                changed = changed.with(path(field.id(), "depthM"), Spelling.plain(sizes[size]));
                continue;
            }
            changed = changed.with(path(field.id(), "boreholes"), String.valueOf(counts[index]));
            if (!field.places().isEmpty()) {
                changed = changed.with(
                        path(field.id(), "coordinates"),
                        field.places().subList(0, counts[index]).toString());
            } else if (document.value(path(field.id(), "columns")).isEmpty()) {
                changed = changed.with(
                        path(field.id(), "columns"), String.valueOf((int) Math.ceil(Math.sqrt(counts[index]))));
            }
        }
        return changed;
    }

    /** The fields keep their proportions: each further borehole goes to the one that is furthest behind. */
    private int[] counts(int size) {
        int[] counts = varied.stream()
                .mapToInt(field -> limits.variesDepth() ? field.boreholes() : 1)
                .toArray();
        for (int total = counts.length; !limits.variesDepth() && total < sizes[size]; total++) {
            int behind = IntStream.range(0, counts.length)
                    .filter(index -> counts[index] < varied.get(index).most())
                    .boxed()
                    .min(Comparator.comparingDouble(
                            index -> (counts[index] + 0.5) / varied.get(index).boreholes()))
                    .orElseThrow();
            counts[behind]++;
        }
        return counts;
    }

    private double depthM(Layout field, int size) {
        return limits.variesDepth() ? sizes[size] : field.depthM();
    }

    static String path(String field, String key) {
        return "fields." + field + "." + key;
    }
}
