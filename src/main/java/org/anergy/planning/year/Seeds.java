package org.anergy.planning.year;

import java.util.SplittableRandom;

/** Random numbers that depend on what a task is, and not on when or where it runs. */
public final class Seeds {
    private Seeds() {}

    public static SplittableRandom of(long seed, int pass, int block) {
        long forPass = new SplittableRandom(seed).nextLong() + pass;
        return new SplittableRandom(new SplittableRandom(forPass).nextLong() + block);
    }
}
