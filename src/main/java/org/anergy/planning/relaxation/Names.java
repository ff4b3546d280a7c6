package org.anergy.planning.relaxation;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.anergy.network.Service;
import org.anergy.solver.LinearModel;

/**
 * Names a model's variables and rows for whoever reads an export, as in {@code HPL.heat_pump_power_kw.t17}. The model
 * is built in sections, and a row is named by its section and its place in it.
 *
 * <p>Steps count from 1, through the typical days in the order in which the year meets them; under M2 they are the
 * real hours. A name without a step holds for the year. In a name with {@code period}, the number counts the ground's
 * days or a tank's hours.
 */
public final class Names {
    /** The step of what belongs to the whole year. */
    static final int YEAR = -1;

    private final LinearModel model;
    private final boolean wanted;
    private final Map<Section, Integer> rowCounts = new HashMap<>();
    private Section section = new Section("", "", YEAR);
    private int namedRows;

    /** One family of constraints for one edge or junction in one step or period. */
    record Section(String owner, String family, int step) {
        String name(String part) {
            return owner + "." + family + "_" + part + (step == YEAR ? "" : ".t" + (step + 1));
        }
    }

    Names(LinearModel model, boolean wanted) {
        this.model = model;
        this.wanted = wanted;
    }

    public static String of(Service service) {
        return service.name().toLowerCase(Locale.ROOT);
    }

    public void begin(Conduit conduit, String family) {
        begin(conduit.edge.id(), family, conduit.step);
    }

    public void begin(String owner, String family, int step) {
        end();
        section = new Section(owner, family, step);
    }

    /** Names the rows added since the section began. */
    void end() {
        for (; wanted && namedRows < model.rowCount(); namedRows++) {
            model.nameRow(namedRows, section.name("row" + rowCounts.merge(section, 1, Integer::sum)));
        }
    }

    Section section() {
        return section;
    }

    int variable(int variable, String name) {
        return variable(variable, section, name);
    }

    int variable(int variable, Section owner, String name) {
        return wanted ? model.nameVariable(variable, owner.name(name)) : variable;
    }
}
