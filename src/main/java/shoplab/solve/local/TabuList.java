package shoplab.solve.local;

import java.util.Arrays;

/**
 * Until which move each pair of numbers is forbidden. It is a hash table that ignores collisions,
 * so that its size follows the entries in force rather than all pairs; a collision only forbids or
 * frees a move by chance.
 */
final class TabuList {
  private final int[] until;
  private final int shift;
  private int now;

  TabuList(int operations) {
    int bits = Math.min(20, Math.max(12, 34 - Integer.numberOfLeadingZeros(operations)));
    until = new int[1 << bits];
    shift = 32 - bits;
  }

  void clear() {
    Arrays.fill(until, 0);
    now = 0;
  }

  void tick() {
    if (++now == 1 << 30) {
      clear();
    }
  }

  void forbid(int a, int b, int moves) {
    until[slot(a, b)] = now + moves;
  }

  boolean forbids(int a, int b) {
    return until[slot(a, b)] >= now;
  }

  private int slot(int a, int b) {
    return ((a * 0x2C1B3C6D + b) * 0x9E3779B1) >>> shift;
  }
}
