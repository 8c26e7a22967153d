package org.cutsurf.formats.result;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.cutsurf.api.Result;
import org.cutsurf.api.io.ResultFormat;
import org.cutsurf.formats.text.TextFile;
import org.cutsurf.formats.tree.JsonTree;
import org.osgi.service.component.annotations.Component;

/** The result file: JSON with the names that docs/commands.md lists. */
@Component(service = ResultFormat.class)
@ServiceProvider(value = ResultFormat.class, resolution = Resolution.OPTIONAL)
public final class JsonResultFormat implements ResultFormat {
    /** Raised only by a change that an older reader would misread; added fields do not count. */
    static final int FORMAT = 1;

    /** A result of 10,000 agents takes about 5 MB. */
    private static final int MOST_MEGABYTES = 512;

    @Override
    public String toJson(Result result) {
        return ResultWriter.write(result);
    }

    @Override
    public Result read(Path file) {
        TextFile text = TextFile.read(file, Optional.empty(), MOST_MEGABYTES);
        return ResultReader.read(JsonTree.parse(text).asMapping("a result"));
    }

    static String label(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
