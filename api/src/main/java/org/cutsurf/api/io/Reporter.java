package org.cutsurf.api.io;

import java.util.Optional;
import org.cutsurf.api.Result;
import org.cutsurf.api.problem.Problem;
import org.osgi.annotation.versioning.ProviderType;

/** Explains a result to a person. */
@ProviderType
public interface Reporter {
    /** Returns one self-contained HTML page. */
    String toHtml(Problem problem, Result result, Optional<NominalComparison> nominal);
}
