package org.cutsurf.newton.kkt;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import org.cutsurf.api.Settings;
import org.cutsurf.api.network.GraphSchedule;
import org.cutsurf.api.network.NetworkProvider;
import org.cutsurf.api.problem.NetworkPlan;
import org.cutsurf.newton.program.Program;
import org.cutsurf.newton.program.Role;

/** Builds systems by hand, on a ring of agents. */
public final class Systems {
    private static final Program.Entries NO_ENTRIES = new Program.Entries(new int[0], new int[0], new double[0]);

    private Systems() {}

    /** Returns a program that has nothing but a pattern. */
    public static Program program(Role[] roles, int[] border, int[] rows, int[] columns, List<Program.Cone> cones) {
        double[] zeros = new double[roles.length];
        Program.Entries entries = new Program.Entries(rows, columns, new double[rows.length]);
        return new Program(
                roles.length - border.length,
                border,
                roles,
                new int[roles.length],
                zeros,
                zeros,
                zeros,
                0,
                entries,
                NO_ENTRIES,
                List.of(),
                cones);
    }

    /** Takes the agents' programs, and then that of the common block. */
    public static KktSystem of(List<Program> programs) {
        return of(programs, Long.MAX_VALUE);
    }

    static KktSystem of(List<Program> programs, long heap) {
        List<String> names =
                IntStream.range(1, programs.size()).mapToObj(k -> "a" + k).toList();
        GraphSchedule ring = ServiceLoader.load(GraphSchedule.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(schedule -> schedule.name().equals("ring"))
                .findFirst()
                .orElseThrow();
        NetworkProvider networks =
                ServiceLoader.load(NetworkProvider.class).findFirst().orElseThrow();
        return new KktSystem(
                new Blocks(
                        networks.open(names, ring.create(names, NetworkPlan.named("ring"), Settings.DEFAULT)),
                        programs),
                Optional.empty(),
                heap);
    }
}
