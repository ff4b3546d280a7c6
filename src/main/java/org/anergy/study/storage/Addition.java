package org.anergy.study.storage;

import java.math.BigDecimal;
import java.util.Map;
import org.anergy.input.network.NetworkDocument;
import org.anergy.network.ComponentKind;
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
        TANK(TankAccounts.KIND, "tank", "tanks", "kWh", "--tank-kwh"),
        BOREHOLES(ComponentKind.FIELD, "boreholes", "fields", "boreholes", "--boreholes");

        final ComponentKind component;
        final String word;
        final String sites;
        final String unit;
        final String sizeFlag;

        Kind(ComponentKind component, String word, String sites, String unit, String sizeFlag) {
            this.component = component;
            this.word = word;
            this.sites = sites;
            this.unit = unit;
            this.sizeFlag = sizeFlag;
        }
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
