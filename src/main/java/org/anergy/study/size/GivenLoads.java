package org.anergy.study.size;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.anergy.input.InputException;
import org.anergy.input.Spelling;
import org.anergy.input.network.NetworkDocument;
import org.anergy.input.network.NetworkFile;
import org.anergy.network.Field;
import org.anergy.network.Network;
import org.anergy.report.StudyTable;
import org.anergy.report.format.Amounts;
import org.jspecify.annotations.Nullable;

/**
 * Sizes one field for given hourly ground loads, as other tools do. Nothing is planned: the mean fluid temperature must
 * keep the fluid's limits, and the wall its own.
 */
public final class GivenLoads {
    /** Sizes that are shown beside the answer, as shares of it. */
    private static final double[] CURVE = {0.7, 0.85, 1.2, 1.5};

    private static final int YEAR_HOURS = 8760;
    private static final int LEAP_YEAR_HOURS = 8784;

    private static final List<StudyTable.Heading> HEADINGS = List.of(
            new StudyTable.Heading(StudyTable.RANK, "Rank", true),
            new StudyTable.Heading(StudyTable.CASE, "Case", true),
            SizeColumns.METRES,
            SizeColumns.BOREHOLES,
            SizeColumns.DEPTH,
            SizeColumns.SERVES,
            new StudyTable.Heading("coldest_fluid_c", "Coldest fluid, C", true),
            new StudyTable.Heading("warmest_fluid_c", "Warmest fluid, C", true),
            new StudyTable.Heading("coldest_wall_c", "Coldest wall, C", true),
            new StudyTable.Heading("warmest_wall_c", "Warmest wall, C", true),
            SizeColumns.ANSWER,
            new StudyTable.Heading(StudyTable.STATUS, "Status", false),
            new StudyTable.Heading(StudyTable.DESCRIPTION, "Description", false));

    private final List<String> notes = new ArrayList<>();
    private final Map<Integer, LoadedField> tried = new HashMap<>();
    private final double[] extractionKw;
    private final int yearHours;
    private final int years;
    private final Drilling drilling;

    /**
     * Reads the loads and the field.
     *
     * @param document a network, or a file that has only its {@code fluid} and {@code fields}
     * @param years of the life; null for the network's own
     */
    public GivenLoads(NetworkDocument document, LoadsFile loads, SizeLimits limits, @Nullable Integer years) {
        extractionKw = loads.extractionKw(notes::add);
        yearHours = extractionKw.length == LEAP_YEAR_HOURS ? LEAP_YEAR_HOURS : YEAR_HOURS;
        NetworkDocument whole = completed(document);
        Network network = whole.open().network();
        this.years = Lifetime.years(network, years);
        int leapHours = extractionKw.length % yearHours;
        if (leapHours % 24 != 0 || leapHours / 24 > (extractionKw.length / yearHours + 3) / 4) {
            throw new InputException(loads.file() + ": it has " + Amounts.fixed(extractionKw.length, 0)
                    + " hours, but the loads must cover one or more whole years.");
        }
        drilling = new Drilling(whole, network.fields(), limits, 0);
        if (drilling.ids().size() > 1) {
            throw new InputException(
                    "Given loads are those of one field. Name it with --at: " + Spelling.listed(drilling.ids()) + ".");
        }
    }

    /** Gives a file without clusters the least that makes it a network. None of that bears on the answer. */
    private static NetworkDocument completed(NetworkDocument document) {
        List<String> fields = document.value("fields").isEmpty() ? List.of() : document.expand("fields.*.id");
        if (document.value("clusters").isPresent() || fields.isEmpty()) {
            return document;
        }
        Map<String, String> missing = new LinkedHashMap<>();
        missing.put("format", "1");
        missing.put("electricity", "{kgCo2PerKwh: 0.1}");
        missing.put("gas", "{kgCo2PerKwh: 0.2}");
        missing.put("clusters", "[{id: given loads, demand: {heatingKw: 0}}]");
        for (String id : fields) {
            String field = id.substring(0, id.length() - "id".length());
            missing.put(field + "from", "cold");
            missing.put(field + "to", "warm");
            missing.put(field + "minWallC", "-50");
            missing.put(field + "maxWallC", "150");
            if (document.value(field + "resistanceMKPerW").isPresent()) {
                missing.put(field + "maxFlowKgPerS", "1");
            }
        }
        NetworkDocument whole = document;
        for (Map.Entry<String, String> key : missing.entrySet()) {
            whole = document.value(key.getKey()).isPresent() ? whole : whole.with(key.getKey(), key.getValue());
        }
        return whole;
    }

