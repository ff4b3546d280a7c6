package org.anergy.network;

/** What keeps a year from borrowing from later ones. It applies to each field. */
public sealed interface GroundRule {
    /** How often the rule repeats the planned year. */
    default int years() {
        return 1;
    }

    /** How many years in a row the rule plans, each with its own loads. */
    default int plannedYears() {
        return 1;
    }

    /** The rule of the year after this one. */
    default GroundRule next() {
        return this;
    }

    /** This year and the later ones are planned together, and the wall keeps its limits in each of them. */
    record Life(int plannedYears) implements GroundRule {
        @Override
        public GroundRule next() {
            return new Life(Math.max(1, plannedYears - 1));
        }
    }

    /** With the year repeated this often, the wall keeps its limits in the last year too. */
    record LongTerm(int years) implements GroundRule {}

    /** The year's net extraction is close to zero. */
    record Balanced(double toleranceMwh) implements GroundRule {}

    /** The wall ends the year close to the undisturbed temperature. */
    record EndTemperature(double toleranceK) implements GroundRule {}

    /** Only this year's wall limits hold. */
    record None() implements GroundRule {}
}
