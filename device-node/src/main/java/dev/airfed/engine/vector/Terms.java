package dev.airfed.engine.vector;

/**
 * The non-zeros of a gradient, as lists of (index, factor) pairs: a sparse matrix by rows.
 *
 * <p>ReLU makes about half of a gradient zero, and 2×2 pooling three quarters of the rest. An index
 * is kept in the arena as the float with the same bits, so vectors can select among indices.
 */
final class Terms {
  private final int start;
  private final int pitch;
  private final int[] ends;

  Terms(Arena arena, int lists, int capacity) {
    pitch = Lanes.oddLines(2 * capacity);
    start = arena.reserve((long) lists * pitch);
    ends = new int[lists];
  }

  static float bits(int index) {
    return Float.intBitsToFloat(index);
  }

  static int index(float bits) {
    return Float.floatToRawIntBits(bits);
  }

  int first(int list) {
    return start + list * pitch;
  }

  int end(int list) {
    return ends[list];
  }

  /**
   * Fills a list from {@code count} factors and as many indices, each {@code step} after the last.
   * A zero is written and then overwritten, since a branch on it could not be predicted.
   */
  void collect(float[] memory, int list, int factors, int indices, int step, int count) {
    int end = Arena.inRange(first(list));
    int toIndex = indices - factors;
    for (int at = factors, last = factors + count * step; at < last; at += step) {
      float factor = memory[at];
      memory[end] = memory[at + toIndex];
      memory[end + 1] = factor;
      end += (-(Float.floatToRawIntBits(factor) & Integer.MAX_VALUE) >> 31) & 2;
    }
    ends[list] = end;
  }

  void clear() {
    for (int list = 0; list < ends.length; list++) {
      ends[list] = first(list);
    }
  }

  /**
   * Transposes: each (index, factor) of a list joins list {@code base + index} as (list, factor).
   */
  void scatter(float[] memory, int list, Terms into, int base) {
    int[] targets = into.ends;
    for (int term = first(list), end = ends[list]; term < end; term += 2) {
      int target = base + index(memory[term]);
      int at = targets[target];
      targets[target] = at + 2;
      memory[at] = bits(list);
      memory[at + 1] = memory[term + 1];
    }
  }
}
