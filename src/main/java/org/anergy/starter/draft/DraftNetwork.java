package org.anergy.starter.draft;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import org.anergy.report.format.Amounts;
import org.anergy.starter.map.Remarks;
import org.anergy.starter.map.Trenchwork;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Buildings and fields that share their trenches, with a first size for the fields and the pipes. */
final class DraftNetwork {
    /** Fields that carry less of the loads than this get a further one beside them. */
    private static final double ENOUGH_SHARE = 0.8;

    /** Of fields with no pumps of their own, the nearest takes more than its share, and reaches its limit first. */
    private static final double UNEVEN_RESERVE = 0.2;

    /** Where cooling is at most this part of the heat, the heat pumps keep the ground cold enough to cool with. */
    private static final double FREE_COOLING_SHARE = 0.15;

    /** Beyond this part, or in warmer ground than this, the fluid is too seldom cold enough for an exchanger. */
    private static final double LAST_FREE_COOLING_SHARE = 0.6;

    private static final double FREE_COOLING_GROUND_C = 16;

    /** Beyond so many boreholes, a field's middle no longer gets its heat back from the ground round it. */
    private static final int LARGE_FIELD = 100;

    /** So that a building without any demand still has a pipe and a flow. */
    private static final double LEAST_FLOW_KG_PER_S = 0.05;

    final Trenchwork work;
    final PipeLayout layout;
    final List<DraftBuilding> buildings;
    final List<DraftField> fields;
    final Piping piping;

    /** Whether the buildings need chillers to cool with the network's fluid. */
    final boolean needsChillers;

    /** Whether its fluid is often cold enough to cool without them. */
    final boolean coolsFreely;

    /** What all networks of a draft share. */
    record Setting(
            DesignBasis basis, @Nullable UTubes tubes, PipeSizer pipes, DraftNames names, int hours, Remarks remarks) {}

    DraftNetwork(
            Trenchwork work,
            PipeLayout layout,
            List<DraftBuilding> buildings,
            List<DraftField> drawn,
            Setting setting) {
        this.work = work;
        this.layout = layout;
        this.buildings = buildings;
        fields = new ArrayList<>(drawn);
        double[] extractionKw = new double[setting.hours()];
        Arrays.setAll(
                extractionKw,
                hour -> buildings.stream()
                        .mapToDouble(building -> building.extractionKw(hour))
                        .sum());
        FieldSizer sizer = new FieldSizer(setting.basis(), setting.tubes(), extractionKw);
        sizeFields(sizer, setting);
        noteImbalance(extractionKw, setting.remarks());
        double heatKwh = yearKwh(Need.HEATING) + yearKwh(Need.HOT_WATER);
        double coolingKwh = yearKwh(Need.COOLING);
        coolsFreely = coolingKwh <= LAST_FREE_COOLING_SHARE * heatKwh
                && fields.stream().allMatch(field -> field.undisturbedC.value() <= FREE_COOLING_GROUND_C);
        needsChillers = !coolsFreely || coolingKwh > FREE_COOLING_SHARE * heatKwh;

        List<Piping.Tap> taps = new ArrayList<>();
        double specificHeat = setting.basis().fluid.specificHeatKjPerKgK();
        buildings.forEach(building -> taps.add(new Piping.Tap(
                building.id(),
                node(building),
                Math.max(LEAST_FLOW_KG_PER_S, building.designFlowKgPerS(specificHeat)),
                false)));
        DoubleSummaryStatistics flows =
                taps.stream().mapToDouble(Piping.Tap::flowKgPerS).summaryStatistics();
        boolean loop = layout == PipeLayout.ONE_PIPE;
        double mainKgPerS = loop ? Math.max(flows.getMax(), sizer.designFlowKgPerS()) : flows.getSum();
        double carried = fields.stream().mapToDouble(field -> field.share).sum();
        for (DraftField field : fields) {
            double ownKgPerS = loop ? field.count() * FieldSizer.BOREHOLE_KG_PER_S : 0;
            taps.add(new Piping.Tap(
                    field.id, field.node, Math.max(ownKgPerS, mainKgPerS * field.share / carried), true));
        }
        piping = new Piping(work, taps, setting.pipes(), setting.names());
        if (!loop) {
            piping.layTwoPipes();
            return;
        }
        long twiceM = Math.round(piping.layLoop(mainKgPerS));
        if (twiceM > 0) {
            setting.remarks()
                    .warn("The trenches are no single ring, so the one-pipe loop passes " + twiceM
                            + " m of them twice.");
        }
    }

