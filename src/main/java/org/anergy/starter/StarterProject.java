package org.anergy.starter;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.anergy.catalog.Catalog;
import org.anergy.files.FileSet;
import org.anergy.input.document.NetworkSchema;
import org.anergy.input.network.Declaration;
import org.anergy.network.Series;
import org.anergy.network.Timeline;
import org.anergy.report.DemandFile;
import org.jspecify.annotations.Nullable;

/** A small project to edit: a commented network, and a made-up year of weather and demand. */
public final class StarterProject {
    public static final String NETWORK = "network.yaml";
    public static final String DEMAND = "demand.csv";
    public static final String WEATHER = "weather.csv";
    public static final List<String> FILES = List.of(NETWORK, DEMAND, WEATHER, NetworkSchema.FILE_NAME);

    private static final int HOURS = 8760;
    private static final Timeline YEAR =
            new Timeline(Instant.parse("2025-01-01T00:00:00Z"), ZoneOffset.UTC.getRules(), false);

    /** A lowland climate of central Europe, coldest in mid-January and at four in the morning. */
    public static final double MEAN_C = 10;

    public static final double SEASON_K = 9;
    private static final double DAY_K = 4;
    private static final int COLDEST_HOUR = 15 * 24 + 4;

    /** Spells of cold and warm weather, of about 3 K and four days. */
    private static final double SPELL_KEPT_PER_HOUR = 0.99;

    private static final double SPELL_STEP_K = 0.4;

    private StarterProject() {}

    /**
     * Writes all the files, or none if one of their names is taken.
     *
     * @throws IOException with a message for the user
     */
    public static void create(Path folder) throws IOException {
        Series airC = weather(HOURS, MEAN_C, SEASON_K);
        DemandProfile office = new DemandProfile(airC, YEAR, UsePattern.OFFICE, DemandProfile.DEFAULT_INERTIA_HOURS);
        Map<String, Series> demands = new LinkedHashMap<>();
        demands.put("heating_kw", office.heatingKw(150_000, DemandProfile.DEFAULT_HEATING_LIMIT_C, 0.15));
        demands.put("cooling_kw", office.coolingKw(60_000, DemandProfile.DEFAULT_COOLING_LIMIT_C, 0.5));
        create(folder, network(), airC, demands, YEAR);
    }

    /** The same for any network that reads its air and its demands from these files. */
    public static void create(
            Path folder, String network, Series airC, Map<String, Series> demands, @Nullable Timeline timeline)
            throws IOException {
        new FileSet(folder)
                .add(WEATHER, out -> DemandFile.write(Map.of("air_c", airC), timeline, out))
                .add(DEMAND, out -> DemandFile.write(demands, timeline, out))
                .add(
                        NetworkSchema.FILE_NAME,
                        out -> out.write(
                                Declaration.schemaOf(Catalog.TECHNOLOGIES).text()))
                .add(NETWORK, out -> out.write(network))
                .create();
    }

    private static String network() throws IOException {
        try (InputStream text = Objects.requireNonNull(StarterProject.class.getResourceAsStream(NETWORK))) {
            return new String(text.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** A made-up year of air temperatures from 1 January. The seasons' swing is negative south of the equator. */
    public static Series weather(int hours, double meanC, double seasonK) {
        Random random = new Random(1);
        double[] airC = new double[hours];
        double spellK = 0;
        for (int hour = 0; hour < hours; hour++) {
            double turn = 2 * Math.PI * (hour - COLDEST_HOUR);
            spellK = SPELL_KEPT_PER_HOUR * spellK + SPELL_STEP_K * random.nextGaussian();
            double exactC = meanC - seasonK * StrictMath.cos(turn / HOURS) - DAY_K * StrictMath.cos(turn / 24) + spellK;
            airC[hour] = Math.rint(10 * exactC) / 10;
        }
        return Series.of(airC);
    }
}
