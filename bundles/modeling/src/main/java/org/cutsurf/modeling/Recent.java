package org.cutsurf.modeling;

import java.util.LinkedHashMap;
import java.util.Map;

/** Keeps what belongs to the texts that were used last. Texts that occur once are not worth their memory. */
final class Recent<V> extends LinkedHashMap<String, V> {
    /** More texts than an agent has that {@code each} repeats. */
    static final int KEPT = 1024;

    private static final long serialVersionUID = 1L;

    Recent() {
        super(16, 0.75f, true);
    }

    @Override
    protected boolean removeEldestEntry(Map.Entry<String, V> eldest) {
        return size() > KEPT;
    }
}