    public StudyTable answer() {
        int smallest = drilling.first(size -> at(size).keepsLimits());
        int centre = Math.min(smallest, drilling.top());
        List<Integer> shown = IntStream.concat(
                        IntStream.of(centre, Math.max(0, centre - 1)),
                        DoubleStream.of(CURVE).mapToInt(share -> drilling.scaled(centre, share)))
                .distinct()
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(size -> size < smallest)
                        .thenComparing(size -> Math.abs(size - smallest)))
                .toList();
        return new StudyTable(
                "Size of " + drilling.ids().get(0) + " for given loads over " + Amounts.counted(years, "year", "years"),
                HEADINGS,
                shown.stream()
                        .map(size -> row(shown.indexOf(size) + 1, size, size == smallest))
                        .toList(),
                List.of(verdict(smallest), loadsInWords()),
                notes,
                StudyTable.Picture.curves(List.of(SizeColumns.METRES.key()), "coldest_fluid_c", List.of())
                        .and(List.of("warmest_fluid_c")));
    }

    private LoadedField at(int size) {
        return tried.computeIfAbsent(size, absent -> {
            NetworkFile file = drilling.document(size).open();
            Network network = file.network();
            int hours = years * yearHours;
            int beyondRule =
                    (hours - 1) / network.hours() + 1 - network.groundRule().years();
            Field field = file.forYears(1 + Math.max(0, beyondRule)).fields().stream()
                    .filter(each -> drilling.ids().contains(each.id()))
                    .findFirst()
                    .orElseThrow();
            return new LoadedField(field, network.fluid(), extractionKw, hours);
        });
    }

    private Map<String, Object> row(int rank, int size, boolean isAnswer) {
        LoadedField field = at(size);
        List<Object> cells = List.of(
                rank,
                "given-" + drilling.label(size),
                drilling.metres(size),
                drilling.boreholes(size),
                drilling.depthM(size),
                SizeColumns.yesOrNo(field.keepsLimits()),
                field.coldestFluid().reachedC(),
                field.warmestFluid().reachedC(),
                field.coldestWall().reachedC(),
                field.warmestWall().reachedC(),
                isAnswer ? SizeColumns.SMALLEST : "",
                StudyTable.CALCULATED,
                drilling.words(size));
        Map<String, Object> row = new LinkedHashMap<>();
        for (int index = 0; index < cells.size(); index++) {
            row.put(HEADINGS.get(index).key(), cells.get(index));
        }
        row.values().remove("");
        return row;
    }

    private String verdict(int smallest) {
        if (smallest > drilling.top()) {
            return "No size within " + drilling.ceiling() + " keeps the limits. At " + drilling.words(drilling.top())
                    + ", " + tightest(drilling.top());
        }
        return "The smallest field that keeps the limits has " + drilling.words(smallest) + ". There "
                + tightest(smallest) + drilling.floorRemark(smallest);
    }

    private String tightest(int size) {
        LoadedField.Margin margin = at(size).tightest();
        return "the " + margin.what() + " reaches " + Amounts.fixed(margin.reachedC(), 2) + " C in hour "
                + Amounts.fixed(margin.hour() % yearHours + 1, 0) + " of year " + (margin.hour() / yearHours + 1)
                + ", against a " + margin.key() + " of " + Spelling.plain(margin.limitC()) + " C.";
    }

    /** Lets the user see a wrong unit or sign. */
    private String loadsInWords() {
        int covered = extractionKw.length / yearHours;
        DoubleSummaryStatistics taken =
                Arrays.stream(extractionKw).map(kw -> Math.max(0, kw)).summaryStatistics();
        DoubleSummaryStatistics given =
                Arrays.stream(extractionKw).map(kw -> Math.max(0, -kw)).summaryStatistics();
        return "The loads cover " + Amounts.counted(covered, "year", "years") + ". Netted in each hour, they take "
                + Amounts.megawattHours(taken.getSum() / covered) + " MWh a year from the ground, at up to "
                + Amounts.amount(taken.getMax()) + " kW, and put " + Amounts.megawattHours(given.getSum() / covered)
                + " MWh in, at up to " + Amounts.amount(given.getMax()) + " kW.";
    }
}
