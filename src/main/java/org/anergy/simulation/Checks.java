package org.anergy.simulation;

import java.util.ArrayList;
import java.util.List;
import org.anergy.network.Cluster;
import org.anergy.network.Column;
import org.anergy.network.Edge;
import org.anergy.network.Equipment;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.anergy.network.Standby;
import org.anergy.schedule.Schedule;

/** The checks of a network's technologies, each applied to its own equipment. */
public final class Checks {
    private final List<Check<?>> all = new ArrayList<>();

    public Checks(Network network) {
        network.parts(Check.class).forEach(all::add);
    }

    /** Every column that an edge of this kind could have, whatever its equipment is. */
    public List<Check.Owned> columns(Edge edge) {
        return all.stream()
                .filter(check -> check.suits(edge))
                .flatMap(check -> check.columns().stream())
                .distinct()
                .toList();
    }

    void check(Equipment piece, EdgeReplay edge) {
        bound(piece).check(edge);
    }

    /** What all of a cluster's equipment gives to a demand in each hour, less what it takes to store. */
    double[] suppliedKw(Cluster cluster, Service service, Schedule schedule) {
        double[] sumKw = new double[schedule.hours()];
        for (Equipment piece : cluster.equipment()) {
            for (Check.Supplied term : supplies(piece, service)) {
                double[] kw = schedule.read(cluster, term.column());
                for (int hour = 0; hour < sumKw.length; hour++) {
                    sumKw[hour] += term.sign() * kw[hour];
                }
            }
        }
        return sumKw;
    }

    private List<Check.Supplied> supplies(Equipment piece, Service service) {
        Column output = piece instanceof Standby standby ? standby.output(service) : null;
        return output == null ? bound(piece).supplies(service) : List.of(new Check.Supplied(output, 1));
    }

    private Bound<?> bound(Equipment piece) {
        for (Check<?> check : all) {
            if (check.kind().isInstance(piece)) {
                return Bound.of(check, piece);
            }
        }
        throw new IllegalArgumentException(
                "no technology of the network checks a " + piece.getClass().getSimpleName());
    }

    private record Bound<T extends Equipment>(Check<T> rules, T piece) {
        static <T extends Equipment> Bound<T> of(Check<T> rules, Equipment piece) {
            return new Bound<>(rules, rules.kind().cast(piece));
        }

        void check(EdgeReplay edge) {
            rules.check(piece, edge);
        }

        List<Check.Supplied> supplies(Service service) {
            return rules.supplies(piece, service);
        }
    }
}
