package org.cutsurf.launcher;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What must be started for one command line. The commands bundle parses the arguments in earnest.
 *
 * @param groups the folders under {@code bundles} to install
 * @param userFolder the folder given with {@code --bundles}
 * @param live whether the container outlives one solve, and so watches that folder
 */
record Plan(List<String> groups, Optional<Path> userFolder, boolean live) {
    private static final String BUNDLES = "--bundles";

    /** The options with which a solve still needs the core alone. Any other gets every strategy and service. */
    private static final Set<String> CORE_OPTIONS = Set.of(
            "--json",
            "--output",
            "--solution",
            "--vary",
            "--budget",
            "--nominal",
            "--gap",
            "--time-limit",
            "--quiet",
            "--help",
            "--version");

    static Plan of(List<String> arguments) throws LaunchException {
        String command = arguments.isEmpty() ? "--help" : arguments.get(0);
        boolean live = command.equals("shell");
        boolean coreSuffices = command.equals("solve") || command.startsWith("-");
        Optional<Path> userFolder = Optional.empty();
        for (int i = 0; i < arguments.size(); i++) {
            String[] option = arguments.get(i).split("=", 2);
            coreSuffices &= !option[0].startsWith("-") || CORE_OPTIONS.contains(option[0]);
            if (option[0].equals(BUNDLES) && (option.length == 2 || i + 1 < arguments.size())) {
                userFolder = Optional.of(folder(option.length == 2 ? option[1] : arguments.get(i + 1)));
            }
        }
        if (live || userFolder.isPresent()) {
            return new Plan(List.of("shell", "core", "optional"), userFolder, live);
        }
        return new Plan(coreSuffices ? List.of("core") : List.of("core", "optional"), userFolder, false);
    }

    /** Tells whether bundles other than our own may run, which need all of Felix and an orderly stop. */
    boolean isOpen() {
        return live || userFolder.isPresent();
    }

    private static Path folder(String name) throws LaunchException {
        try {
            Path folder = Path.of(name);
            if (name.isEmpty() || !Files.isDirectory(folder)) {
                throw LaunchException.badInput(BUNDLES + " needs a folder, but '" + name + "' is not one");
            }
            return folder.toAbsolutePath().normalize();
        } catch (InvalidPathException invalid) {
            throw LaunchException.badInput(BUNDLES + " needs a folder: " + invalid.getMessage());
        }
    }
}
