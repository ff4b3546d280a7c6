package org.anergy.analysis.backup;

/** Why a boiler, a chiller or a water heater delivered a kWh that the network or a heat-driven plant did not. */
public enum BackupReason {
    /** The cluster has no heat pump, exchanger, network or absorption chiller for the service, or lies on no loop. */
    NO_UNIT,
    /** The load was beyond the full output of that unit, or a reversible heat pump was busy the other way. */
    CAPACITY,
    /** That unit stood still, and the load was less than its least output. */
    MINIMUM_LOAD,
    /** In that hour the backup added no more to the objective than that unit would have. */
    BACKUP_BETTER,
    /** No fluid was to be had that was warm enough for the heat pump. */
    FLUID_TOO_COLD,
    /** No fluid was to be had that was cold enough for the exchanger or the network chiller. */
    FLUID_TOO_WARM,
    /** The ground could have served the hour, but the year uses all that its rule or its wall limits allow. */
    GROUND_RULE,
    /** The well, the sun, the store and the burner had no more heat to give, or none that was hot enough. */
    NO_DRIVING_HEAT,
    /** No limit explains it: the plan spared the ground, a start, a reversal or pumping, or missed a gain. */
    OTHER
}
