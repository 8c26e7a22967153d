package org.cutsurf.conformance;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.function.UnaryOperator;
import org.cutsurf.api.strategy.Strategy;

/** Breaks a sound implementation in one place, by changing what one of its methods returns. */
final class Sabotage {
    private Sabotage() {}

    static <T, R> T changing(Class<T> service, T sound, String method, Class<R> returned, UnaryOperator<R> change) {
        return service.cast(Proxy.newProxyInstance(
                service.getClassLoader(), new Class<?>[] {service}, (proxy, called, arguments) -> {
                    try {
                        Object result = called.invoke(sound, arguments);
                        return called.getName().equals(method) ? change.apply(returned.cast(result)) : result;
                    } catch (InvocationTargetException thrown) {
                        throw thrown.getCause();
                    }
                }));
    }

    /** Breaks the built-in strategy of a name. */
    static <S extends Strategy, R> S changing(
            Class<S> service, String name, String method, Class<R> returned, UnaryOperator<R> change) {
        return changing(service, Installed.named(service, name), method, returned, change);
    }
}
