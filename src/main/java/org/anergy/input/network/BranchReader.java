package org.anergy.input.network;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.anergy.input.Range;
import org.anergy.input.document.Section;
import org.anergy.input.series.SeriesReader;
import org.anergy.input.series.WeatherReader;
import org.anergy.network.Branch;
import org.anergy.network.Link;
import org.anergy.network.Series;
import org.anergy.physics.PipeWall;
import org.anergy.physics.SeasonalWave;
import org.jspecify.annotations.Nullable;

/** Reads branches: their pipes, and the soil in which they lie. */
final class BranchReader {
    private static final String LENGTH = "lengthM";
    private static final String DEPTH = "depthM";
    private static final String CONDUCTANCE = "soilWPerMK";
    private static final String PAIR = "pairSpacingM";

    /** Bare pipe in wet soil passes about 5 W/(m K). */
    private static final Range SOIL_CONDUCTANCE = Range.within(0, 1000, "W/(m K)");

    /** The limits catch a value in cm or mm. */
    private static final Range DISTANCE = Range.within(0.01, 20, "m");

    private static final Range INSULATION = Range.within(0, 1000, "mm");
    private static final Range INSULATION_CONDUCTIVITY = Range.between(0.005, 1, "W/(m K)");

    /** Polyurethane foam that has aged. */
    private static final double FOAM_W_PER_M_K = 0.03;

    /** Moist loam. */
    private static final double USUAL_SOIL_W_PER_M_K = 1.5;

    private static final double USUAL_SOIL_MJ_PER_M3_K = 2.2;

    /** Pipes whose depths round to the same step share one series, so that a surveyed network has only a few. */
    private static final double DEPTH_STEP_M = 0.1;

    private final Section soil;
    private final SeriesReader series;
    private final SurfaceReader surfaces;
    private final LinkReader links;
    private final @Nullable Series givenC;
    private final double soilWPerMK;
    private final double diffusivityM2PerS;
    private final Map<Long, Series> byDepth = new HashMap<>();
    private @Nullable SeasonalWave surface;

    BranchReader(Section soil, SeriesReader series, WeatherReader weather, LinkReader links) {
        this.soil = soil;
        this.series = series;
        this.links = links;
        surfaces = new SurfaceReader(series, weather);
        givenC = soil.has("temperatureC") ? series.read(soil, "temperatureC", Range.CELSIUS) : null;
        soilWPerMK = soil.number("conductivityWPerMK", FieldReader.CONDUCTIVITY, USUAL_SOIL_W_PER_M_K);
        diffusivityM2PerS = soilWPerMK
                / (1e6 * soil.number("heatCapacityMjPerM3K", FieldReader.HEAT_CAPACITY, USUAL_SOIL_MJ_PER_M3_K));
        if (givenC != null) {
            soil.refuse(SurfaceReader.KEY, "temperatureC gives the soil's temperature too. Keep one.");
        }
        if (soil.has(SurfaceReader.KEY)) {
            surface = surfaces.read(soil);
        }
    }

    List<Branch> readAll(Section root) {
        return root.elements("branches", "branch").stream().map(this::read).toList();
    }

    /** A branch may give its pipe's size in place of a pressure drop, and its length alone for the soil's sake. */
    private Branch read(Section branch) {
        boolean stated = branch.has(CONDUCTANCE);
        CataloguePipe pipe =
                CataloguePipe.isSized(branch) || (branch.has(LENGTH) && !stated) ? CataloguePipe.read(branch) : null;
        double lengthM =
                pipe != null ? branch.number(LENGTH, Range.NOT_NEGATIVE) : branch.number(LENGTH, Range.NOT_NEGATIVE, 0);
        if (pipe == null) {
            CataloguePipe.skip(branch);
        } else {
            branch.refuse(
                    LinkReader.RATED_DROP, "lengthM and diameterM give the pressure drop too. Keep one or the other.");
        }
        Link link = links.read(branch, pipe == null ? null : pipe.friction(lengthM));
        double depthM = branch.number(DEPTH, DISTANCE, Double.NaN);
        double wPerMK = branch.number(CONDUCTANCE, SOIL_CONDUCTANCE, conductanceWPerMK(branch, pipe, depthM));
        if (wPerMK > 0 && !branch.has(LENGTH)) {
            branch.refuse(CONDUCTANCE, "the branch has no lengthM over which to exchange heat with the soil.");
        }
        if (wPerMK > 0 && givenC == null && !branch.has(DEPTH)) {
            branch.refuse(
                    CONDUCTANCE,
                    "the network has no soil.temperatureC with which to exchange heat. "
                            + "Give that, or the pipe's depthM to have it from the weather.");
        }
        Series soilC = wPerMK * lengthM > 0 ? temperatureC(depthM) : null;
        return new Branch(link, soilC == null ? null : new Branch.Soil(wPerMK * lengthM / 1000, soilC));
    }

    /** Through the wall, the insulation and the soil; 0 where the branch is no buried pipe. */
    private double conductanceWPerMK(Section branch, @Nullable CataloguePipe pipe, double depthM) {
        double insulationM = branch.number("insulationMm", INSULATION, 0) / 1000;
        double insulationWPerMK = branch.number("insulationWPerMK", INSULATION_CONDUCTIVITY, FOAM_W_PER_M_K);
        double spacingM = branch.number(PAIR, DISTANCE, Double.POSITIVE_INFINITY);
        if (pipe == null || !branch.has(DEPTH)) {
            return 0;
        }
        if (insulationM > 0 && insulationM < 0.001) {
            branch.doubt("insulationMm", "thinner than any insulation. Is it in m?");
        }
        PipeWall cover = pipe.wall().coveredBy(insulationM, insulationWPerMK);
        if (depthM < cover.outerM()) {
            branch.refuse(DEPTH, "the pipe's axis must lie at least its outer diameter below the surface.");
        }
        if (spacingM < cover.outerM()) {
            branch.refuse(PAIR, "it is measured from axis to axis, and pipes so close would overlap.");
        }
        return 1
                / (pipe.wall().resistanceMKPerW()
                        + cover.resistanceMKPerW()
                        + cover.soilResistanceMKPerW(depthM, spacingM, soilWPerMK));
    }

    /** Null where a problem was noted. */
    private @Nullable Series temperatureC(double depthM) {
        if (givenC != null || Double.isNaN(depthM)) {
            return givenC;
        }
        SeasonalWave wave = surface != null ? surface : surfaces.read(soil);
        surface = wave;
        return byDepth.computeIfAbsent(
                Math.round(depthM / DEPTH_STEP_M),
                steps -> series.hourly(wave.atDepth(steps * DEPTH_STEP_M, diffusivityM2PerS)::inHour));
    }
}
