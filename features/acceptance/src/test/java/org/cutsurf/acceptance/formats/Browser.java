package org.cutsurf.acceptance.formats;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Headless Chromium, showing pages from a server on loopback at the widths of a phone and of a desktop. */
final class Browser {
    /** Runs once all frames have loaded, and writes down what each one holds. */
    private static final String INSPECTION = """
            <link rel="icon" href="data:,"><pre id="out"></pre><script>
            onload = () => document.querySelectorAll('iframe').forEach(frame => {
              const page = frame.contentDocument, say = line => out.append(line + '\\n');
              const name = frame.name + ' at ' + frame.width;
              if (page.scripts.length) say('FAULT ' + name + ' has a script');
              if (page.documentElement.scrollWidth > frame.width) say('FAULT ' + name + ' is too wide');
              frame.contentWindow.performance.getEntriesByType('resource')
                .forEach(entry => say('FAULT ' + name + ' asked for ' + entry.name));
              say('TEXT ' + name + ': ' + page.body.innerText.replace(/\\s+/g, ' '));
            });
            </script>""";

    private static final List<Integer> WIDTHS = List.of(360, 1280);
    private static final int PATIENCE_SECONDS = 180;

    private final Path chromium;

    /**
     * What the browser saw.
     *
     * @param texts the visible text of each page at each width
     * @param faults console messages, requests, scripts, and pages wider than their window
     */
    record Visit(List<String> texts, List<String> faults) {}

    private Browser(Path chromium) {
        this.chromium = chromium;
    }

    static Optional<Browser> onPath() {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser").map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst()
                .map(Browser::new);
    }

    Visit visit(Map<String, String> pages, Path scratch) throws IOException, InterruptedException {
        StringBuilder frames = new StringBuilder(INSPECTION);
        pages.keySet()
                .forEach(name -> WIDTHS.forEach(width -> frames.append(
                        "<iframe name='%s' src='/%s' width='%d'></iframe>".formatted(name, name, width))));
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            String name = exchange.getRequestURI().getPath().substring(1);
            answer(exchange, name.isEmpty() ? frames.toString() : pages.getOrDefault(name, ""));
        });
        server.start();
        try {
            run("http://127.0.0.1:" + server.getAddress().getPort() + "/", scratch);
        } finally {
            server.stop(0);
        }
        List<String> seen = Files.readString(scratch.resolve("dom"))
                .replace("<pre id=\"out\">", "\n")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .lines()
                .toList();
        Stream<String> console =
                Files.readAllLines(scratch.resolve("log")).stream().filter(line -> line.contains(":CONSOLE"));
        return new Visit(
                seen.stream().filter(line -> line.startsWith("TEXT ")).toList(),
                Stream.concat(console, seen.stream().filter(line -> line.startsWith("FAULT ")))
                        .toList());
    }

    private static void answer(HttpExchange exchange, String page) throws IOException {
        try (exchange) {
            exchange.getResponseHeaders().add("Content-Type", "text/html");
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(page.getBytes(StandardCharsets.UTF_8));
        }
    }

    private void run(String address, Path scratch) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                chromium.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--user-data-dir=" + scratch.resolve("profile"),
                "--enable-logging=stderr",
                "--dump-dom"));
        // Chromium does not start as root with its sandbox on.
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        command.add(address);
        Process process = new ProcessBuilder(command)
                .redirectOutput(scratch.resolve("dom").toFile())
                .redirectError(scratch.resolve("log").toFile())
                .start();
        try {
            assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS))
                    .as("Chromium ended")
                    .isTrue();
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }
}
