package org.splitflow;

import java.util.Optional;
import java.util.function.Consumer;
import org.splitflow.internal.Names;

/**
 * The settings of a solve. Each {@code with} method returns a changed copy.
 *
 * <pre>{@code
 * Options oneThread = Options.using(Backends.named("auto")).withThreads(1);
 * }</pre>
 *
 * <p><b>Thread safety.</b> It is immutable, and may be shared between threads if its trace and listeners may.
 */
public final class Options {
    private final Backend backend;
    // Written only on a fresh copy, before it is handed out.
    private final Settings settings;

    /** All but the backend. */
    private static final class Settings {
        Algorithm algorithm = Algorithm.AUTO;
        Formulation formulation = Formulation.VERTEX;
        Optional<Ordering> ordering = Optional.empty();
        int threads = 1;
        Optional<Trace> trace = Optional.empty();
        Consumer<String> progress = stage -> {};
        Consumer<String> warnings = message -> {};

        Settings copy() {
            Settings copy = new Settings();
            copy.algorithm = algorithm;
            copy.formulation = formulation;
            copy.ordering = ordering;
            copy.threads = threads;
            copy.trace = trace;
            copy.progress = progress;
            copy.warnings = warnings;
            return copy;
        }
    }

    private Options(Backend backend, Settings settings) {
        this.backend = backend;
        this.settings = settings;
    }

    /** {@link Algorithm#AUTO} on the backend's first formulation and ordering, with one thread per processor. */
    public static Options using(Backend backend) {
        Settings settings = new Settings();
        settings.formulation = backend.formulations().get(0);
        settings.ordering = backend.orderings().stream().findFirst();
        settings.threads = Runtime.getRuntime().availableProcessors();
        return new Options(backend, settings);
    }

    private Options with(Consumer<Settings> change) {
        Settings copy = settings.copy();
        change.accept(copy);
        return new Options(backend, copy);
    }

    /** Chooses how often the system is solved; by default {@link Algorithm#AUTO}. */
    public Options withAlgorithm(Algorithm algorithm) {
        return with(copy -> copy.algorithm = algorithm);
    }

    /** Chooses the linear system, which must be one of the backend's {@link Backend#formulations()}. */
    public Options withFormulation(Formulation formulation) {
        if (!backend.formulations().contains(formulation)) {
            throw new BadInputException(
                    "backend " + backend.name() + " does not solve the " + Names.of(formulation) + " system");
        }
        return with(copy -> copy.formulation = formulation);
    }

    /** Chooses the order of the unknowns, which must be one of the backend's {@link Backend#orderings()}. */
    public Options withOrdering(Ordering ordering) {
        if (!backend.orderings().contains(ordering)) {
            throw new BadInputException("backend " + backend.name() + " does not take the " + Names.of(ordering)
                    + " order" + (backend.orderings().isEmpty() ? ": it orders the unknowns itself" : ""));
        }
        return with(copy -> copy.ordering = Optional.of(ordering));
    }

    /** Limits the threads that a backend may keep busy, to at least 1. */
    public Options withThreads(int threads) {
        if (threads < 1) {
            throw new BadInputException("the number of threads must be at least 1, not " + threads);
        }
        return with(copy -> copy.threads = threads);
    }

    /** Shows every solve and round to the trace. A non-strict flow is then solved afresh in each round. */
    public Options withTrace(Trace trace) {
        return with(copy -> copy.trace = Optional.ofNullable(trace));
    }

    /** Sends a few words on the current stage of a long solve. The listener may be called from any thread. */
    public Options withProgress(Consumer<String> progress) {
        return with(copy -> copy.progress = progress);
    }

    /** Sends advice, such as that the backend will take long on this network. By default it is dropped. */
    public Options withWarnings(Consumer<String> warnings) {
        return with(copy -> copy.warnings = warnings);
    }

    /** The backend that solves the systems. */
    public Backend backend() {
        return backend;
    }

    /** See {@link #withAlgorithm}. */
    public Algorithm algorithm() {
        return settings.algorithm;
    }

    /** See {@link #withFormulation}. */
    public Formulation formulation() {
        return settings.formulation;
    }

    /** See {@link #withOrdering}. It is empty if the backend orders the unknowns itself. */
    public Optional<Ordering> ordering() {
        return settings.ordering;
    }

    /** See {@link #withThreads}. */
    public int threads() {
        return settings.threads;
    }

    /** See {@link #withTrace}. */
    public Optional<Trace> trace() {
        return settings.trace;
    }

    /** See {@link #withProgress}. */
    public Consumer<String> progress() {
        return settings.progress;
    }

    /** See {@link #withWarnings}. */
    public Consumer<String> warnings() {
        return settings.warnings;
    }
}
