package org.cutsurf.cluster;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a testbed of its own. */
abstract class OnTestbed {
    Testbed testbed;

    @BeforeEach
    void openTestbed(@TempDir Path folder) {
        testbed = new Testbed(folder);
    }

    @AfterEach
    void closeTestbed() throws IOException {
        testbed.close();
    }

    Testbed sixAgents() {
        return testbed.hosting("a1, a2", "a3, a4", "a5, a6");
    }
}
