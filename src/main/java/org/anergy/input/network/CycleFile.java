package org.anergy.input.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.anergy.input.InputException;
import org.anergy.input.Range;
import org.anergy.input.document.Documents;
import org.anergy.input.document.Section;
import org.anergy.network.economics.CycleCosts;
import org.anergy.network.economics.SizeFunction;
import org.anergy.physics.ammonia.CannotRunException;
import org.anergy.physics.ammonia.Cycle;
import org.anergy.physics.ammonia.CycleMachine;
import org.anergy.physics.ammonia.CycleMachine.Plates;
import org.anergy.physics.ammonia.Sources;
import org.anergy.physics.ammonia.Surface;
import org.anergy.physics.ammonia.Turbine;

/** An ammonia-water power and cooling machine with its sources and costs, from a JSON or YAML file. */
public record CycleFile(Path file, CycleMachine machine, Sources sources, CycleCosts costs, List<String> warnings) {
    /** From a bench to a power station. */
    private static final Range SCALE = Range.within(0.01, 1e5, "");

    private static final Range AREA = Range.within(1e-4, 1e6, "m2");
    private static final Range FLOW = Range.within(1e-5, 1e5, "kg/s");

    /** The lower limit catches kW/(m2 K). */
    private static final Range TRANSFER = Range.within(10, 50_000, "W/(m2 K)");

    private static final Range RICHEST = Range.fractionUpTo(0.9);
    private static final Range MONEY = Range.within(0, 1e15, "");

    /** Keeps the two pressures apart, and the desorber warmer than the condenser. */
    private static final double LEAST_LIFT_K = 1;

    public CycleFile {
        warnings = List.copyOf(warnings);
    }

    /**
     * Reads a file.
     *
     * @throws InputException with all the problems found, if there are any
     */
    public static CycleFile read(Path file) {
        List<String> warnings = new ArrayList<>();
        Section root = Section.of(Documents.read(file, warnings::add));
        if (root.node().get("clusters") != null) {
            throw new InputException(file + ": this is a network, but a cycle file is needed here.");
        }
        Sources sources = sources(root.section("sources"));
        CycleMachine machine = machine(root);
        CycleCosts costs = costs(root.sectionOrEmpty("costs"));
        root.finish();
        return new CycleFile(file, machine, sources, costs, warnings);
    }

    /**
     * The steady state.
     *
     * @throws InputException with the reason, if there is none
     */
    public Cycle solve() {
        try {
            return Cycle.solve(machine, sources);
        } catch (CannotRunException e) {
            throw cannotRun(String.valueOf(e.getMessage()));
        }
    }

    public InputException cannotRun(String reason) {
        return new InputException(file + ": the cycle cannot run: " + reason);
    }

    private static Sources sources(Section keys) {
        double hotC = keys.number("hotC", Range.within(40, 180, "C"));
        double intermediateC = keys.number("intermediateC", Range.within(0, 55, "C"));
        double coldC = keys.number("coldC", Range.within(-25, 40, "C"));
        if (coldC > intermediateC - LEAST_LIFT_K) {
            keys.refuse("coldC", "it must be at least 1 K below intermediateC, which could cool it without a machine.");
        }
        if (hotC < intermediateC + LEAST_LIFT_K) {
            keys.refuse("hotC", "it must be well above intermediateC.");
        }
        return new Sources(hotC, intermediateC, coldC);
    }

    private static CycleMachine machine(Section root) {
        Section turbine = root.section("turbine");
        CycleMachine pilot =
                CycleMachine.pilotPlant(root.number("scale", SCALE, 1), turbine.number("efficiency", Range.EFFICIENCY));
        Map<Surface, Plates> plates = new EnumMap<>(Surface.class);
        Map<Surface, Section> sections = new EnumMap<>(Surface.class);
        for (Surface surface : Surface.values()) {
            Section keys = root.sectionOrEmpty(surface.key());
            sections.put(surface, keys);
            plates.put(surface, plates(keys, pilot.plates(surface)));
        }
        Section solution = root.sectionOrEmpty("solution");
        return new CycleMachine(
                solution.number("flowKgPerS", FLOW, pilot.solutionKgPerS()),
                solution.number("maxAmmonia", RICHEST, pilot.richestSolution()),
                solution.number("pumpEfficiency", Range.EFFICIENCY, pilot.pumpEfficiency()),
                sections.getOrDefault(Surface.EVAPORATOR, root)
                        .number("glideK", Range.within(0.5, 20, "K"), pilot.glideK()),
                sections.getOrDefault(Surface.DESORBER, root)
                        .number("vapourApproach", Range.FRACTION, pilot.vapourApproach()),
                new Turbine(
                        turbine.number(
                                "throatMm2",
                                Range.within(0.001, 1e6, "mm2"),
                                pilot.turbine().throatMm2()),
                        pilot.turbine().efficiency(),
                        turbine.number(
                                "generatorEfficiency",
                                Range.EFFICIENCY,
                                pilot.turbine().generatorEfficiency())),
                plates);
    }

    private static Plates plates(Section keys, Plates pilot) {
        return new Plates(
                keys.number("areaM2", AREA, pilot.areaM2()),
                keys.number("transferWPerM2K", TRANSFER, pilot.transferWPerM2K()),
                pilot.waterKgPerS() == 0 ? 0 : keys.number("waterKgPerS", FLOW, pilot.waterKgPerS()));
    }

    private static CycleCosts costs(Section keys) {
        CycleCosts published = CycleCosts.PUBLISHED;
        Section investment = keys.sectionOrEmpty("investment");
        return new CycleCosts(
                keys.number("heatPerGj", MONEY, published.heatPerGj()),
                keys.number("interestRate", Range.signedFractionUpTo(0.5), published.interestRate()),
                (int) keys.number("years", Range.count(200), published.years()),
                keys.number("hoursPerYear", Range.within(1, 8784, "hours"), published.hoursPerYear()),
                keys.number("maintenanceShare", Range.FRACTION, published.maintenanceShare()),
                keys.number("minTurbineKw", Range.within(0, 1e6, "kW"), published.leastTurbineKw()),
                function(investment, "exchanger", published.exchanger()),
                function(investment, "turbine", published.turbine()),
                function(investment, "generator", published.generator()),
                function(investment, "pump", published.pump()));
    }

    private static SizeFunction function(Section investment, String key, SizeFunction fallback) {
        if (!investment.has(key)) {
            return fallback;
        }
        Section keys = investment.section(key);
        return SizeFunction.fixed(keys.number("fixed", MONEY, 0))
                .plus(keys.number("factor", MONEY), keys.number("exponent", Range.within(0, 2, "")));
    }
}
