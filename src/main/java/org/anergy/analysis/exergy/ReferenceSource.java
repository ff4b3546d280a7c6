package org.anergy.analysis.exergy;

/** Where the temperature of the surroundings comes from, in the order of preference. */
public enum ReferenceSource {
    GIVEN("given"),
    /** Each hour's outdoor air. */
    AIR("air"),
    /** The mean of the fields' undisturbed temperatures. */
    GROUND("ground"),
    STANDARD("standard");

    private final String key;

    ReferenceSource(String key) {
        this.key = key;
    }

    public String key() {
        return key;
    }
}
