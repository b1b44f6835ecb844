package shoplab.attempt;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import shoplab.model.Alternative;
import shoplab.model.Operation;
import shoplab.model.Routing;
import shoplab.model.Schedule;
import shoplab.model.Shop;
import shoplab.model.Slot;
import shoplab.model.internal.Words;

/**
 * Tries moves on a draft. Moving an operation that is off the critical path leaves that path whole,
 * so only critical operations are tried: at every place, on every machine that can do them.
 */
final class HintSearch {
  private static final int SHOWN = 3;

  /** Moves tried times operations timed. Past it, the farthest moves are left out. */
  private static final int MOST_WORK = 10_000_000;

  private record Move(String code, String why, int distance, UnaryOperator<Attempt> apply) {}

  private record Tried(Move move, double makespan) {}

  private final Attempt attempt;
  private final Orders orders;
  private final Shop shop;

  HintSearch(Attempt attempt, Draft draft) {
    this.attempt = attempt;
    this.orders = draft.orders();
    this.shop = draft.shop();
  }

  Hints hints() {
    Optional<Deadlock> deadlock = attempt.deadlock();
    if (deadlock.isPresent() && !attempt.compact().isFeasible()) {
      return offer(deadlock.get().message(), List.of());
    }
    Move compact =
        new Move(
            "compact()",
            "keeps the orders, and starts everything as early as it can",
            0,
            Attempt::compact);
    if (!attempt.isFeasible()) {
      Move repair =
          new Move("repair()", "keeps the orders, and delays what clashes", 0, Attempt::repair);
      return offer(
          "The draft is not feasible yet. Either of these mends it.", List.of(compact, repair));
    }
    String makespan = Words.number(attempt.makespan());
    if (attempt.makespan() == shop.lowerBound()) {
      return offer(
          "No move can help: " + makespan + " is the lower bound, so this is optimal.", List.of());
    }
    List<Move> all = new ArrayList<>(List.of(compact));
    List<Operation> path =
        attempt.compact().schedule().criticalPath().stream().map(Slot::operation).toList();
    path.forEach(operation -> addInsertions(operation, all));
    path.stream()
        .map(Operation::job)
        .distinct()
        .forEach(
            job ->
                all.add(
                    new Move(
                        "putFirst(" + literal(job.name()) + ")",
                        job + " is on the critical path, and then waits for no other job",
                        2,
                        draft -> draft.putFirst(job.name()))));
    all.sort(Comparator.comparingInt(Move::distance));
    List<Move> affordable =
        all.subList(0, Math.min(all.size(), Math.max(10, MOST_WORK / shop.operations().size())));
    List<Move> best = best(affordable);
    String scope =
        affordable.size() == all.size()
            ? ""
            : " Only the " + affordable.size() + " nearest of " + all.size() + " moves were tried.";
    return offer(
        best.isEmpty()
            ? "No single move shortens "
                + makespan
                + ". The lower bound is "
                + Words.number(shop.lowerBound())
                + ": either this is optimal, or a better schedule lies behind a move that does not help at first."
                + scope
            : "These moves shorten " + makespan + "." + scope,
        best);
  }

  private void addInsertions(Operation operation, List<Move> moves) {
    for (Alternative way : operation.alternatives()) {
      List<Operation> chain = orders.on(way.machine());
      String machine = way.machine().name();
      if (chain.contains(operation)) {
        addWithin(chain, operation, "on " + machine, moves);
        continue;
      }
      String why =
          operation + " is critical, and leaves " + orders.machine(operation) + " for " + machine;
      chain.forEach(other -> moves.add(insertion(operation, other, false, why, 1)));
      moves.add(
          chain.isEmpty()
              ? new Move(
                  "moveTo(" + literal(operation.name()) + ", " + literal(machine) + ").compact()",
                  why,
                  1,
                  draft -> draft.moveTo(operation.name(), machine).compact())
              : insertion(operation, chain.get(chain.size() - 1), true, why, 1));
    }
    if (shop.routing() == Routing.OPEN) {
      addWithin(orders.in(operation.job()), operation, "in its job", moves);
    }
  }

  private void addWithin(
      List<Operation> chain, Operation operation, String where, List<Move> moves) {
    int from = chain.indexOf(operation);
    for (int to = 0; to < chain.size(); to++) {
      if (to != from) {
        String why =
            operation
                + " is critical, and "
                + (to < from ? "no longer waits for " : "no longer holds up ")
                + chain.get(to < from ? from - 1 : from + 1)
                + " "
                + where;
        moves.add(insertion(operation, chain.get(to), to > from, why, Math.abs(to - from)));
      }
    }
  }

  private static Move insertion(
      Operation operation, Operation other, boolean after, String why, int distance) {
    String code =
        (after ? "insertAfter(" : "insertBefore(")
            + literal(operation.name())
            + ", "
            + literal(other.name())
            + ")";
    return new Move(
        code,
        why,
        distance,
        draft ->
            after
                ? draft.insertAfter(operation.name(), other.name())
                : draft.insertBefore(operation.name(), other.name()));
  }

  /** The best moves that lead to different schedules. Of equals, the simplest comes first. */
  private List<Move> best(List<Move> moves) {
    List<Tried> helpful = new ArrayList<>();
    for (Move move : moves) {
      Attempt outcome = move.apply().apply(attempt);
      if (outcome.makespan() < attempt.makespan() && outcome.isFeasible()) {
        helpful.add(new Tried(move, outcome.makespan()));
      }
    }
    helpful.sort(Comparator.comparingDouble(Tried::makespan));
    Set<Schedule> seen = new HashSet<>();
    return helpful.stream()
        .map(Tried::move)
        .filter(move -> seen.add(move.apply().apply(attempt).schedule()))
        .limit(SHOWN)
        .toList();
  }

  private Hints offer(String verdict, List<Move> moves) {
    List<Attempt> outcomes = moves.stream().map(move -> move.apply().apply(attempt)).toList();
    return new Hints(
        verdict,
        IntStream.range(0, moves.size())
            .mapToObj(
                k ->
                    new Hints.Hint(
                        k, moves.get(k).code(), outcomes.get(k).makespan(), moves.get(k).why()))
            .toList(),
        outcomes);
  }

  private static String literal(String name) {
    return '"' + name.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
