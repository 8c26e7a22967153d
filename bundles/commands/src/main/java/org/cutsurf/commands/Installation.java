package org.cutsurf.commands;

import java.nio.file.Path;
import java.util.Optional;
import org.cutsurf.api.Settings;

/** What the container offers to one command. Services are looked up when needed, since bundles come and go. */
interface Installation {
    /** Returns the best service of a type, if there is one. */
    <T> Optional<T> find(Class<T> type);

    /** Returns the settings that the command line's options change. */
    Settings defaults();

    /** Returns the folder from which the container took the user's bundles. */
    Optional<Path> userFolder();

    String version();

    /** Returns a service, or fails with the name of the bundle that would provide it. */
    default <T> T require(Class<T> type, String bundle) {
        return find(type)
                .orElseThrow(() -> new CommandException(
                        ExitCode.FAILED,
                        "this needs a " + type.getSimpleName() + " service: install and start the bundle " + bundle));
    }
}
