package shoplab.solve.internal;

import java.util.Arrays;

/** The busy spans of one machine, in order. They never overlap, so starts and ends both ascend. */
final class Timeline {
  private long[] starts = new long[16];
  private long[] ends = new long[16];
  private int size;

  /** The earliest start, from {@code ready} on, at which so many ticks are free. */
  long firstFit(long ready, long ticks) {
    long start = ready;
    for (int k = firstEndingAfter(ready); k < size && start + ticks > starts[k]; k++) {
      start = ends[k];
    }
    return start;
  }

  void add(long start, long end) {
    if (size == starts.length) {
      starts = Arrays.copyOf(starts, 2 * size);
      ends = Arrays.copyOf(ends, 2 * size);
    }
    int at = firstEndingAfter(start);
    System.arraycopy(starts, at, starts, at + 1, size - at);
    System.arraycopy(ends, at, ends, at + 1, size - at);
    starts[at] = start;
    ends[at] = end;
    size++;
  }

  private int firstEndingAfter(long time) {
    int low = 0;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (ends[middle] > time) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
