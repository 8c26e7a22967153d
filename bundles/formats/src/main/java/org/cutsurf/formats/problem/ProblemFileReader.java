package org.cutsurf.formats.problem;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.io.ProblemReader;
import org.cutsurf.api.problem.ConstraintType;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.Variation;
import org.cutsurf.formats.model.ModelFile;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Reads model files, and problem files with the constraint types that are installed when each reading starts. */
@Component(service = ProblemReader.class)
@ServiceProvider(value = ProblemReader.class, resolution = Resolution.OPTIONAL)
public final class ProblemFileReader implements ProblemReader {
    /** Set by Declarative Services, in ascending order of ranking; null on a plain class path. */
    @Reference(policy = ReferencePolicy.DYNAMIC, cardinality = ReferenceCardinality.MULTIPLE)
    private volatile @Nullable List<ConstraintType> installedTypes;

    private final Supplier<Map<String, ConstraintType>> types;

    /** Creates a reader with the types that are installed. */
    public ProblemFileReader() {
        this.types = this::installed;
    }

    private ProblemFileReader(Supplier<Map<String, ConstraintType>> types) {
        this.types = types;
    }

    @Override
    public ProblemReader with(ConstraintType type) {
        return new ProblemFileReader(() -> {
            Map<String, ConstraintType> byName = types.get();
            byName.put(type.name(), type);
            return byName;
        });
    }

    @Override
    public Problem read(Path file, Predicate<String> wantedAgents) {
        return read(file, wantedAgents, Optional.empty(), notice -> {});
    }

    @Override
    public Problem read(
            Path file, Predicate<String> wantedAgents, Optional<Variation> variation, Consumer<String> notices) {
        if (ModelFile.isModel(file)) {
            return ModelFile.problem(file, wantedAgents, variation, notices);
        }
        if (variation.isPresent()) {
            throw new BadInputException(file + ": --vary is for MPS, QPS and LP files; "
                    + "in a problem file, give 'vary' to an agent that has a 'model'");
        }
        Optional<Predicate<String>> some = Optional.of(wantedAgents).filter(wanted -> !wanted.equals(WHOLE));
        return new ProblemFile(file, types, notices).read(some);
    }

    private Map<String, ConstraintType> installed() {
        Map<String, ConstraintType> byName = new TreeMap<>();
        List<ConstraintType> installed = installedTypes;
        if (installed == null) {
            ServiceLoader.load(ConstraintType.class).forEach(type -> byName.putIfAbsent(type.name(), type));
        } else {
            installed.forEach(type -> byName.put(type.name(), type));
        }
        return byName;
    }
}
