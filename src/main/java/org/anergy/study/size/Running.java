package org.anergy.study.size;

/** A way to run the network, each of which needs a field of its own size. */
enum Running {
    PLANNED("planned", "planned operation"),
    NO_SOURCES("no-sources", "planned operation without the sources"),
    RULES("rules", "ordinary rules");

    /** In a case's name and in the table. */
    final String key;

    final String words;

    Running(String key, String words) {
        this.key = key;
        this.words = words;
    }
}
