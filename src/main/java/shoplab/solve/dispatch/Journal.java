package shoplab.solve.dispatch;

import java.util.List;
import java.util.function.Supplier;
import shoplab.model.Operation;

/** Hears each decision just before it is carried out. The bids are worked out only if it asks. */
@FunctionalInterface
interface Journal {
  Journal NONE = (choice, bids) -> {};

  void note(Operation choice, Supplier<List<Decision.Bid>> bids);
}
