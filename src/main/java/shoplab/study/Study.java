package shoplab.study;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import shoplab.io.Catalogue;
import shoplab.io.internal.FileNames;
import shoplab.model.InputException;
import shoplab.model.Objective;
import shoplab.model.Shop;
import shoplab.model.internal.Words;
import shoplab.solve.Settings;
import shoplab.solve.Solver;

/**
 * An experiment: instances by solvers by settings by seeds. It is immutable; each method returns a
 * changed copy.
 *
 * <pre>{@code
 * var results = study("rates")
 *     .instances("ft10", "la21..la25")
 *     .solvers(hga(), ibh())
 *     .vary("crossoverRate", 0.5, 0.7, 0.9)
 *     .seeds(10)
 *     .run("rates");          // a folder; run it again, and it skips what is done
 * results.summary()
 * results.wilcoxon()
 * }</pre>
 *
 * <p>A setting, a limit or a seed goes to the solvers that take it. So {@code ibh()} above runs
 * once on each instance, and counts once.
 */
public final class Study {
  private final Draft draft;

  private Study(Draft draft) {
    this.draft = draft;
  }

  /** Starts a study with no instances and no solvers. */
  public static Study create() {
    return named("study");
  }

  /** Starts a study whose name heads its tables and its Slurm job. */
  public static Study named(String name) {
    return new Study(new Draft(name));
  }

  /** Reads a plan, and refuses it if anything in it could not run. */
  public static Study read(Path plan) {
    return Plan.read(plan);
  }

  /** Adds bundled instances by name, range or group, such as {@code "ta01..ta10"}. */
  public Study instances(String... names) {
    return instances(Catalogue.instances(names));
  }

  /** Adds shops. */
  public Study instances(Shop... shops) {
    return instances(List.of(shops));
  }

  /** Adds shops. */
  public Study instances(List<Shop> shops) {
    return change(copy -> copy.shops.addAll(List.copyOf(shops)));
  }

  /** Adds solvers. Those of one name are told apart by the settings in which they differ. */
  public Study solvers(Solver... solvers) {
    return change(
        copy ->
            Stream.of(solvers).forEach(solver -> copy.entrants.add(new Draft.Entrant("", solver))));
  }

  /** Adds a solver under a label of your own. */
  public Study solver(String label, Solver solver) {
    if (label.isBlank()) {
      throw new InputException("The label of " + solver.name() + " is empty.");
    }
    if (draft.entrants.stream().anyMatch(other -> other.label().equalsIgnoreCase(label.strip()))) {
      throw new InputException("Two solvers have the label " + Words.quote(label) + ".");
    }
    return change(copy -> copy.entrants.add(new Draft.Entrant(label.strip(), solver)));
  }

  /**
   * Tries each value of a setting, with each combination of the other varied settings. A list or an
   * array stands for its values.
   */
  public Study vary(String setting, Object... values) {
    List<?> listed = values.length == 1 ? spread(values[0]) : List.of(values);
    if (listed.isEmpty()) {
      throw new InputException("The setting " + Words.quote(setting) + " has no values to try.");
    }
    if (List.of("seed", "objective", "quiet").contains(Words.key(setting))) {
      throw new InputException(
          "A study cannot vary "
              + Words.quote(setting)
              + " as a setting. It has one objective, takes its seeds from seeds, and keeps its runs quiet.");
    }
    return change(
        copy -> {
          copy.grid.keySet().removeIf(other -> Words.key(other).equals(Words.key(setting)));
          copy.grid.put(setting, listed);
        });
  }

  /**
   * Tries a setting at {@code first}, {@code first + step} and so on up to {@code last}, in exact
   * decimals.
   */
  public Study varyInSteps(String setting, double first, double last, double step) {
    if (!(step > 0
        && first <= last
        && Double.isFinite(step)
        && (last - first) / step < Design.MOST_RUNS)) {
      throw new InputException(
          "The setting "
              + Words.quote(setting)
              + " cannot go from "
              + Words.number(first)
              + " to "
              + Words.number(last)
              + " in steps of "
              + Words.number(step, 12)
              + ".");
    }
    return vary(
        setting,
        Stream.iterate(
                BigDecimal.valueOf(first),
                value -> value.compareTo(BigDecimal.valueOf(last)) <= 0,
                value -> value.add(BigDecimal.valueOf(step)))
            .toList());
  }

