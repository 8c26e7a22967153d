package org.cutsurf.conformance;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;

/** Runs work side by side, each piece on a thread of its own, so that pieces may wait for one another. */
final class Threads {
    private Threads() {}

    static <T, R> List<R> atOnce(List<T> inputs, Function<T, R> work) {
        ExecutorService threads = Executors.newCachedThreadPool();
        try {
            List<CompletableFuture<R>> running = inputs.stream()
                    .map(input -> CompletableFuture.supplyAsync(() -> work.apply(input), threads))
                    .toList();
            return running.stream().map(CompletableFuture::join).toList();
        } catch (CompletionException failed) {
            throw new AssertionError("one of the threads threw " + failed.getCause(), failed.getCause());
        } finally {
            threads.shutdownNow();
        }
    }
}
