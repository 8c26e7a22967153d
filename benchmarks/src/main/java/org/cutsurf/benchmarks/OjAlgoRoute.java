package org.cutsurf.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.zip.GZIPInputStream;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Solver;
import org.cutsurf.ojalgo.RobustModel;
import org.ojalgo.optimisation.ExpressionsBasedModel;

/** An MPS file that ojAlgo parses, and the plugin then minimises. */
final class OjAlgoRoute {
    private OjAlgoRoute() {}

    /** Returns the solve, which includes the plugin's reading of the model and its writing back of the values. */
    static Supplier<Result> read(Path file, Solver solver, Settings settings) throws IOException {
        try (InputStream raw = Files.newInputStream(file);
                InputStream text = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
            ExpressionsBasedModel model = ExpressionsBasedModel.parse(text, ExpressionsBasedModel.FileFormat.MPS);
            return () -> {
                RobustModel robust = RobustModel.wrap(model, solver).settings(settings);
                robust.minimise();
                return robust.result();
            };
        }
    }
}
