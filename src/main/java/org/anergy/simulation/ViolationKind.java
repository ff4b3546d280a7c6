package org.anergy.simulation;

/** The rules that a schedule can break. */
public enum ViolationKind {
    NOT_A_NUMBER("is empty or not a finite number", Tolerance.NONE),
    NEGATIVE_POWER("is negative", Tolerance.IDLE_POWER),

    FLOW_ABOVE_MAXIMUM("exceeds its maximum flow", Tolerance.FLOW),
    AGAINST_PINNED_DIRECTION("flows against its pinned direction", Tolerance.FLOW),
    AGAINST_YEARLY_DIRECTION("flows against its direction for the year", Tolerance.FLOW),
    FLUID_TOO_COLD("is below the fluid's minimum temperature", Tolerance.TEMPERATURE),
    FLUID_TOO_WARM("is above the fluid's maximum temperature", Tolerance.TEMPERATURE),
    PRESSURE_BALANCE("closes a loop of passive edges, and misses the flow that balances its pressures", Tolerance.FLOW),
    MASS_BALANCE("misses its balance of flows", Tolerance.FLOW),
    MIXING("misses the heat balance of mixing", Tolerance.POWER),

    ABSENT("is absent, yet is used", Tolerance.IDLE_POWER),
    NO_FLOW("has no flow, yet exchanges heat", Tolerance.IDLE_POWER),
    ABOVE_CAPACITY("exceeds its capacity", Tolerance.POWER),
    OFF_MAP("misses the heat that its map gives", Tolerance.POWER),
    BELOW_MINIMUM_LOAD("runs below its minimum load", Tolerance.IDLE_POWER),
    EVAPORATOR_TOO_COLD("evaporates below its minimum temperature", Tolerance.TEMPERATURE),
    BELOW_RATINGS("runs on a source below its coldest rating", Tolerance.TEMPERATURE),
    ABOVE_RATINGS("exceeds the capacity that its ratings give", Tolerance.SHARE),
    BEYOND_MEDIUM("lacks the temperature difference that its heat needs", Tolerance.TEMPERATURE),
    INLET_TOO_WARM("exceeds its maximum inlet temperature", Tolerance.TEMPERATURE),
    OUTLET_TOO_WARM("exceeds its maximum outlet temperature", Tolerance.TEMPERATURE),
    OUTLET_MISSED("misses its fixed outlet temperature", Tolerance.TEMPERATURE),
    POWER_OFF_COP("misses the power that its COP gives", Tolerance.POWER),
    YEARLY_POWER_OFF_COP("takes less power over the year than its COP gives", Tolerance.YEARLY_ENERGY),
    BESIDE_EXCHANGER("runs in the same hour as its exchanger", Tolerance.IDLE_POWER),
    HEATS_AND_COOLS("heats and cools in the same hour", Tolerance.IDLE_POWER),

    ABOVE_SUNSHINE("gives more heat than the sun allows", Tolerance.POWER),
    BURNER_BEYOND_CHILLER("gives more heat than the absorption chiller takes", Tolerance.POWER),
    NEITHER_ON_NOR_OFF("is neither 0 nor 1", Tolerance.NONE),
    COOLS_WHILE_OFF("is off, yet cools", Tolerance.IDLE_POWER),
    COOLS_WHILE_WARMING("is still warming up, yet cools", Tolerance.IDLE_POWER),
    DRIVING_TOO_COLD("is driven by water below its minimum temperature", Tolerance.TEMPERATURE),
    OUTSIDE_MAP("is outside the absorption chiller's range of temperatures", Tolerance.TEMPERATURE),
    COLDER_THAN_SOURCE("is colder than the water that it comes from", Tolerance.TEMPERATURE),
    NOT_A_SHARE("is not between 0 and 1", Tolerance.NONE),
    HEAT_NOT_REJECTED("falls short of the heat that it must reject", Tolerance.POWER),
    COOLING_ABOVE_DEMAND("cools beyond the demand", Tolerance.POWER),
    WATER_MISREPORTED("differs from the temperature that its heat gives", Tolerance.TEMPERATURE),
    POWER_MISREPORTED("differs from the power that the plant's parts take", Tolerance.POWER),

    STORE_SIZE("has a size outside its range", Tolerance.ENERGY),
    STORE_BALANCE("misses its energy balance", Tolerance.ENERGY),
    STORE_YEARLY_BALANCE("misses its energy balance over the year", Tolerance.YEARLY_ENERGY),
    STORE_OVERFULL("is overfull", Tolerance.ENERGY),
    STORE_BELOW_EMPTY("is below empty", Tolerance.IDLE_ENERGY),
    STORE_RATE("exceeds its rate of charge or discharge", Tolerance.POWER),
    STORE_SOURCE("takes in more than its sources give", Tolerance.POWER),
    STORE_BOTH_WAYS("charges and discharges at once", Tolerance.POWER),

    DEMAND_BALANCE("misses its balance", Tolerance.POWER),
    DEMAND_YEARLY_BALANCE("misses its balance over the year", Tolerance.YEARLY_ENERGY),
    DISSIPATION_NOT_ALLOWED("may not be dissipated, yet is", Tolerance.POWER),
    DISSIPATION_ABOVE_CAP("is dissipated beyond its yearly cap", Tolerance.YEARLY_ENERGY),
    UNMET_WITH_BACKUP_TO_SPARE("is left unmet with backup to spare", Tolerance.POWER),
    UNMET_ABOVE_DEMAND("is reported unmet beyond its demand", Tolerance.POWER),

    G_FUNCTION_TOO_SHORT("has a g-function that ends too early", Tolerance.DURATION),
    WALL_MISREPORTED("differs from the temperature that the loads give", Tolerance.TEMPERATURE),
    WALL_TOO_COLD("is below its minimum temperature", Tolerance.TEMPERATURE),
    WALL_TOO_WARM("is above its maximum temperature", Tolerance.TEMPERATURE),
    GROUND_HEAT_TRANSFER("misses the wall-to-inlet difference that its extraction needs", Tolerance.TEMPERATURE),
    LONG_TERM_TOO_COLD("falls below its minimum temperature", Tolerance.TEMPERATURE),
    LONG_TERM_TOO_WARM("rises above its maximum temperature", Tolerance.TEMPERATURE),
    GROUND_UNBALANCED("exceeds the net yearly heat that the ground rule allows", Tolerance.YEARLY_ENERGY),
    END_TEMPERATURE("ends the year too far from the undisturbed temperature", Tolerance.TEMPERATURE);

    private final String phrase;
    private final Tolerance tolerance;

    ViolationKind(String phrase, Tolerance tolerance) {
        this.phrase = phrase;
        this.tolerance = tolerance;
    }

    /** The predicate of a sentence whose subject is the element. */
    String phrase() {
        return phrase;
    }

    Tolerance tolerance() {
        return tolerance;
    }
}
