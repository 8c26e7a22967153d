package org.cutsurf.commands;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;

/**
 * The two ways in: Gogo calls a command by its name, and the launcher passes a whole command line and gets the exit
 * code. Either way, interrupting the calling thread ends a solve with its best answer so far.
 */
@Component(
        service = ToIntFunction.class,
        configurationPid = "org.cutsurf",
        property = {
            "osgi.command.scope=cutsurf",
            "osgi.command.function=solve",
            "osgi.command.function=verify",
            "osgi.command.function=strategies"
        })
public final class CommandService implements ToIntFunction<List<String>> {
    private final BundleContext context;
    private volatile Map<String, ?> configuration;

    /** Called by Declarative Services. */
    @Activate
    public CommandService(BundleContext context, Map<String, ?> configuration) {
        this.context = context;
        this.configuration = configuration;
    }

    @Modified
    void reconfigure(Map<String, ?> changed) {
        configuration = changed;
    }

    @Override
    public int applyAsInt(List<String> arguments) {
        return run(arguments, new Terminal(new FileOutputStream(FileDescriptor.out), System.err, isTerminal()));
    }

    /** Gogo's {@code cutsurf:solve}. */
    public void solve(String... arguments) {
        runInShell("solve", arguments);
    }

    /** Gogo's {@code cutsurf:verify}. */
    public void verify(String... arguments) {
        runInShell("verify", arguments);
    }

    /** Gogo's {@code cutsurf:strategies}. */
    public void strategies(String... arguments) {
        runInShell("strategies", arguments);
    }

    /** Gogo points the system's streams at the session or the pipe of the calling thread. */
    private void runInShell(String command, String[] arguments) {
        run(
                Stream.concat(Stream.of(command), Stream.of(arguments)).toList(),
                new Terminal(System.out, System.err, isTerminal()));
    }

    private int run(List<String> arguments, Terminal terminal) {
        try (OsgiInstallation installation = new OsgiInstallation(context, configuration)) {
            return new Dispatcher(installation, terminal).run(arguments).number();
        }
    }

    /** Java cannot tell whether standard error is a terminal, so the script does. */
    private static boolean isTerminal() {
        return Boolean.getBoolean("cutsurf.terminal");
    }
}
