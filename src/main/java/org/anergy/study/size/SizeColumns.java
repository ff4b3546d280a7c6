package org.anergy.study.size;

import org.anergy.report.StudyTable;

/** What the tables of both kinds of sizing share. */
final class SizeColumns {
    static final StudyTable.Heading METRES = new StudyTable.Heading("metres", "Drilled, m", true);
    static final StudyTable.Heading BOREHOLES = new StudyTable.Heading("boreholes", "Boreholes", false);
    static final StudyTable.Heading DEPTH = new StudyTable.Heading("depth_m", "Depth, m", false);
    static final StudyTable.Heading SERVES = new StudyTable.Heading("serves", "Serves", true);
    static final StudyTable.Heading ANSWER = new StudyTable.Heading("answer", "Answer", true);

    static final String SMALLEST = "smallest";
    static final String CHEAPEST = "cheapest";

    private SizeColumns() {}

    static String yesOrNo(boolean serves) {
        return serves ? "yes" : "no";
    }
}
