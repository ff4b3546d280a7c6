package org.anergy.report.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.JsonGeneratorDelegate;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** JSON that is laid out alike on every platform. Closing it ends the last line and leaves the writer open. */
public final class JsonOutput extends JsonGeneratorDelegate {
    /** Significant digits, not decimals, so that a house and a city are both written in full. */
    private static final MathContext DIGITS = new MathContext(10);

    public JsonOutput(Writer out) throws IOException {
        super(new JsonFactory().createGenerator(out));
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withObjectEmptySeparator("")
                .withArrayEmptySeparator("");
        delegate.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
        delegate.setPrettyPrinter(new DefaultPrettyPrinter(separators)
                .withObjectIndenter(indenter)
                .withArrayIndenter(indenter));
    }

    /** A number without an exponent, or {@code null} for one that is not finite. */
    public void number(String key, double value) throws IOException {
        writeFieldName(key);
        if (Double.isFinite(value)) {
            writeNumber(new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString());
        } else {
            writeNull();
        }
    }

    public void texts(String key, List<String> texts) throws IOException {
        writeArrayFieldStart(key);
        for (String text : texts) {
            writeString(text);
        }
        writeEndArray();
    }

    @Override
    public void close() throws IOException {
        writeRaw('\n');
        super.close();
    }
}
