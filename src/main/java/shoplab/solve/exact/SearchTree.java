package shoplab.solve.exact;

import java.util.List;
import java.util.Optional;
import shoplab.model.Listing;
import shoplab.model.Slot;
import shoplab.model.internal.Words;
import shoplab.solve.Result;

/**
 * The nodes of a {@link BranchAndBound} search, in the order of their visits. A notebook draws the
 * tree.
 */
public final class SearchTree {
  static final int MOST_NODES = 400;

  private final Result result;
  private final List<Branch> nodes;

  SearchTree(Result result, List<Branch> nodes) {
    this.result = result;
    this.nodes = List.copyOf(nodes);
  }

  /** What became of a node. */
  public enum Fate {
    /** Its children were searched. */
    BRANCHED,
    /** Its bound could not beat the best schedule so far. */
    CUT,
    /** It is a whole schedule, and the best so far. */
    SCHEDULE;

    @Override
    public String toString() {
      return Words.plain(name());
    }
  }

  /**
   * A partial schedule.
   *
   * @param node its number; the root is 0
   * @param parent the node that it extends; -1 for the root
   * @param placed what it adds to its parent; empty for the root
   * @param bound a value that no schedule under it beats
   * @param fate what became of it
   */
  public record Branch(int node, int parent, Optional<Slot> placed, double bound, Fate fate) {}

  /** Returns the result of the search. */
  public Result result() {
    return result;
  }

  /** Returns the nodes. */
  public Listing<Branch> nodes() {
    return Listing.of("Nodes", Branch.class, nodes);
  }

  /** Returns the size of the tree in one line. */
  public String summary() {
    long all = result.iterations() + 1;
    return Words.count(all, "node")
        + (all > nodes.size() ? ", of which the first " + nodes.size() + " are kept" : "")
        + "; "
        + result.objective()
        + " "
        + Words.number(result.value())
        + ", "
        + result.status();
  }

  @Override
  public String toString() {
    return summary() + "\n" + nodes();
  }
}
