package org.anergy.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes small GeoJSON maps. In all texts, a backtick stands for a double quote. */
public final class MapFiles {
    private MapFiles() {}

    public static String feature(String type, String coordinates, String properties) {
        return "{`type`: `Feature`, `properties`: {" + properties + "}, `geometry`: {`type`: `" + type
                + "`, `coordinates`: " + coordinates + "}}";
    }

    public static String point(double x, double y, String properties) {
        return feature("Point", "[" + x + ", " + y + "]", properties);
    }

    public static String house(String id, double x, double y) {
        return point(x, y, "`id`: `" + id + "`, `type`: `house`");
    }

    public static String field(double x, double y) {
        return point(x, y, "`id`: `ground`, `type`: `field`");
    }

    public static String line(String id, String coordinates) {
        return feature("LineString", coordinates, "`id`: `" + id + "`");
    }

    /** A square with a corner at a point. */
    public static String square(double x, double y, double side, String properties) {
        return feature(
                "Polygon",
                List.of(List.of(
                                List.of(x, y),
                                List.of(x + side, y),
                                List.of(x + side, y + side),
                                List.of(x, y + side),
                                List.of(x, y)))
                        .toString(),
                properties);
    }

    public static String crs(String name) {
        return "`crs`: {`type`: `name`, `properties`: {`name`: `" + name + "`}},";
    }

    /** Takes the collection's further members, each with a comma after it. */
    public static Path write(Path file, String members, String... features) {
        return text(
                file,
                "{`type`: `FeatureCollection`, " + members + " `features`: [\n" + String.join(",\n", features) + "]}");
    }

    public static Path text(Path file, String text) {
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            return Files.writeString(file, text.replace('`', '"'));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
