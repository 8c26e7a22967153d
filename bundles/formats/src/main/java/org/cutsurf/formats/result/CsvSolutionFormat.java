package org.cutsurf.formats.result;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Map;
import java.util.Objects;
import org.cutsurf.api.Result;
import org.cutsurf.api.io.SolutionFormat;
import org.osgi.service.component.annotations.Component;

/** The decision as CSV, with every digit of its numbers. */
@Component(service = SolutionFormat.class)
@ServiceProvider(value = SolutionFormat.class, resolution = Resolution.OPTIONAL)
public final class CsvSolutionFormat implements SolutionFormat {
    /** A spreadsheet runs a cell that starts with one of these as a formula. */
    private static final String FORMULA_STARTS = "=+-@";

    @Override
    public void write(Result result, Writer out) throws IOException {
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        try {
            csv.writeRecord(HEADER.split(",", -1));
            rows(csv, "", result.solution());
            for (Result.AgentReport agent : result.agents()) {
                rows(csv, agent.name(), agent.own().variables());
            }
        } catch (UncheckedIOException failure) {
            throw Objects.requireNonNull(failure.getCause());
        }
        csv.flush();
    }

    private static void rows(CsvWriter csv, String agent, Map<String, Double> values) {
        values.forEach((name, value) -> csv.writeRecord(asText(agent), asText(name), value.toString()));
    }

    /** An apostrophe in front makes a spreadsheet take the cell for text. */
    private static String asText(String name) {
        String start = name.stripLeading();
        return !start.isEmpty() && FORMULA_STARTS.indexOf(start.charAt(0)) >= 0 ? "'" + name : name;
    }
}