  /**
   * Repeats each search with the seeds 1 to {@code count}. Without it, a search keeps its own seed.
   */
  public Study seeds(int count) {
    if (count < 1 || count > Design.MOST_RUNS) {
      throw new InputException(
          "The number of seeds must be from 1 to " + Design.MOST_RUNS + ", not " + count + ".");
    }
    return seeds(LongStream.rangeClosed(1, count).boxed().toList());
  }

  /** Repeats each search with each of these whole numbers as its seed. */
  public Study seeds(List<? extends Number> seeds) {
    Set<Long> distinct = new LinkedHashSet<>();
    for (Number seed : seeds) {
      if (seed.doubleValue() != (double) seed.longValue()) {
        throw new InputException("A seed must be a whole number, not " + seed + ".");
      }
      if (!distinct.add(seed.longValue())) {
        throw new InputException(
            "The seed " + seed + " is given twice, so one run would count twice.");
      }
    }
    if (distinct.isEmpty()) {
      throw new InputException("The list of seeds is empty.");
    }
    return change(copy -> copy.seeds = List.copyOf(distinct));
  }

  /**
   * Limits each search that has no time limit of its own. Its results then depend on the computer.
   */
  public Study timeLimit(double seconds) {
    return limit("timeLimit", Words.number(seconds, 12));
  }

  /** Limits each search that has no iteration limit of its own. */
  public Study iterations(long count) {
    return limit("iterations", Long.toString(count));
  }

  /** Gives so many threads to each search that does not name its own number. The default is 1. */
  public Study threads(int count) {
    return limit("threads", Integer.toString(count));
  }

  /** Judges all solvers by an objective, and sets it on each that takes one. */
  public Study objective(Objective objective) {
    return change(copy -> copy.objective = Optional.of(objective));
  }

  /** Makes the catalogue's best-known makespan the target of each search, which saves time. */
  public Study stopAtBestKnown() {
    return change(copy -> copy.stopAtBestKnown = true);
  }

  /** Keeps so many cores busy at most. The default is all. It is no part of a plan or a folder. */
  public Study cores(int count) {
    if (count < 1 || count > 4096) {
      throw new InputException("The number of cores must be from 1 to 4096, not " + count + ".");
    }
    return change(copy -> copy.cores = count);
  }

  /** Returns how many runs it has. */
  public int size() {
    return lineUp().design().trials().size();
  }

  /** Runs it and keeps the results in memory. An interrupt returns the runs that had finished. */
  public StudyResults run() {
    Experiment experiment = lineUp();
    Design design = experiment.design();
    Map<Integer, Outcome> outcomes = new ConcurrentHashMap<>();
    new Runner(experiment, draft.cores, outcome -> outcomes.put(outcome.trial().number(), outcome))
        .run(design.trials(), 0);
    return StudyResults.of(design, outcomes.values());
  }

  /** Runs it in a folder: see {@link #run(Path)}. */
  public StudyResults run(String folder) {
    return run(FileNames.path(folder));
  }

  /**
   * Runs what a folder lacks, saves each run there as it ends, and returns all of them. Runs that
   * failed are tried again. A folder that holds another study is refused. Your own code is known
   * there by its label alone, so give it a new label or folder when you change it.
   */
  public StudyResults run(Path folder) {
    Experiment experiment = lineUp();
    Runner.requireCores(experiment.design(), draft.cores);
    Folder store = Folder.claim(folder, experiment.design());
    List<Trial> left = store.unfinished(store.design().trials());
    new Runner(experiment, draft.cores, store::save)
        .run(left, store.design().trials().size() - left.size());
    return store.results();
  }

  /** Saves it as a plan: see {@link #save(Path)}. */
  public Path save(String plan) {
    return save(FileNames.path(plan));
  }

  /**
   * Saves it as a plan for {@code shoplab study}, and returns the file. Your own code cannot go in
   * one.
   */
  public Path save(Path plan) {
    lineUp().design().requireBuiltIn();
    Plan.write(draft, plan);
    return plan;
  }

  @Override
  public String toString() {
    try {
      return lineUp().design().toString();
    } catch (InputException notReady) {
      return Words.oneLine(draft.name) + " cannot run yet. " + notReady.getMessage();
    }
  }

  Experiment lineUp() {
    return draft.expand();
  }

  Study limit(String setting, String value) {
    Settings.common().with(setting, value); // This refuses a bad value now.
    return change(copy -> copy.limits.put(setting, value));
  }

  private static List<?> spread(Object value) {
    if (value.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).toList();
    }
    return value instanceof Collection<?> all ? List.copyOf(all) : List.of(value);
  }

  private Study change(Consumer<Draft> change) {
    Draft copy = draft.copy();
    change.accept(copy);
    return new Study(copy);
  }
}
