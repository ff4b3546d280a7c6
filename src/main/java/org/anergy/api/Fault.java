package org.anergy.api;

import java.util.OptionalInt;
import org.anergy.report.StoredPlan;
import org.anergy.simulation.Violation;

/** One rule that one element breaks, at its worst. */
public final class Fault {
    private final int year;
    private final String element;
    private final int hour;
    private final double size;
    private final String unit;
    private final String description;

    private Fault(int year, String element, int hour, double size, String unit, String description) {
        this.year = year;
        this.element = element;
        this.hour = hour;
        this.size = size;
        this.unit = unit;
        this.description = year == 1 ? description : "Year " + year + ": " + description;
    }

    static Fault of(int year, Violation violation) {
        return new Fault(
                year,
                violation.element(),
                violation.worstHour(),
                violation.size(),
                violation.unit(),
                violation.describe());
    }

    static Fault of(int year, StoredPlan.Misreport misreport) {
        double size = Math.abs(misreport.claimed() - misreport.replayed());
        return new Fault(year, misreport.file(), 0, size, misreport.unit(), misreport.describe());
    }

    static Fault ofMissingYears(int missing) {
        return new Fault(
                1,
                "summary.json",
                0,
                missing,
                "years",
                "The ground rule is for a life, and the plan lacks the last " + missing + " of its years");
    }

    /** The year of the plan, counted from 1. */
    public int year() {
        return year;
    }

    /** The id of an edge or a junction, or {@code summary.json} for a figure that it misreports. */
    public String element() {
        return element;
    }

    /** The worst hour, counted from 1; empty for a rule on the year as a whole. */
    public OptionalInt hour() {
        return hour == 0 ? OptionalInt.empty() : OptionalInt.of(hour);
    }

    /** How far the limit is passed, in {@link #unit()}; infinite for a value that is missing. */
    public double size() {
        return size;
    }

    /** The unit of the size, such as {@code kW} or {@code K}. */
    public String unit() {
        return unit;
    }

    /** One sentence that names the element, the rule, the hour and the size. The wording may change. */
    public String describe() {
        return description;
    }

    @Override
    public String toString() {
        return description;
    }
}
