package org.anergy.solver;

import com.google.ortools.linearsolver.MPSolver;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Interrupts a native solve when a stop is asked for. Once closed, it never touches the solver again. */
final class StopWatcher implements AutoCloseable {
    private static final long POLL_NANOS = 50_000_000;

    private final MPSolver solver;
    private final BooleanSupplier stop;
    private boolean closed;
    private boolean stopped;

    StopWatcher(MPSolver solver, BooleanSupplier stop) {
        this.solver = solver;
        this.stop = stop;
        Thread thread = new Thread(this::watch, "solver-stop");
        thread.setDaemon(true);
        thread.start();
    }

    private void watch() {
        do {
            LockSupport.parkNanos(POLL_NANOS);
        } while (poll());
    }

    /** The interrupt is repeated, since SCIP forgets one that comes before its search begins. */
    private synchronized boolean poll() {
        if (!closed && stop.getAsBoolean()) {
            stopped = true;
            solver.interruptSolve();
        }
        return !closed;
    }

    synchronized boolean stopped() {
        return stopped;
    }

    @Override
    public synchronized void close() {
        closed = true;
    }
}
