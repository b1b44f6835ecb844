package shoplab.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The finished runs of one group in one block, which is an instance or an instance and a seed. */
record Cell(String group, List<StudyRun> runs) {
  /**
   * Sorts the groups' runs into blocks, in the study's order. A block has a cell for each group in
   * it.
   */
  static List<List<Cell>> blocks(Map<String, List<StudyRun>> groups, boolean bySeed) {
    record Key(int instance, long seed) {}
    Map<Key, List<Cell>> blocks =
        new TreeMap<>(Comparator.comparingInt(Key::instance).thenComparingLong(Key::seed));
    groups.forEach(
        (group, runs) ->
            runs.stream()
                .collect(
                    Collectors.groupingBy(
                        run ->
                            new Key(
                                run.outcome().trial().instance(),
                                bySeed ? run.seed().orElseThrow() : 0)))
                .forEach(
                    (key, own) ->
                        blocks
                            .computeIfAbsent(key, absent -> new ArrayList<>())
                            .add(new Cell(group, own))));
    return List.copyOf(blocks.values());
  }

  /** Ranks the cells of a block by their means. */
  static double[] ranks(List<Cell> block) {
    return Statistics.ranks(block.stream().mapToDouble(Cell::mean).toArray());
  }

  String instance() {
    return runs.get(0).instance();
  }

  Reference reference() {
    return runs.get(0).reference();
  }

  double best() {
    return runs.stream().mapToDouble(StudyRun::value).min().orElseThrow();
  }

  double mean() {
    return mean(StudyRun::value);
  }

  double mean(ToDoubleFunction<StudyRun> figure) {
    return Statistics.mean(runs.stream().mapToDouble(figure));
  }

  double deviation(ToDoubleFunction<StudyRun> figure) {
    return Statistics.deviation(runs.stream().mapToDouble(figure).toArray());
  }

  double bestGap() {
    return reference().gap(best());
  }

  double meanGap() {
    return reference().gap(mean());
  }

  long optimumHits() {
    return runs.stream().filter(StudyRun::isOptimal).count();
  }
}
