package org.anergy.report.page;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * A schedule's columns as the page holds them, and as {@code hours.js} unpacks them. Each is rounded to four digits of
 * its largest value and kept as 16-bit changes from hour to hour, the low bytes before the high ones. Columns of zeros
 * are left out, and the rest deflated.
 *
 * <p>With an {@link Excerpt}, the columns have only its hours, and a second pack has what is kept for every hour.
 *
 * @param hash of all values before rounding, by which a changed schedule is noticed
 */
public record PackedHours(int hash, String json) {

    /** Packs columns, of which only one is held at a time, for a page with these contents. */
    public static PackedHours of(Map<String, Supplier<double[]>> columns, JsonNode contents) {
        Excerpt excerpt = Excerpt.in(contents).orElse(null);
        List<Total> totals = excerpt == null ? List.of() : Total.in(contents);
        Pack all = new Pack();
        Pack whole = new Pack();
        int hash = 0;
        for (Map.Entry<String, Supplier<double[]>> column : columns.entrySet()) {
            String name = column.getKey();
            double[] values = column.getValue().get();
            hash = 31 * hash + Arrays.hashCode(values);
            boolean kept = all.add(
                    name,
                    values,
                    excerpt == null
                            ? values
                            : excerpt.hours().stream()
                                    .filter(hour -> hour >= 0 && hour < values.length)
                                    .mapToDouble(hour -> values[hour])
                                    .toArray());
            if (kept && excerpt != null) {
                String id = name.substring(0, Math.max(0, name.lastIndexOf('.')));
                totals.forEach(total -> total.add(id, name.substring(name.lastIndexOf('.') + 1), values));
                if (excerpt.ids().contains(id)) {
                    whole.add(name, values, values);
                }
            }
        }
        ObjectNode packed = all.toJson().put("hash", hash);
        if (excerpt != null) {
            totals.forEach(total -> whole.add(total.name, total.values, total.values));
            packed.set("whole", whole.toJson());
        }
        return new PackedHours(hash, packed.toString());
    }

    /** The hourly sum of one term of a demand, over all the clusters in which it counts. */
    private static final class Total {
        private final String name;
        private final String column;
        private final int side;
        private final Set<String> only;
        private double[] values = {};

        Total(String name, JsonNode term) {
            this.name = name;
            String signed = term.path("column").asText();
            side = signed.endsWith("+") ? 1 : signed.endsWith("-") ? -1 : 0;
            column = signed.substring(0, signed.length() - Math.abs(side));
            only = term.path("only").valueStream().map(JsonNode::asText).collect(Collectors.toSet());
        }

        /** Each is named by its demand's key and its place among the terms. A schedule's names all have a dot. */
        static List<Total> in(JsonNode contents) {
            List<Total> totals = new ArrayList<>();
            for (JsonNode balance : contents.path("balances")) {
                for (int place = 0; place < balance.path("terms").size(); place++) {
                    totals.add(new Total(
                            balance.path("key").asText() + " " + place,
                            balance.path("terms").path(place)));
                }
            }
            return totals;
        }

        void add(String id, String ownColumn, double[] added) {
            if (column.equals(ownColumn) && (only.isEmpty() || only.contains(id))) {
                values = values.length == 0 ? new double[added.length] : values;
                Arrays.setAll(
                        values, hour -> values[hour] + (side == 0 ? added[hour] : Math.max(0, side * added[hour])));
            }
        }
    }

    private static final class Pack {
        /** A column that stays below this holds only a solver's rounding. */
        private static final double NEGLIGIBLE = 1e-4;

        private static final int DIGITS = 4;
        private static final int NO_VALUE = Short.MIN_VALUE;

        /** More than any table shows. */
        private static final MathContext SUM_DIGITS = new MathContext(9);

        private final ArrayNode kept = JsonNodeFactory.instance.arrayNode();
        private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

        /** Keeps the sums of a column and some of its values, unless it is zero all year. */
        boolean add(String name, double[] values, double[] shown) {
            double largest = 0;
            double positive = 0;
            double negative = 0;
            boolean hasGaps = false;
            for (double value : values) {
                if (Double.isFinite(value)) {
                    largest = Math.max(largest, Math.abs(value));
                    positive += Math.max(0, value);
                    negative += Math.max(0, -value);
                } else {
                    hasGaps = true;
                }
            }
            if (largest < NEGLIGIBLE && !hasGaps) {
                return false;
            }
            int decimals = DIGITS - 1 - (int) Math.floor(Math.log10(Math.max(largest, NEGLIGIBLE)));
            kept.addArray().add(name).add(decimals).add(rounded(positive)).add(rounded(negative));
            bytes.writeBytes(changes(shown, Math.pow(10, decimals)));
            return true;
        }

        ObjectNode toJson() {
            ByteArrayOutputStream deflated = new ByteArrayOutputStream();
            Deflater deflater = new Deflater(Deflater.BEST_SPEED);
            try (OutputStream out = new DeflaterOutputStream(deflated, deflater)) {
                bytes.writeTo(out);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            } finally {
                deflater.end();
            }
            ObjectNode json = JsonNodeFactory.instance.objectNode().set("columns", kept);
            return json.put("bytes", Base64.getEncoder().encodeToString(deflated.toByteArray()));
        }

        private static double rounded(double sum) {
            return new BigDecimal(Math.min(Double.MAX_VALUE, sum), SUM_DIGITS).doubleValue();
        }

        private static byte[] changes(double[] values, double stepsPerUnit) {
            byte[] bytes = new byte[2 * values.length];
            long previous = 0;
            for (int hour = 0; hour < values.length; hour++) {
                long steps = Double.isNaN(values[hour]) ? NO_VALUE : Math.round(values[hour] * stepsPerUnit);
                bytes[hour] = (byte) (steps - previous);
                bytes[values.length + hour] = (byte) ((steps - previous) >> Byte.SIZE);
                previous = steps;
            }
            return bytes;
        }
    }
}
