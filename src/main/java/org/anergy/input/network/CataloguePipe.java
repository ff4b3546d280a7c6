package org.anergy.input.network;

import java.util.Map;
import java.util.stream.Stream;
import org.anergy.input.Range;
import org.anergy.input.document.Section;
import org.anergy.network.PressureDrop;
import org.anergy.physics.PipeWall;

/** A pipe as a catalogue gives it: by its material, its outer diameter, and its SDR or its wall's thickness. */
record CataloguePipe(PipeWall wall, double roughnessM) {
    static final String OUTER = "outerDiameterMm";
    static final String INNER = "diameterM";

    /** Polyethylene, of which most such grids are laid, after some years of use. */
    static final double DEFAULT_ROUGHNESS_MM = 0.01;

    static final Range SDR = Range.between(4, 100, "(outer diameter over wall)");
    static final Range CONDUCTIVITY = Range.between(0.05, 500, "W/(m K)");

    /** The usual pipe of a cold network and a ground loop: PE 100 for 16 bar. */
    static final double DEFAULT_SDR = 11;

    static final double POLYETHYLENE_W_PER_M_K = 0.4;

    private static final String WALL = "wallMm";
    private static final String ROUGHNESS = "roughnessMm";

    /** The lower limit catches a value in m or in inches. */
    private static final Range OUTER_DIAMETER = Range.within(6, 5000, "mm");

    /** The lower limit catches a value in m. */
    private static final Range WALL_THICKNESS = Range.within(0.3, 500, "mm");

    /** Where the measurements behind the friction factor end. */
    private static final double MOST_RELATIVE_ROUGHNESS = 0.05;

    /** Usual design values. Only plastic pipes come in SDR series. */
    private enum Material {
        POLYETHYLENE(POLYETHYLENE_W_PER_M_K, DEFAULT_ROUGHNESS_MM, true),
        POLYPROPYLENE(0.24, DEFAULT_ROUGHNESS_MM, true),
        PVC(0.16, DEFAULT_ROUGHNESS_MM, true),
        STEEL(50, 0.05, false),
        STAINLESS_STEEL(15, 0.015, false),
        COPPER(380, 0.0015, false);

        private final double conductivityWPerMK;
        private final double roughnessMm;
        private final boolean plastic;

        Material(double conductivityWPerMK, double roughnessMm, boolean plastic) {
            this.conductivityWPerMK = conductivityWPerMK;
            this.roughnessMm = roughnessMm;
            this.plastic = plastic;
        }
    }

    private static final Map<String, Material> MATERIALS = Map.of(
            "PE",
            Material.POLYETHYLENE,
            "PE100",
            Material.POLYETHYLENE,
            "PEX",
            Material.POLYETHYLENE,
            "PP",
            Material.POLYPROPYLENE,
            "PVC",
            Material.PVC,
            "steel",
            Material.STEEL,
            "stainlessSteel",
            Material.STAINLESS_STEEL,
            "copper",
            Material.COPPER);

    /** Whether the keys speak of a pipe's size. */
    static boolean isSized(Section keys) {
        return Stream.of(OUTER, INNER, ROUGHNESS).filter(keys::has).count() > 0;
    }

    /** Checks the keys that an edge may inherit though it has no size, such as the branch of a pump. */
    static void skip(Section keys) {
        keys.choice("material", MATERIALS, Material.POLYETHYLENE);
        keys.number("sdr", SDR, 0);
        keys.number(WALL, WALL_THICKNESS, 0);
        keys.number("wallWPerMK", CONDUCTIVITY, 0);
    }

    /** By its outer diameter or by its bore. The wall's thickness outranks the SDR. */
    static CataloguePipe read(Section keys) {
        Material material = keys.choice("material", MATERIALS, Material.POLYETHYLENE);
        double sdr = keys.number("sdr", SDR, DEFAULT_SDR);
        double wallM = keys.number(WALL, WALL_THICKNESS, 0) / 1000;
        double innerM;
        double outerM;
        if (keys.has(OUTER)) {
            keys.refuse(
                    INNER,
                    OUTER + " gives the pipe's size too. Keep one, or set the other to null if it is inherited.");
            if (!material.plastic && !keys.has(WALL) && !keys.has("sdr")) {
                keys.require(WALL, "the wall's thickness in mm, for a metal pipe has no usual SDR");
            }
            outerM = keys.number(OUTER, OUTER_DIAMETER) / 1000;
            innerM = outerM - 2 * (wallM != 0 ? wallM : outerM / sdr);
            if (wallM > outerM / 4) {
                keys.refuse(WALL, "it must be at most a quarter of " + OUTER + ".");
                innerM = Double.NaN;
            }
        } else {
            innerM = keys.number(INNER, LinkReader.DIAMETER);
            if (!keys.has(INNER)) {
                keys.require(INNER, LinkReader.DIAMETER.description() + ", or give " + OUTER + " in its place");
            }
            outerM = wallM != 0 ? innerM + 2 * wallM : innerM / (1 - 2 / sdr);
        }
        double roughnessM = keys.number(ROUGHNESS, Range.NOT_NEGATIVE, material.roughnessMm) / 1000;
        if (roughnessM > MOST_RELATIVE_ROUGHNESS * innerM) {
            keys.refuse(ROUGHNESS, "it must be at most a twentieth of the diameter.");
        }
        return new CataloguePipe(
                new PipeWall(innerM, outerM, keys.number("wallWPerMK", CONDUCTIVITY, material.conductivityWPerMK)),
                roughnessM);
    }

    PressureDrop.Pipe friction(double lengthM) {
        return new PressureDrop.Pipe(lengthM, wall.innerM(), roughnessM);
    }
}