    double yearKwh(Need need) {
        return buildings.stream()
                .mapToDouble(building -> building.yearKwh(need))
                .sum();
    }

    private int node(DraftBuilding building) {
        return Objects.requireNonNull(work.buildings().get(building.feature()));
    }

    private void sizeFields(FieldSizer sizer, Setting setting) {
        Remarks remarks = setting.remarks();
        boolean uneven = layout == PipeLayout.TWO_PIPE && fields.size() > 1;
        double carried = sizer.size(fields, uneven ? 1 + UNEVEN_RESERVE : 1);
        if (uneven && fields.stream().anyMatch(field -> !field.boreholes.given())) {
            remarks.assume("The fields have " + Math.round(100 * UNEVEN_RESERVE)
                    + "% in reserve, since the flow divides unevenly among them.");
        }
        if (carried < ENOUGH_SHARE) {
            boolean none = fields.isEmpty();
            int node = none ? middle() : Collections.max(fields, Comparator.comparingDouble(field -> field.share)).node;
            DraftField added = new DraftField(
                    setting.names().unique(none ? "field" : "added-field"), node, work.position(node), setting.basis());
            sizer.size(List.of(added), 1 - carried);
            String size = added.count() + " boreholes";
            if (none) {
                remarks.assume(
                        "its trenches reach no field, so \"" + added.id + "\" with " + size
                                + " was added at their middle.",
                        buildings.get(0).feature().label() + "'s network");
            } else {
                remarks.warn(
                        "can carry only about "
                                + Stated.shown(new BigDecimal(100 * carried, new MathContext(2)).doubleValue())
                                + "% of the loads for " + setting.basis().years + " years. So \"" + added.id
                                + "\" with " + size
                                + " was added, which is not on the map. To plan without it, give --set fields."
                                + added.id + "=null.",
                        fields.stream().map(DraftField::label).toArray(String[]::new));
            }
            fields.add(added);
            carried += added.share;
        }
        if (carried < 1) {
            remarks.warn(
                    "can carry about " + (int) (100 * carried) + "% of the loads for " + setting.basis().years
                            + " years. Rods and air-cooled chillers may have to serve the rest.",
                    fields.stream().map(DraftField::label).toArray(String[]::new));
        }
    }

    /** The node nearest to the buildings' middle, but no dead end if there is another. */
    private int middle() {
        Graph<Integer, Integer> graph = work.graph();
        Coordinate middle = new Coordinate(
                buildings.stream()
                        .mapToDouble(building -> building.feature().centre().x)
                        .average()
                        .orElseThrow(),
                buildings.stream()
                        .mapToDouble(building -> building.feature().centre().y)
                        .average()
                        .orElseThrow());
        return Collections.min(
                work.nodes().keySet(),
                Comparator.<Integer, Boolean>comparing(node -> graph.degreeOf(node) < 2)
                        .thenComparingDouble(node -> work.position(node).distance(middle)));
    }

    private void noteImbalance(double[] extractionKw, Remarks remarks) {
        double netKwh = Arrays.stream(extractionKw).sum();
        double passedKwh = Arrays.stream(extractionKw).map(Math::abs).sum();
        if (Math.abs(netKwh) > passedKwh / 3
                && fields.stream().anyMatch(field -> !field.boreholes.given() && field.count() > LARGE_FIELD)) {
            remarks.note("The fields are large because the ground " + (netKwh > 0 ? "loses " : "gains ")
                    + Amounts.megawattHours(Math.abs(netKwh))
                    + " MWh each year. With a source that makes up for it, such as a dry cooler, they"
                    + " could be smaller.");
        }
    }
}
