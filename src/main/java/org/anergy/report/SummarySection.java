package org.anergy.report;

import java.io.IOException;
import org.anergy.network.Technology;
import org.anergy.report.format.JsonOutput;

/** The shape of a technology that has figures of its own in a plan's summary. */
public interface SummarySection extends Technology.Part {

    /** Writes its keys at the top level of {@code summary.json}. */
    void write(PlannedYear year, JsonOutput json) throws IOException;

    /** Its paragraph for a terminal; empty if there is nothing to say. */
    String describe(PlannedYear year);
}
