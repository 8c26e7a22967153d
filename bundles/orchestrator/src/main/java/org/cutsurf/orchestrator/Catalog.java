package org.cutsurf.orchestrator;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.strategy.Kind;
import org.cutsurf.api.strategy.Strategy;

/** Where services come from. Every list has the service of the highest ranking first. */
interface Catalog {
    <T> List<T> all(Class<T> service);

    /** Returns the providers on a class path. Each is looked up once. */
    static Catalog ofClassPath() {
        Map<Class<?>, List<?>> loaded = new ConcurrentHashMap<>();
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        return new Catalog() {
            @Override
            @SuppressWarnings("unchecked") // each list was loaded for its key
            public <T> List<T> all(Class<T> service) {
                return (List<T>) loaded.computeIfAbsent(
                        service,
                        key -> ServiceLoader.load(service, loader).stream()
                                .map(ServiceLoader.Provider::get)
                                .toList());
            }
        };
    }

    /** Returns this catalog with one more strategy, ahead of all others. */
    default Catalog with(Strategy strategy) {
        Catalog rest = this;
        return new Catalog() {
            @Override
            public <T> List<T> all(Class<T> service) {
                List<T> all = new ArrayList<>();
                if (service.isInstance(strategy)) {
                    all.add(service.cast(strategy));
                }
                all.addAll(rest.all(service));
                return all;
            }
        };
    }

    /** Returns the strategies of a kind by name, without those that are outranked. */
    default Map<String, Strategy> byName(Kind kind) {
        Map<String, Strategy> strategies = new TreeMap<>();
        for (Strategy strategy : all(kind.service())) {
            strategies.putIfAbsent(strategy.name(), strategy);
        }
        return strategies;
    }

    /** Returns the best provider of a service without which nothing works. */
    default <T> T required(Class<T> service, String bundle) {
        List<T> all = all(service);
        if (all.isEmpty()) {
            throw new BadInputException("no " + service.getSimpleName() + " is installed; " + bundle + " provides one");
        }
        return all.get(0);
    }
}
