package org.anergy.physics.ground;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A field reduced to a few groups of boreholes, each of which carries one load profile: Prieto and Cimmino's method
 * of equivalent boreholes. Boreholes belong together when they have the same shape and would reach about the same
 * steady temperature under equal loads.
 */
final class EquivalentBoreholes {
    /** Lengths and buried depths within this share of the longest borehole count as one shape, at their mean. */
    private static final double SHAPE_RESOLUTION = 0.04;

    /** However many shapes there are, each may still tell its outer boreholes from its inner ones. */
    private static final int MIN_GROUPS_PER_SHAPE = 2;

    private final List<Borehole> boreholes;
    private final DistanceBins bins;
    private final List<Group> groups = new ArrayList<>();

    /** Makes up to so many groups of a field of one shape. Each further shape leaves one group fewer for each. */
    EquivalentBoreholes(List<Borehole> boreholes, int groupCount) {
        this.boreholes = List.copyOf(boreholes);
        bins = new DistanceBins(this.boreholes);
        Collection<List<Integer>> shapes = byShape();
        int groupsPerShape = Math.max(MIN_GROUPS_PER_SHAPE, groupCount + 1 - shapes.size());
        for (List<Integer> members : shapes) {
            LineShape shape = meanShape(members);
            for (List<Integer> alike : cluster(members, steadyResponses(shape, members), groupsPerShape)) {
                groups.add(new Group(shape, alike));
            }
        }
    }

    DistanceBins bins() {
        return bins;
    }

    int count() {
        return groups.size();
    }

    int size(int group) {
        return groups.get(group).members.size();
    }

    LineShape shape(int group) {
        return groups.get(group).shape;
    }

    /** The histogram of the distances from each member of one group to each member of another, or of the same. */
    double[] distances(int group, int otherGroup) {
        double[] histogram = new double[bins.count()];
        for (int member : groups.get(group).members) {
            for (int other : groups.get(otherGroup).members) {
                bins.add(member, other, histogram);
            }
        }
        return histogram;
    }

    private Collection<List<Integer>> byShape() {
        double stepM = 0;
        for (Borehole borehole : boreholes) {
            stepM = Math.max(stepM, SHAPE_RESOLUTION * borehole.depthM());
        }
        Map<List<Long>, List<Integer>> shapes = new LinkedHashMap<>();
        for (int i = 0; i < boreholes.size(); i++) {
            Borehole borehole = boreholes.get(i);
            List<Long> key =
                    List.of(Math.round(borehole.depthM() / stepM), Math.round(borehole.buriedDepthM() / stepM));
            shapes.computeIfAbsent(key, unused -> new ArrayList<>()).add(i);
        }
        return shapes.values();
    }

    private LineShape meanShape(List<Integer> members) {
        double depthM = 0;
        double buriedDepthM = 0;
        for (int member : members) {
            depthM += boreholes.get(member).depthM();
            buriedDepthM += boreholes.get(member).buriedDepthM();
        }
        return new LineShape(depthM / members.size(), buriedDepthM / members.size());
    }

    /** By borehole, for the members alone. It serves only to rank them, so all neighbours are given their shape. */
    private double[] steadyResponses(LineShape shape, List<Integer> members) {
        double[] byDistance = new double[bins.count()];
        for (int bin = 0; bin < byDistance.length; bin++) {
            byDistance[bin] = shape.steadyResponse(bins.distanceM(bin));
        }
        double[] responses = new double[boreholes.size()];
        for (int member : members) {
            double[] histogram = new double[bins.count()];
            for (int other = 0; other < responses.length; other++) {
                bins.add(member, other, histogram);
            }
            responses[member] = DistanceBins.sum(histogram, byDistance);
        }
        return responses;
    }

    /** Complete-linkage clustering along one axis: the two neighbouring runs that together span least are joined. */
    private static List<List<Integer>> cluster(List<Integer> members, double[] values, int count) {
        List<Integer> sorted = new ArrayList<>(members);
        sorted.sort(Comparator.comparingDouble(member -> values[member]));
        double[] rising = new double[sorted.size()];
        int[] starts = new int[rising.length + 1];
        for (int i = 0; i < rising.length; i++) {
            rising[i] = values[sorted.get(i)];
            starts[i + 1] = i + 1;
        }
        int runs = rising.length;
        while (runs > count) {
            int narrowest = 0;
            double leastSpan = Double.POSITIVE_INFINITY;
            for (int run = 0; run + 1 < runs; run++) {
                double span = rising[starts[run + 2] - 1] - rising[starts[run]];
                if (span < leastSpan) {
                    leastSpan = span;
                    narrowest = run;
                }
            }
            runs--;
            System.arraycopy(starts, narrowest + 2, starts, narrowest + 1, runs - narrowest);
        }
        List<List<Integer>> clusters = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            clusters.add(sorted.subList(starts[run], starts[run + 1]));
        }
        return clusters;
    }

    private record Group(LineShape shape, List<Integer> members) {}
}
