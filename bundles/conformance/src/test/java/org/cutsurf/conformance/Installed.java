package org.cutsurf.conformance;

import java.util.ServiceLoader;
import org.cutsurf.api.network.Transport;
import org.cutsurf.api.strategy.Strategy;

/** The built-in services, as a class path finds them. */
final class Installed {
    private Installed() {}

    static <S extends Strategy> S named(Class<S> service, String name) {
        return ServiceLoader.load(service).stream()
                .map(ServiceLoader.Provider::get)
                .filter(strategy -> strategy.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    static Transport transport(String name) {
        return ServiceLoader.load(Transport.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(transport -> transport.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
