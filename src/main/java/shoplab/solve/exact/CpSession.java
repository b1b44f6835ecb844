package shoplab.solve.exact;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;
import shoplab.model.Criterion;
import shoplab.model.InputException;
import shoplab.model.Schedule;
import shoplab.model.Shop;
import shoplab.solve.Run;

/**
 * One call of CP-SAT, on a thread of its own. Some of its phases do not look at the clock or at a
 * request to stop. So the run takes each schedule as it comes, and does not wait them out past its
 * time limit.
 */
final class CpSession {
  private static final long POLL_MILLIS = 10;
  private static final int POLLS_OF_GRACE = 10;

  private final Run run;
  private final boolean plain;
  private final WholeWeights weights;
  private volatile @Nullable CpSolver solver;
  private volatile boolean abandoned;

  private CpSession(Run run, boolean plain) {
    this.run = run;
    this.plain = plain;
    this.weights = new WholeWeights(run.shop(), run.objective());
  }

  static void solve(Run run, boolean plain) {
    CpSession session = new CpSession(run, plain);
    FutureTask<Boolean> call = new FutureTask<>(session::call, true);
    Thread thread = new Thread(call, "shoplab-cpsat");
    thread.setDaemon(true);
    thread.start();
    try {
      for (int grace = POLLS_OF_GRACE; grace > 0 && thread.isAlive(); thread.join(POLL_MILLIS)) {
        if (run.shouldStop()) {
          Optional.ofNullable(session.solver).ifPresent(CpSolver::stopSearch);
          grace -= run.seconds() >= run.timeLimit() ? 1 : 0;
        }
      }
      if (call.isDone()) {
        call.get();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof InputException mistake
          ? mistake
          : new IllegalStateException("CP-SAT failed", e.getCause());
    } finally {
      session.abandoned = true;
    }
  }

  private void call() {
    loadNativeLibrary();
    Shop shop = run.shop();
    Optional<Schedule> hint = plain ? run.start() : run.best();
    long reached = hint.map(schedule -> shop.ticks(schedule.makespan())).orElse(0L);
    long horizon =
        hint.isPresent() && run.objective() == Criterion.MAKESPAN
            ? reached
            : Math.max(reached, WholeWeights.horizon(shop));
    CpShop model = new CpShop(shop, weights, horizon, hint);
    CpSolver cp = new CpSolver();
    configure(cp.getParameters());

    solver = cp;
    if (run.shouldStop()) {
      return;
    }
    CpSolverStatus status =
        cp.solve(
            model.model(),
            new CpSolverSolutionCallback() {
              @Override
              public void onSolutionCallback() {
                take(() -> run.offer(model.schedule(this::value)));
              }
            });
    if (status == CpSolverStatus.MODEL_INVALID || status == CpSolverStatus.INFEASIBLE) {
      throw new IllegalStateException(
          "CP-SAT finds the model " + status + ": " + cp.response().getSolutionInfo());
    }
    take(() -> finish(cp, model, status));
  }

  private void finish(CpSolver cp, CpShop model, CpSolverStatus status) {
    if (status != CpSolverStatus.UNKNOWN) {
      run.offer(model.schedule(cp::value));
      run.raiseBound(
          status == CpSolverStatus.OPTIMAL
              ? run.bestValue()
              : weights.value(cp.bestObjectiveBound()));
    }
    run.count(cp.numConflicts());
  }

  private void take(Runnable news) {
    if (!abandoned) {
      news.run();
    }
  }

  private void configure(SatParameters.Builder parameters) {
    boolean counted = run.iterationLimit() < Long.MAX_VALUE;
    parameters
        .setNumWorkers(counted ? 1 : run.threads())
        .setRandomSeed(Long.hashCode(run.seed()) & Integer.MAX_VALUE)
        .setCatchSigintSignal(false);
    if (counted) {
      parameters.setMaxNumberOfConflicts(run.iterationLimit());
    }
    if (Double.isFinite(run.timeLimit())) {
      // A backstop, a little late, so that the run's own clock gives the reason for stopping.
      parameters.setMaxTimeInSeconds(Math.max(0, run.timeLimit() - run.seconds()) + 0.05);
    }
  }

  private static void loadNativeLibrary() {
    try {
      Loader.loadNativeLibraries();
    } catch (RuntimeException | LinkageError e) {
      throw new InputException(
          "cpsat could not load OR-Tools' native library for "
              + System.getProperty("os.name")
              + " on "
              + System.getProperty("os.arch")
              + " ("
              + e.getMessage()
              + "). The solver memetic needs none.",
          e);
    }
  }
}
