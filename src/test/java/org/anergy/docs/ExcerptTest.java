package org.anergy.docs;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExcerptTest {
    private static final String PRINTED = "Field of 15 boreholes\nCost  54,450\nWall  1.0 to 5.9\nWritten to a\\b\n";

    private static Excerpt of(String lines) {
        return new Excerpt(lines.replace('|', '\n'));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Field of|15 boreholes Cost 54,450|Wall 1.0 to 5.9|Written to a/b",
                "...|Cost 55,400|...",
                "Field|...|Wall 1.1 to 5.8|..."
            })
    void allowsOtherLineBreaksGapsAndSmallErrors(String shown) {
        assertThat(of(shown).missingFrom(PRINTED)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Field of 14 boreholes|...",
                "...|Cost 56,000|...",
                "...|Price 54,450|...",
                "...|Wall 1.2|...",
                "...|Wall -1.0|...",
                "...|Wall|...|Cost|...",
                "Field of 15 boreholes|Wall|...",
                "Cost 54,450|...",
                "...|Cost 54,450",
                "Field of 15 boreholes"
            })
    void findsOtherWordsFiguresOrderAndUnmarkedGaps(String shown) {
        assertThat(of(shown).missingFrom(PRINTED)).isPresent();
    }
}
