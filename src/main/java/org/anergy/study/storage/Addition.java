package org.anergy.study.storage;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.anergy.input.network.NetworkDocument;
import org.anergy.network.economics.ComponentKind;
import org.anergy.report.format.Amounts;
import org.anergy.technology.tank.TankAccounts;

/**
 * More storage in one place.
 *
 * @param site the id of the cluster or the field
 * @param size the kWh or the boreholes that are added
 * @param overrides the values that make it part of a network, by their paths
 */
record Addition(Kind kind, String site, double size, Map<String, String> overrides) {
    /** What can be added, with the words for it. */
    enum Kind {
        TANK("tank", "tanks", "kWh", "--tank-kwh"),
        BOREHOLES("boreholes", "fields", "boreholes", "--boreholes");

        final String word;
        final String sites;
        final String unit;
        final String sizeFlag;

        Kind(String word, String sites, String unit, String sizeFlag) {

            this.word = word;
            this.sites = sites;
            this.unit = unit;
            this.sizeFlag = sizeFlag;
        }

        ComponentKind component() {
            return this == TANK ? TankAccounts.KIND : ComponentKind.FIELD;
        }
    }

    /** Some additions of one kind as one, at a site that stands for them all. */
    static Addition merged(List<Addition> parts) {
        Kind kind = parts.get(0).kind;
        Map<String, String> overrides = new LinkedHashMap<>();
        parts.forEach(part -> overrides.putAll(part.overrides));
        BigDecimal size =
                parts.stream().map(part -> BigDecimal.valueOf(part.size)).reduce(BigDecimal.ZERO, BigDecimal::add);
        return new Addition(
                kind,
                "all " + parts.size() + (kind == Kind.TANK ? " clusters" : " fields"),
                size.doubleValue(),
                overrides);
    }

    NetworkDocument applyTo(NetworkDocument document) {
        NetworkDocument changed = document;
        for (Map.Entry<String, String> override : overrides.entrySet()) {
            changed = changed.with(override.getKey(), override.getValue());
        }
        return changed;
    }

    String caseName() {
        return kind.word + "-" + site + "-" + plain(size);
    }

    String sizeInWords() {
        return kind == Kind.TANK ? plain(size) + " kWh" : Amounts.counted((int) size, "borehole", "boreholes");
    }

    String describe() {
        return sizeInWords() + (kind == Kind.TANK ? " of tank at " : " more in ") + site;
    }

    static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
