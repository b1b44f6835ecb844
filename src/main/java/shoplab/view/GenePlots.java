package shoplab.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import shoplab.model.internal.Words;
import shoplab.solve.genetic.Birth;
import shoplab.solve.genetic.Comb;
import shoplab.solve.genetic.Individual;
import shoplab.view.internal.Axis;
import shoplab.view.internal.Mark;
import shoplab.view.internal.Mark.Arrow;
import shoplab.view.internal.Mark.Box;
import shoplab.view.internal.Palette;
import shoplab.view.internal.Plot;
import shoplab.view.internal.Style;

/** Pictures of chromosomes, and of the comb that picks parents. */
final class GenePlots {
  private static final int MOST_GENES = 40;
  private static final int MOST_SHARES = 200;
  private static final Style MOTHER = Style.of(Palette.job(0)).named("the mother's");
  private static final Style FATHER = Style.of(Palette.ORANGE).named("from the father");
  private static final Style MUTATED = Style.of(Palette.job(8)).named("mutated");

  private GenePlots() {}

  static Plot comb(Comb comb) {
    List<Double> shares = comb.shares();
    int[] picked = new int[shares.size()];
    Arrays.stream(comb.picks()).forEach(pick -> picked[pick]++);
    List<Mark> marks = new ArrayList<>();
    double from = 0;
    for (int k = 0; k < Math.min(shares.size(), MOST_SHARES); k++) {
      Style style = Style.of(Palette.job(k % 2 == 0 ? 0 : 7));
      marks.add(
          new Box(
              from,
              from + shares.get(k),
              0,
              1,
              picked[k] == 0 ? style.faded() : style,
              String.valueOf(k + 1),
              "rank "
                  + (k + 1)
                  + ": share "
                  + Words.number(shares.get(k), 3)
                  + ", picked "
                  + Words.count(picked[k], "time")));
      from += shares.get(k);
    }
    Style tooth = Style.of(Palette.GREY).weight(2);
    for (int k = 0; k < comb.teeth() && comb.tooth(k) <= from; k++) {
      marks.add(new Arrow(comb.tooth(k), 1.7, comb.tooth(k), 1, tooth));
    }
    marks.add(
        Mark.Series.segment(
            comb.tooth(0), 1.7, Math.min(from, comb.tooth(comb.teeth() - 1)), 1.7, tooth));
    return Plot.of(
            "The sampling comb",
            Axis.linear("share of the parents, by rank").range(0, from),
            Axis.hidden().range(0, 1.85))
        .subtitle(
            "One random throw places "
                + comb.teeth()
                + " evenly spaced teeth, and each picks the individual under it."
                + (shares.size() > MOST_SHARES ? " The best " + MOST_SHARES + " are shown." : ""))
        .height(90)
        .plus(marks);
  }

  static Plot births(String title, List<Birth> births) {
    List<String> rows = new ArrayList<>();
    List<Mark> marks = new ArrayList<>();
    for (Birth birth : births) {
      if (!rows.isEmpty()) {
        rows.add("");
      }
      IntFunction<Style> inherited = place -> birth.isFromMother(place) ? MOTHER : FATHER;
      addRow(
          "mother, " + value(birth.mother()),
          birth.mother().labels(),
          place -> birth.isFromMother(place) ? MOTHER : MOTHER.faded().named(""),
          rows,
          marks);
      if (birth.crossed()) {
        addRow(
            "father, " + value(birth.father()),
            birth.father().labels(),
            place -> FATHER,
            rows,
            marks);
        addRow("crossed", birth.afterCrossover(), inherited, rows, marks);
      }
      addRow(
          (birth.crossed() ? "child, " : "copied child, ") + value(birth.child()),
          birth.afterMutation(),
          place -> birth.isMutated(place) ? MUTATED : inherited.apply(place),
          rows,
          marks);
    }
    int genes = births.get(0).afterMutation().size();
    return Plot.of(
            title,
            Axis.hidden().range(0, Math.max(12, Math.min(genes, MOST_GENES))),
            Axis.categories("", rows))
        .subtitle(genes > MOST_GENES ? "The first " + MOST_GENES + " of " + genes + " genes." : "")
        .height(27 * rows.size())
        .plus(marks)
        .text(births.stream().map(Birth::toString).collect(Collectors.joining("\n\n")));
  }

  private static String value(Individual individual) {
    return Words.number(individual.value(), 2);
  }

  private static void addRow(
      String name,
      List<String> labels,
      IntFunction<Style> style,
      List<String> rows,
      List<Mark> marks) {
    for (int place = 0; place < Math.min(labels.size(), MOST_GENES); place++) {
      marks.add(
          Box.inRow(
              rows.size(),
              place + 0.03,
              place + 0.97,
              style.apply(place),
              labels.get(place),
              "gene " + (place + 1) + ": " + labels.get(place)));
    }
    rows.add(name);
  }
}
