package org.cutsurf.formats.result;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.Result;
import org.cutsurf.api.io.ResultFormat;
import org.osgi.service.component.annotations.Component;

/** The result file: JSON with the names that docs/commands.md lists. */
@Component(service = ResultFormat.class)
@ServiceProvider(value = ResultFormat.class, resolution = Resolution.OPTIONAL)
public final class JsonResultFormat implements ResultFormat {
    /** Raised only by a change that an older reader would misread; added fields do not count. */
    static final int FORMAT = 1;

    @Override
    public String toJson(Result result) {
        StringWriter text = new StringWriter();
        try {
            write(result, text);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    @Override
    public void write(Result result, Writer out) throws IOException {
        ResultWriter.write(result, out);
    }

    @Override
    public Result read(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + ": this is a folder, not a file");
        }
        try (InputStream bytes = Files.newInputStream(file)) {
            return JsonInput.parse(file.toString(), bytes, ResultReader::result);
        } catch (NoSuchFileException missing) {
            throw new BadInputException(file + ": no such file");
        } catch (AccessDeniedException denied) {
            throw new BadInputException(file + ": no permission to read the file");
        } catch (IOException failure) {
            throw new BadInputException(file + ": cannot read the file: " + failure.getMessage());
        }
    }

    static String label(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
