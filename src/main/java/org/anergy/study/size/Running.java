package org.anergy.study.size;

/** A way to run the network, each of which needs a field of its own size. */
enum Running {
    PLANNED("planned", "planned operation"),
    NO_SOURCES("no-sources", "planned operation without the sources"),
    RULES("rules", "ordinary rules"),
    RULES_NO_SOURCES("rules-no-sources", "ordinary rules without the sources");

    /** In a case's name and in the table. */
    final String key;

    final String words;

    Running(String key, String words) {
        this.key = key;
        this.words = words;
    }

    boolean byRules() {
        return this == RULES || this == RULES_NO_SOURCES;
    }

    boolean shutsSources() {
        return this == NO_SOURCES || this == RULES_NO_SOURCES;
    }
}
