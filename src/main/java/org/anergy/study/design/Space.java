package org.anergy.study.design;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.anergy.input.InputException;
import org.anergy.input.network.NetworkDocument;

/** All designs that the variables allow, as a unit cube. */
record Space(List<Variable> variables) {
    /** A value for each variable. Equal designs are equal records. */
    record Point(List<BigDecimal> values) {}

    /** Reads a {@code PATH=LOW:HIGH} for each variable. */
    static Space parse(List<String> ranges, NetworkDocument document) {
        List<Variable> variables =
                ranges.stream().map(range -> Variable.parse(range, document)).toList();
        Set<String> taken = new HashSet<>();
        for (Variable variable : variables) {
            for (String path : document.expand(variable.path())) {
                if (!taken.add(path)) {
                    throw new InputException("--vary names " + path + " twice. Give it one range.");
                }
            }
        }
        return new Space(variables);
    }

    int axes() {
        return variables.size();
    }

    /** The nearest design, also to a place outside the cube. */
    Point pointAt(double[] shares) {
        return new Point(IntStream.range(0, axes())
                .mapToObj(axis -> variables.get(axis).valueAt(shares[axis]))
                .toList());
    }

    double[] sharesOf(Point point) {
        return IntStream.range(0, axes())
                .mapToDouble(axis -> variables.get(axis).shareOf(point.values().get(axis)))
                .toArray();
    }

    /** A {@code PATH=VALUE} for each variable. */
    List<String> assignments(Point point) {
        return IntStream.range(0, axes())
                .mapToObj(axis -> variables.get(axis).path() + "="
                        + point.values().get(axis).toPlainString())
                .toList();
    }

    /** As few of its path's last keys as tell a variable from the others. */
    String title(int axis) {
        String path = variables.get(axis).path();
        for (int dot = path.lastIndexOf('.'); dot > 0; dot = path.lastIndexOf('.', dot - 1)) {
            String end = path.substring(dot);
            if (variables.stream().filter(other -> other.path().endsWith(end)).count() == 1) {
                return end.substring(1);
            }
        }
        return path;
    }
}
