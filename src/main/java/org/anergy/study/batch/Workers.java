package org.anergy.study.batch;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.anergy.input.InputException;
import org.anergy.planning.Experience;
import org.anergy.planning.PlanSettings;
import org.anergy.planning.PlanningException;
import org.anergy.report.PlannedYear;
import org.anergy.report.format.Amounts;
import org.anergy.run.HoursKept;
import org.anergy.run.Operator;
import org.anergy.run.Site;
import org.anergy.schedule.Past;
import org.anergy.solver.SolverUnavailableException;

/** Plans cases side by side, one thread each where there are enough of them, and reports each as it ends. */
public final class Workers {
    /** Heap for one campus in planning, with room to spare. */
    private static final long BYTES_PER_CASE = 400L << 20;

    private final int threads;
    private final BooleanSupplier stop;
    private final Consumer<String> progress;

    /** Of the cases that others start from, and of the first, from which later ones are likely to. */
    private final Map<CaseFolder, Experience> experiences = new ConcurrentHashMap<>();

    /** Work on one item, which may fail to write its files. */
    interface Task<T, R> {
        R on(T item) throws IOException;
    }

    /**
     * Workers that share so many threads.
     *
     * @param stop once it is true, no case begins, and those that it cuts short are not kept
     */
    public Workers(int threads, BooleanSupplier stop, Consumer<String> progress) {
        this.threads = threads;
        this.stop = stop;
        this.progress = progress;
    }

    boolean stopped() {
        return stop.getAsBoolean();
    }

    void report(String line) {
        progress.accept(line);
    }

    /**
     * The outcomes of the cases that ended before any request to stop. A neighbour that is not among them, and that
     * this process has not planned yet, is searched again for its experience alone.
     */
    Map<CaseFolder, Outcome> plan(List<CaseFolder> cases) throws IOException {
        Set<CaseFolder> neighbours = new LinkedHashSet<>();
        for (CaseFolder asked : cases) {
            for (CaseFolder next = asked.neighbour;
                    next != null && !experiences.containsKey(next);
                    next = next.neighbour) {
                neighbours.add(next);
            }
        }
        Set<CaseFolder> wanted = Set.copyOf(cases);
        List<CaseFolder> queue = Stream.concat(neighbours.stream(), cases.stream())
                .distinct()
                .sorted(Comparator.comparingInt(CaseFolder::depth))
                .toList();
        Map<CaseFolder, CompletableFuture<Void>> endings =
                queue.stream().collect(Collectors.toMap(folder -> folder, folder -> new CompletableFuture<>()));
        AtomicInteger ended = new AtomicInteger();
        Map<CaseFolder, Outcome> outcomes = new ConcurrentHashMap<>();
        map(queue, folder -> {
            try {
                // A neighbour stands earlier in the queue, so it has a worker already.
                Optional.ofNullable(folder.neighbour).map(endings::get).ifPresent(CompletableFuture::join);
                PlanSettings settings = settings(folder, ownThreads(folder, queue));
                if (!wanted.contains(folder)) {
                    rehearse(folder, settings);
                    return folder;
                }
                boolean isNeighbour =
                        neighbours.contains(folder) || (folder.depth() == 0 && folder.equals(cases.get(0)));
                plan(folder, settings, isNeighbour).ifPresent(known -> {
                    outcomes.put(folder, known);
                    report(ended.incrementAndGet() + " of " + cases.size() + ": " + known.name() + verdict(known));
                });
                return folder;
            } finally {
                Objects.requireNonNull(endings.get(folder)).complete(null);
            }
        });
        return outcomes;
    }

    /** Where few cases can run at once, and at the end of those that can, each takes over the others' threads. */
    private int ownThreads(CaseFolder folder, List<CaseFolder> queue) {
        long peers = queue.stream()
                .dropWhile(earlier -> !earlier.equals(folder))
                .filter(later -> later.depth() == folder.depth())
                .count();
        return Math.max(1, threads / width((int) peers));
    }

    private PlanSettings settings(CaseFolder folder, int ownThreads) {
        return folder.asked
                .approach()
                .settings(ownThreads, stop)
                .withExperience(
                        folder.neighbour == null
                                ? Experience.NONE
                                : experiences.getOrDefault(folder.neighbour, Experience.NONE));
    }

    private void rehearse(CaseFolder folder, PlanSettings settings) {
        if (stopped()) {
            return;
        }
        report("Searching " + folder.asked.name() + " again, for other cases start from it");
        try {
            experiences.put(
                    folder,
                    Operator.experienceOf(folder.site(), folder.asked.approach().method(), settings));
        } catch (RuntimeException e) {
            // The run that has this case reports why it failed. Its neighbours start from nothing, there as here.
            experiences.put(folder, Experience.NONE);
        }
    }

    <T, R> List<R> map(List<T> items, Task<T, R> task) throws IOException {
        ExecutorService pool = Executors.newFixedThreadPool(width(items.size()));
        try {
            List<Future<R>> futures =
                    items.stream().map(item -> pool.submit(() -> task.on(item))).toList();
            List<R> results = new ArrayList<>();
            for (Future<R> future : futures) {
                results.add(future.get());
            }
            return results;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("The study was interrupted.");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException cause) {
                throw cause;
            }
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } finally {
            pool.shutdownNow();
        }
    }

    private int width(int items) {
        return (int) Math.max(
                1, Math.min(Math.min(threads, items), Runtime.getRuntime().maxMemory() / BYTES_PER_CASE));
    }

    private Optional<Outcome> plan(CaseFolder folder, PlanSettings settings, boolean isNeighbour) throws IOException {
        if (stopped()) {
            return Optional.empty();
        }
        Approach approach = folder.asked.approach();
        String failure;
        try {
            Site site = folder.site();

            List<PlannedYear> plan = approach.alone()
                    ? Operator.planAlone(site, approach.method(), settings)
                    : Operator.plan(
                            site,
                            Past.none(site.file().network()),
                            1,
                            HoursKept.FIRST_AND_LAST,
                            approach.method(),
                            settings,
                            line -> {});
            if (isNeighbour) {
                experiences.put(folder, plan.get(0).plan().experience());
            }
            return plan.stream().anyMatch(PlannedYear::stopped) ? Optional.empty() : Optional.of(folder.keep(plan));
        } catch (SolverUnavailableException e) {
            throw new IOException(e.getMessage(), e);
        } catch (InputException | PlanningException e) {
            failure = String.valueOf(e.getMessage());
        } catch (OutOfMemoryError e) {
            failure = "Java ran out of memory. Give it more with -Xmx, or plan fewer cases at once with --threads.";
        } catch (RuntimeException e) {
            failure = "Anergy failed, and not through your input. Please report this with the case's network: " + e;
        }
        return stopped() ? Optional.empty() : Optional.of(folder.keepFailure(failure));
    }

    private static String verdict(Outcome outcome) {
        return outcome.planned()
                ? " saves " + Amounts.percent(outcome.number("objective", "saving"))
                        + (outcome.of().approach().objective().countsCost() ? " of the cost" : "")
                : " failed: " + outcome.failure();
    }
}
