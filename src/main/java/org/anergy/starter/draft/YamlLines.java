package org.anergy.starter.draft;

import java.util.List;
import java.util.Map;
import org.anergy.input.Spelling;
import org.anergy.starter.map.Attributes;
import org.anergy.starter.map.Feature;
import org.locationtech.jts.geom.Coordinate;

/** The lines of a YAML file, in which each assumed value is marked. */
final class YamlLines {
    private static final int WIDTH = 120;

    private final StringBuilder text = new StringBuilder();

    static String position(Coordinate point) {
        return "[" + tenths(point.x) + ", " + tenths(point.y) + "]";
    }

    static String tenths(double value) {
        return Spelling.plain(Math.rint(10 * value) / 10 + 0.0);
    }

    /** The comment for a line with these figures, by their keys. */
    static String marks(List<Map.Entry<String, Stated>> figures) {
        List<String> assumed = figures.stream()
                .filter(figure -> !figure.getValue().given())
                .map(Map.Entry::getKey)
                .toList();
        return assumed.isEmpty()
                ? ""
                : assumed.size() == figures.size() ? " # assumed" : " # assumed: " + String.join(", ", assumed);
    }

    /** A first size. */
    static String size(double value) {
        return Stated.shown(Stated.roundedUp(value));
    }

    /** The comment that leads from an id back to the map. */
    static String origin(Feature feature, String id) {
        String mapId = feature.attributes().id();
        String label = feature.label()
                + (feature.label().contains(mapId) && !Attributes.isSerial(mapId) ? "" : ", id " + mapId);
        return label.equals(id) ? "" : " # on the map: " + label;
    }

    void add(String line) {
        text.append(line).append('\n');
    }

    /** A line whose values are all assumed. */
    void assumed(String line) {
        add(line + " # assumed");
    }

    /** A key, with its indent, and its figure. */
    void add(String key, Stated figure) {
        add(key + ": " + figure + (figure.given() ? "" : " # assumed"));
    }

    /** A comment that is wrapped between its words. Its further lines are as far indented as the first one's text. */
    void comment(String start, String sentences) {
        StringBuilder line = new StringBuilder(start);
        for (String word : sentences.split("[\\s\\p{Cc}\\p{Zl}\\p{Zp}]+", -1)) {
            if (line.length() > start.length() && line.length() + word.length() >= WIDTH) {
                add(line.toString());
                line = new StringBuilder(start.replace('-', ' '));
            }
            line.append(' ').append(word);
        }
        add(line.toString());
    }

    /** A list on as few lines as it needs. */
    void list(String start, List<String> items, String end) {
        StringBuilder line = new StringBuilder(start + "[");
        for (int i = 0; i < items.size(); i++) {
            if (i > 0 && line.length() + items.get(i).length() + 2 >= WIDTH) {
                add(line.toString());
                line = new StringBuilder(
                        " ".repeat(start.length() - start.stripLeading().length() + 2));
            } else if (i > 0) {
                line.append(' ');
            }
            line.append(items.get(i)).append(i < items.size() - 1 ? "," : "");
        }
        add(line + "]" + end);
    }

    /** Where a building or a field lies in its network. */
    void edge(DraftNetwork network, String id, boolean field) {
        Piping.Ports ports = network.piping.ports(id);
        add("    from: " + ports.from());
        add("    to: " + ports.to());
        if (network.layout == PipeLayout.ONE_PIPE) {
            add("    direction: forward");
        } else if (field) {
            assumed("    passive: true");
        }
        assumed("    maxFlowKgPerS: " + size(PipeSizer.MOST_OVER_DESIGN * ports.flowKgPerS()));
    }

    void pressureDrop(double designKpa) {
        assumed("    pressureDropKpaAtMaxFlow: "
                + Stated.shown(designKpa * PipeSizer.MOST_OVER_DESIGN * PipeSizer.MOST_OVER_DESIGN));
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
