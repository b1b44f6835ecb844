package shoplab.attempt;

import java.util.List;
import shoplab.model.InputException;
import shoplab.model.Listing;
import shoplab.model.internal.Words;

/**
 * The best few moves from a draft.
 *
 * <pre>{@code
 * var hints = attempt(start).hint();
 * hints.apply(0)   // the attempt after the best move
 * }</pre>
 */
public final class Hints {
  private final String verdict;
  private final List<Hint> moves;
  private final List<Attempt> outcomes;

  Hints(String verdict, List<Hint> moves, List<Attempt> outcomes) {
    this.verdict = verdict;
    this.moves = List.copyOf(moves);
    this.outcomes = List.copyOf(outcomes);
  }

  /**
   * One suggestion.
   *
   * @param hint its number, from 0
   * @param move the move as code to type
   * @param makespan the makespan that it leads to
   * @param why why it helps
   */
  public record Hint(int hint, String move, double makespan, String why) {}

  /** Returns in a sentence whether a move helps, and if none does, why. */
  public String verdict() {
    return verdict;
  }

  /** Returns the suggestions, best first. */
  public Listing<Hint> moves() {
    return Listing.of("Hints", Hint.class, moves);
  }

  /** Returns the attempt after one of the suggested moves. */
  public Attempt apply(int hint) {
    if (hint < 0 || hint >= moves.size()) {
      throw new InputException(
          "There is no hint "
              + hint
              + (moves.isEmpty() ? ". " + verdict : ": they are 0 to " + (moves.size() - 1) + "."));
    }
    return outcomes.get(hint);
  }

  @Override
  public String toString() {
    return Words.oneLine(verdict) + (moves.isEmpty() ? "" : "\n" + moves());
  }
}
