package shoplab.attempt;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import shoplab.model.Listing;

/** The moves of an attempt, from its start. In a notebook, a table and a chart to step through. */
public final class History {
  private final List<Attempt> drafts;

  History(Attempt last) {
    Deque<Attempt> chain = new ArrayDeque<>(List.of(last));
    while (chain.getFirst().previous().isPresent()) {
      chain.addFirst(chain.getFirst().undo());
    }
    drafts = List.copyOf(chain);
  }

  /**
   * One line of a history.
   *
   * @param step its number; the start is 0
   * @param move the move in words
   * @param makespan when the last bar ended after it
   * @param feasible whether the draft then kept all the rules
   */
  public record Step(int step, String move, double makespan, boolean feasible) {}

  /** Returns the attempt at the start and after each move. */
  public List<Attempt> drafts() {
    return drafts;
  }

  /** Returns a line for the start and for each move. */
  public Listing<Step> steps() {
    return Listing.of(
        "History",
        Step.class,
        IntStream.range(0, drafts.size())
            .mapToObj(
                k ->
                    new Step(
                        k,
                        drafts.get(k).move(),
                        drafts.get(k).makespan(),
                        drafts.get(k).isFeasible()))
            .toList());
  }

  @Override
  public String toString() {
    return steps().toString();
  }
}
