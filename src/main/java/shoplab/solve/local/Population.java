package shoplab.solve.local;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import shoplab.solve.internal.FlatShop;

/** The survivors of the memetic search: the best plans that keep their distance from each other. */
final class Population {
  /** What it adds to the distance of two plans that an operation is on different machines. */
  private static final int OTHER_MACHINE = 4;

  /** A plan with each operation's turn on its machine and in its job. */
  private static final class Member {
    final Found found;
    final int[] machineTurn;
    final int[] jobTurn;

    /** Its row and column in the table of distances. */
    final int slot;

    long nearest;

    Member(Found found, int slot) {
      this.found = found;
      this.slot = slot;
      FlatShop flat = found.problem().flat;
      machineTurn = turns(found.plan(), found.plan().machines(flat), flat.machines);
      jobTurn = turns(found.plan(), flat.job, flat.jobs);
    }

    private static int[] turns(Plan plan, int[] owner, int owners) {
      int[] taken = new int[owners];
      int[] turns = new int[owner.length];
      for (int x : plan.sequence()) {
        turns[x] = taken[owner[x]]++;
      }
      return turns;
    }

    long distance(Member other) {
      int[] mine = found.plan().choice();
      int[] theirs = other.found.plan().choice();
      long sum = 0;
      for (int x = 0; x < mine.length; x++) {
        sum +=
            Math.abs(jobTurn[x] - other.jobTurn[x])
                + (mine[x] == theirs[x]
                    ? Math.abs(machineTurn[x] - other.machineTurn[x])
                    : OTHER_MACHINE);
      }
      return sum;
    }
  }

  private final int size;
  private final long[][] distances;
  private List<Member> members = new ArrayList<>();
  private int freeSlot;

  Population(List<Found> founders) {
    size = founders.size();
    distances = new long[size + 1][size + 1];
    founders.forEach(founder -> members.add(measured(founder, members.size())));
    freeSlot = size;
  }

  /** Makes a member, and notes how far it is from each of the others. */
  private Member measured(Found found, int slot) {
    Member member = new Member(found, slot);
    for (Member other : members) {
      distances[slot][other.slot] = member.distance(other);
      distances[other.slot][slot] = distances[slot][other.slot];
    }
    return member;
  }

  /** Returns the mean distance between two members. */
  double spread() {
    return members.stream()
            .mapToLong(
                one -> members.stream().mapToLong(other -> distances[one.slot][other.slot]).sum())
            .sum()
        / Math.max(1.0, size * (size - 1.0));
  }

  /** Returns the longest makespan of a member. */
  int worst() {
    return members.stream().mapToInt(member -> member.found.makespan()).max().orElseThrow();
  }

  /** Returns two different members at random. Survival alone favours the better ones. */
  List<Plan> parents(SplittableRandom random) {
    int first = random.nextInt(size);
    int second = (first + random.nextInt(1, size)) % size;
    return List.of(members.get(first).found.plan(), members.get(second).found.plan());
  }

  /**
   * Chooses the survivors among the members and a child, one by one: the best that is farther than
   * {@code apart} from all chosen so far, or else the farthest. A child goes before an equally good
   * parent.
   */
  void admit(Found child, double apart) {
    List<Member> candidates = new ArrayList<>(List.of(measured(child, freeSlot)));
    candidates.addAll(members);
    candidates.sort(Comparator.comparingInt(member -> member.found.makespan()));
    candidates.forEach(member -> member.nearest = Long.MAX_VALUE);
    members = new ArrayList<>();
    while (members.size() < size) {
      Member chosen =
          candidates.stream()
              .filter(member -> member.nearest > apart)
              .findFirst()
              .orElseGet(
                  () ->
                      Collections.max(
                          candidates, Comparator.comparingLong(member -> member.nearest)));
      candidates.remove(chosen);
      members.add(chosen);
      candidates.forEach(
          member -> member.nearest = Math.min(member.nearest, distances[chosen.slot][member.slot]));
    }
    freeSlot = candidates.get(0).slot;
  }
}
