package org.cutsurf.container;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;

/** The pages of the manual whose code these tests compile and run. */
final class Manual {
    private Manual() {}

    /** Returns a page's blocks of code in one language. */
    static List<String> blocks(String page, String language) throws IOException {
        String text = Files.readString(Built.ROOT.resolve("docs").resolve(page));
        return Pattern.compile("^```" + language + "\\R(.*?)^```", Pattern.DOTALL | Pattern.MULTILINE)
                .matcher(text)
                .results()
                .map(block -> block.group(1))
                .toList();
    }
}
