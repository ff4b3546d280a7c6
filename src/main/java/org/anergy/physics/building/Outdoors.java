package org.anergy.physics.building;

import java.time.LocalDateTime;
import org.anergy.physics.Sun;

/** The weather of the hour that begins at a local time. The sky is equally bright everywhere. */
public record Outdoors(
        LocalDateTime time, double airC, Sun sun, double directNormalWPerM2, double diffuseHorizontalWPerM2) {
    /** The usual share for open ground. */
    private static final double GROUND_REFLECTANCE = 0.2;

    double onRoofWPerM2() {
        return directNormalWPerM2 * Math.max(0, sun.up()) + diffuseHorizontalWPerM2;
    }

    /** On a vertical surface that faces so many degrees clockwise from north. */
    double onWallWPerM2(double facingDeg) {
        double facing = Math.toRadians(facingDeg);
        double cosine = sun.up() > 0 ? sun.east() * Math.sin(facing) + sun.north() * Math.cos(facing) : 0;
        return directNormalWPerM2 * Math.max(0, cosine)
                + (diffuseHorizontalWPerM2 + GROUND_REFLECTANCE * onRoofWPerM2()) / 2;
    }
}
