package org.cutsurf.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Solver;
import org.cutsurf.api.strategy.Kind;
import org.cutsurf.api.strategy.Setting;
import org.cutsurf.api.strategy.Strategy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * What every strategy owes, whatever its kind.
 *
 * @param <S> the service interface
 */
@Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public abstract class StrategyConformance<S extends Strategy> {
    /** What can be typed after {@code --use KIND=} and written in a configuration file without quoting. */
    private static final String WORD = "[a-z0-9]+(-[a-z0-9]+)*";

    private final Kind kind;

    StrategyConformance(Kind kind) {
        this.kind = kind;
    }

    /** Returns the strategy under test. It need not be registered anywhere. */
    protected abstract S strategy();

    /** Returns the settings to test it with; override this to choose the method and strategies that it works with. */
    protected Settings settings() {
        return Settings.DEFAULT;
    }

    /** Users must be able to type its name and read what it does. */
    @Test
    public void introducesItself() {
        assertThat(strategy().name()).as("name").matches(WORD);
        assertThat(strategy().description()).as("description").isNotBlank().doesNotContain("\n");
    }

    /** Its settings have distinct keys that can be typed, and each is explained. */
    @Test
    public void describesItsSettings() {
        List<Setting> settings = strategy().settings();
        assertThat(settings).extracting(Setting::key).doesNotHaveDuplicates().allMatch(key -> key.matches(WORD));
        assertThat(settings).extracting(Setting::description).noneMatch(String::isBlank);
    }

    /** Returns the solver on the class path, with the strategy under test installed. */
    final Solver solver() {
        return Solver.load().with(strategy());
    }

    /** Returns the settings, with the strategy under test chosen. */
    final Settings choosingIt() {
        String name = strategy().name();
        return kind == Kind.METHOD ? settings().withMethod(name) : settings().use(kind.label(), name);
    }
}
