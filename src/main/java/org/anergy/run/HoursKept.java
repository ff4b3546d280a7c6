package org.anergy.run;

/** The years of which a run keeps the hourly numbers. Of the others it keeps the figures and the fields' loads. */
public enum HoursKept {
    ALL,
    FIRST_AND_LAST
}
