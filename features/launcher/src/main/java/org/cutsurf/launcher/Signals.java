package org.cutsurf.launcher;

import java.lang.invoke.LambdaMetafactory;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/**
 * Handles signals, which a shutdown hook cannot do for a shell that must survive Ctrl-C. Only {@code sun.misc.Signal}
 * can, and a runtime may lack it, so it is reached by reflection.
 */
final class Signals {
    private Signals() {}

    /** Runs an action at each signal of a name, such as INT. Where that cannot be done, the signal ends the process. */
    static void handle(String name, Runnable action) {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handler = Class.forName("sun.misc.SignalHandler");
            signal.getMethod("handle", signal, handler)
                    .invoke(
                            null,
                            signal.getConstructor(String.class).newInstance(name),
                            adapt(action, handler, signal));
        } catch (Throwable unsupported) {
            System.err.println("cutsurf: SIG" + name + " will end this run without an answer: " + unsupported);
        }
    }

    /** Makes {@code signal -> call(action, signal)} as the compiler would. A dynamic proxy is slower to start. */
    private static Object adapt(Runnable action, Class<?> handler, Class<?> signal) throws Throwable {
        MethodHandles.Lookup lookup = MethodHandles.lookup();
        MethodHandle call = lookup.findStatic(
                Signals.class, "call", MethodType.methodType(void.class, Runnable.class, Object.class));
        MethodType handle = MethodType.methodType(void.class, signal);
        return LambdaMetafactory.metafactory(
                        lookup, "handle", MethodType.methodType(handler, Runnable.class), handle, call, handle)
                .getTarget()
                .invoke(action);
    }

    static void call(Runnable action, Object signal) {
        action.run();
    }
}
