package shoplab.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import shoplab.io.TableFiles;
import shoplab.model.InputException;
import shoplab.model.internal.Words;
import shoplab.study.Slurm;
import shoplab.study.SlurmJob;
import shoplab.study.Study;
import shoplab.study.StudyResults;

/** Runs a plan here or on Slurm, or reads a study's folder. */
@Command(
    name = "study",
    description =
        "Runs a plan into a folder, skipping what is done, or summarises a folder. The status is 1 if runs failed or are missing.")
final class StudyCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Parameters(paramLabel = "PLAN|DIR", description = "A plan to run, or a study's folder to read.")
  private Path source = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder that keeps the plan's runs.")
  private @Nullable Path out;

  @Option(
      names = "--cores",
      paramLabel = "N",
      description = "How many cores to use here. The default is all.")
  private @Nullable Integer cores;

  @Option(
      names = "--table",
      paramLabel = "FILE",
      description = "Write a row for each run to a .csv, .xlsx, .md or .tex file.")
  private @Nullable Path table;

  @ArgGroup(exclusive = false, heading = "On a cluster:%n")
  private @Nullable Cluster cluster;

  /** The options that need --slurm. */
  static final class Cluster {
    @Option(
        names = "--slurm",
        required = true,
        description = "Submit what the plan lacks as a job array. With a folder: show its tasks.")
    private boolean wanted;

    @Option(names = "--partition", paramLabel = "NAME", description = "Slurm's partition.")
    private @Nullable String partition;

    @Option(names = "--time", paramLabel = "H:MM:SS", description = "The time limit of each task.")
    private @Nullable String time;

    @Option(names = "--cpus", paramLabel = "N", description = "The CPUs of each task.")
    private @Nullable Integer cpus;

    @Option(
        names = "--max-array-size",
        paramLabel = "N",
        description = "The most tasks. The default is 1000.")
    private @Nullable Integer maxArraySize;

    @Option(names = "--max-running", paramLabel = "N", description = "The most tasks at once.")
    private @Nullable Integer maxRunning;

    @Option(
        names = "--sbatch",
        paramLabel = "OPTION",
        description = "One more option, as in --sbatch=--mem=4G.")
    private List<String> options = new ArrayList<>();

    @Option(names = "--wait", description = "Wait for the tasks, and print the summary.")
    private boolean await;

    @Option(names = "--cancel", description = "Cancel the tasks of a folder.")
    private boolean cancel;

    Slurm slurm() {
      Slurm slurm = Slurm.create();
      slurm = partition == null ? slurm : slurm.partition(partition);
      slurm = time == null ? slurm : slurm.time(time);
      slurm = cpus == null ? slurm : slurm.cpus(cpus);
      slurm = maxArraySize == null ? slurm : slurm.maxArraySize(maxArraySize);
      slurm = maxRunning == null ? slurm : slurm.maxRunning(maxRunning);
      for (String option : options) {
        slurm = slurm.option(option);
      }
      return slurm;
    }
  }

  @Override
  public Integer call() {
    if (Files.isDirectory(source) && out != null) {
      throw new InputException(
          Words.oneLine(
              source + " is a folder. Give a plan with --out, or a study's folder alone."));
    }
    if (cluster != null && cluster.wanted) {
      return onCluster(cluster);
    }
    return report(Files.isDirectory(source) ? StudyResults.read(source) : plan().run(folder()));
  }

  private int onCluster(Cluster given) {
    boolean folder = Files.isDirectory(source);
    if (given.cancel && !folder) {
      throw new InputException(
          Words.oneLine("--cancel takes a study's folder, not " + source + "."));
    }
    if (cores != null || (table != null && !given.await)) {
      throw new InputException(
          "With --slurm, use --cpus in place of --cores, and --table only with --wait.");
    }
    SlurmJob job = folder ? given.slurm().attach(source) : given.slurm().submit(plan(), folder());
    if (given.cancel) {
      job.cancel();
    }
    if (given.await) {
      return report(job.await());
    }
    output().println(job.status());
    return 0;
  }

  private Study plan() {
    Study study = Study.read(source);
    return cores == null ? study : study.cores(cores);
  }

  private Path folder() {
    if (out == null) {
      throw new InputException("Name the folder that keeps the runs, as in --out results.");
    }
    return out;
  }

  private int report(StudyResults results) {
    output().println(results);
    if (table != null) {
      TableFiles.write(results.table(), table);
    }
    return results.isComplete() ? 0 : 1;
  }

  private PrintWriter output() {
    return Objects.requireNonNull(spec).commandLine().getOut();
  }
}
