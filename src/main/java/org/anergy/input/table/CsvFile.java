package org.anergy.input.table;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.anergy.input.InputException;
import org.anergy.input.Location;
import org.jspecify.annotations.Nullable;

/** Splits text into cells, at whichever separator it uses. */
final class CsvFile {
    /** The comma is last, since a file with any of the others may also have it inside numbers. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');

    /** A control character that no text holds, to separate a file of one column. */
    private static final char NO_SEPARATOR = '\u001F';

    /** The later half of so many lines lies below any title. */
    private static final int SAMPLED_LINES = 200;

    private static final Pattern EXCEL_HINT = Pattern.compile("\"?sep=(.)\"?[^\\w\\r\\n]*(?=[\\r\\n])");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern SPACES = Pattern.compile(" +");

    private CsvFile() {}

    static Table parse(Path file, String text, @Nullable DecimalMark decimal) throws IOException {
        Matcher hint = EXCEL_HINT.matcher(text);
        boolean hinted = hint.lookingAt();
        String body = hinted ? text.substring(hint.end()) : text;
        char separator = hinted ? hint.group(1).charAt(0) : separator(file, text, decimal);
        if (separator == ' ') {
            body = body.lines()
                    .map(line -> SPACES.matcher(line.strip()).replaceAll(" "))
                    .collect(Collectors.joining("\n"));
        }
        TableLayout layout = TableLayout.of(file, rows(file, body, separator));
        for (Row row : layout.rows()) {
            if (!row.isBlankFrom(layout.width())) {
                throw new InputException(new Location(file.toString(), row.line()) + ": this line has "
                        + row.cells().size() + " cells, but the table has " + layout.width()
                        + ". Is there a separator inside a number?");
            }
        }
        return new Table(file, layout, new Numerals(layout.rows(), decimal, separator));
    }

    static List<Row> rows(Path file, String text, char separator) throws IOException {
        List<Row> rows = new ArrayList<>();
        int line = 1;
        try (CsvParser parser = new CsvFactory().createParser(text)) {
            parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
            // Lets a quote follow the space after a separator. A tab would be trimmed too, and an empty cell lost.
            parser.configure(CsvParser.Feature.TRIM_SPACES, separator > ' ');
            while (parser.nextToken() == JsonToken.START_ARRAY) {
                List<String> cells = new ArrayList<>();
                line = parser.currentLocation().getLineNr();
                while (parser.nextToken() == JsonToken.VALUE_STRING) {
                    cells.add(parser.getText().strip());
                    if (cells.size() > TableFile.MOST_COLUMNS
                            || parser.getTextLength() > TableFile.MOST_CELL_CHARACTERS) {
                        throw new InputException(new Location(file.toString(), line) + ": a line may have "
                                + TableFile.MOST_COLUMNS + " cells of " + TableFile.MOST_CELL_CHARACTERS
                                + " characters. Is a line end or a closing quote missing?");
                    }
                }
                rows.add(new Row(line, cells));
                TableFile.requireFewRows(file, rows.size());
            }
        } catch (JsonProcessingException e) {
            throw new InputException(
                    new Location(file.toString(), line) + ": this is not valid CSV: " + e.getOriginalMessage() + ".");
        }
        return rows;
    }

    private static char separator(Path file, String text, @Nullable DecimalMark decimal) {
        List<String> sample = contentLines(text).limit(SAMPLED_LINES).toList();
        List<String> body = sample.subList(sample.size() / 2, sample.size());
        for (char candidate : SEPARATORS) {
            if (2 * body.stream().filter(line -> line.indexOf(candidate) >= 0).count() >= Math.max(1, body.size())) {
                boolean inNumbers = candidate == ','
                        && body.stream().allMatch(CsvFile::couldBeOneCell)
                        && isOneColumn(file, text, sample, decimal);
                return inNumbers ? NO_SEPARATOR : candidate;
            }
        }
        return 2 * body.stream().filter(CsvFile::isSpacedNumbers).count() > body.size() ? ' ' : NO_SEPARATOR;
    }

    /** The lines that are neither empty nor comments, with whatever is quoted replaced by a letter. */
    private static Stream<String> contentLines(String text) {
        return text.lines()
                .filter(line -> !line.isBlank() && !TableLayout.isComment(line))
                .map(line -> line.substring(0, Math.min(line.length(), TableFile.MOST_CELL_CHARACTERS)))
                .map(line -> line.indexOf('"') < 0 ? line : QUOTED.matcher(line).replaceAll("q"));
    }

    /** Tells whether lines such as {@code 12,5} hold one number or two. */
    private static boolean isOneColumn(Path file, String text, List<String> sample, @Nullable DecimalMark decimal) {
        if (decimal == DecimalMark.COMMA) {
            return true;
        }
        List<String> headings =
                sample.stream().takeWhile(line -> !DecimalMark.isNumber(line)).toList();
        if (!headings.isEmpty()) {
            return headings.get(headings.size() - 1).indexOf(',') < 0;
        }
        if (!contentLines(text).allMatch(CsvFile::couldBeOneCell)) {
            return false;
        }
        if (contentLines(text).anyMatch(line -> line.indexOf(',') < 0)) {
            return true;
        }
        boolean commentedHeader = text.lines()
                .takeWhile(TableLayout::isComment)
                .reduce("", (above, line) -> line)
                .contains(",");
        if (decimal == null && !commentedHeader) {
            int line = 1
                    + (int) text.lines()
                            .takeWhile(other -> !other.equals(sample.get(0)))
                            .count();
            throw new InputException(new Location(file.toString(), line) + ": \"" + sample.get(0)
                    + "\" may be one number or two columns. Set \"decimal\": \"comma\" for one, or \"point\" for two.");
        }
        return false;
    }

    private static boolean couldBeOneCell(String line) {
        return line.indexOf(',') < 0 || DecimalMark.isNumber(line);
    }

    private static boolean isSpacedNumbers(String line) {
        String[] cells = SPACES.split(line.strip(), -1);
        return cells.length > 1
                && !DecimalMark.isNumber(line)
                && Arrays.stream(cells).allMatch(DecimalMark::isNumber);
    }
}
