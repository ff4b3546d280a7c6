package org.anergy.input.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.anergy.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    @TempDir
    private Path folder;

    private Table table(String text) throws IOException {
        return Table.read(Files.writeString(folder.resolve("t.csv"), text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a,b\n1.5,x\n20,y",
                "\uFEFFa,b\r\n1.5,x\r\n2e1,y\r\n,\r\n\r\n",
                "\n\"b,c\", a \n\"x\ny\",\"1.5\"\n\n,+20 ,\n",
                "a\r1.5\r20\r"
            })
    void readsOrdinarySpellings(String text) throws IOException {
        assertThat(table(text).numbers("a")).containsExactly(1.5, 20);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a,b/1,2/12d,3/   | t.csv:3: a is "12d", but it must be a number
            a,b/1,2//NaN,3   | t.csv:4: a is "NaN"
            b,a/1,2/3/       | t.csv:3: a is empty
            a/1//3/          | t.csv:3: a is empty
            a,b/1,5,2/2,5/   | t.csv:2: this line has 3 cells, but the table has 2.
            a,a/1,2/         | two columns are called a
            a,b/             | at least one line of values
            a,b/1,2/"3,4/    | t.csv:3: this is not valid CSV
            """)
    void refusesWhatItWouldMisread(String lines, String message) {
        assertThatThrownBy(() -> table(lines.replace('/', '\n')).numbers("a"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void readsGapsWhereAskedTo() throws IOException {
        assertThat(table("a,b\n,1\nnan,1\n3,1\n").numbersWithGaps("a")).containsExactly(Double.NaN, Double.NaN, 3);
    }
}
