package dev.airfed.engine.vector;

import static dev.airfed.engine.vector.Lanes.WIDTH;
import static dev.airfed.engine.vector.Lanes.all;
import static dev.airfed.engine.vector.Lanes.load;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;

/**
 * The kernel of every backward pass: target[n] += Σⱼ factorⱼ · source[offsetⱼ + n], over a list of
 * terms j.
 *
 * <p>The factors are a layer's output gradient. ReLU makes about half of it zero, and 2×2 pooling
 * three quarters of the rest, so the zeros are left out as the lists are filled. With the layer's
 * inputs as the source the sum is a weight gradient; with its weights, an input gradient. Ten
 * vectors of the sum stay in registers, which is enough to hide a multiply-add's latency.
 */
final class SparseProduct {
  /** The floats of a row that one pass over a list covers. */
  static final int SPAN = 10 * WIDTH;

  /** Tells the compiler that adding to an offset cannot overflow, so it folds into the address. */
  private static final int IN_RANGE = Arena.MAX_FLOATS - 1;

  private final int start;
  private final int pitch;
  private final int[] ends;

  /** Lists of up to {@code capacity} terms: pairs of an offset's bits and a factor. */
  SparseProduct(Arena arena, int lists, int capacity) {
    pitch = Lanes.oddLines(2 * capacity);
    start = arena.reserve((long) lists * pitch);
    ends = new int[lists];
  }

  void clear() {
    Arrays.setAll(ends, list -> start + list * pitch);
  }

  /** Appends a term unless its factor is zero, without a branch that could not be predicted. */
  void append(float[] memory, int list, int offset, float factor) {
    int end = ends[list];
    memory[end] = Float.intBitsToFloat(offset);
    memory[end + 1] = factor;
    int magnitude = Float.floatToRawIntBits(factor) & Integer.MAX_VALUE;
    ends[list] = end + (-magnitude >> 31 & 2);
  }

  /** Adds a list's sum to a row of {@code count} floats. */
  void addRow(float[] memory, int list, int source, int target, int count) {
    int first = start + list * pitch;
    int end = ends[list];
    if (first == end) {
      return;
    }
    int n = 0;
    for (; n + SPAN <= count; n += SPAN) {
      addTen(memory, first, end, source + n, target + n);
    }
    for (; n < count; n += 5 * WIDTH) {
      addFew(
          memory,
          first,
          end,
          source + n,
          WIDTH,
          target + n,
          WIDTH,
          Math.min(5, (count - n) / WIDTH));
    }
  }

  /** Adds a list's sum to one vector in each of several rows: for rows too short to fill a pass. */
  void addColumn(
      float[] memory,
      int list,
      int source,
      int sourcePitch,
      int target,
      int targetPitch,
      int rows) {
    for (int r = 0; r < rows; r += 5) {
      addFew(
          memory,
          start + list * pitch,
          ends[list],
          source + r * sourcePitch,
          sourcePitch,
          target + r * targetPitch,
          targetPitch,
          Math.min(5, rows - r));
    }
  }

  private static void addTen(float[] memory, int first, int end, int source, int target) {
    FloatVector zero = FloatVector.zero(Lanes.SPECIES);
    FloatVector s0 = zero, s1 = zero, s2 = zero, s3 = zero, s4 = zero;
    FloatVector s5 = zero, s6 = zero, s7 = zero, s8 = zero, s9 = zero;
    for (int term = first; term < end; term += 2) {
      int at = (source + Float.floatToRawIntBits(memory[term])) & IN_RANGE;
      FloatVector factor = all(memory[term + 1]);
      s0 = factor.fma(load(memory, at), s0);
      s1 = factor.fma(load(memory, at + WIDTH), s1);
      s2 = factor.fma(load(memory, at + 2 * WIDTH), s2);
      s3 = factor.fma(load(memory, at + 3 * WIDTH), s3);
      s4 = factor.fma(load(memory, at + 4 * WIDTH), s4);
      s5 = factor.fma(load(memory, at + 5 * WIDTH), s5);
      s6 = factor.fma(load(memory, at + 6 * WIDTH), s6);
      s7 = factor.fma(load(memory, at + 7 * WIDTH), s7);
      s8 = factor.fma(load(memory, at + 8 * WIDTH), s8);
      s9 = factor.fma(load(memory, at + 9 * WIDTH), s9);
    }
    int at = target & IN_RANGE;
    s0.add(load(memory, at)).intoArray(memory, at);
    s1.add(load(memory, at + WIDTH)).intoArray(memory, at + WIDTH);
    s2.add(load(memory, at + 2 * WIDTH)).intoArray(memory, at + 2 * WIDTH);
    s3.add(load(memory, at + 3 * WIDTH)).intoArray(memory, at + 3 * WIDTH);
    s4.add(load(memory, at + 4 * WIDTH)).intoArray(memory, at + 4 * WIDTH);
    s5.add(load(memory, at + 5 * WIDTH)).intoArray(memory, at + 5 * WIDTH);
    s6.add(load(memory, at + 6 * WIDTH)).intoArray(memory, at + 6 * WIDTH);
    s7.add(load(memory, at + 7 * WIDTH)).intoArray(memory, at + 7 * WIDTH);
    s8.add(load(memory, at + 8 * WIDTH)).intoArray(memory, at + 8 * WIDTH);
    s9.add(load(memory, at + 9 * WIDTH)).intoArray(memory, at + 9 * WIDTH);
  }

  /** One to five vectors. Those not wanted repeat the last one, and are dropped. */
  private static void addFew(
      float[] memory,
      int first,
      int end,
      int source,
      int sourceStep,
      int target,
      int targetStep,
      int vectors) {
    FloatVector zero = FloatVector.zero(Lanes.SPECIES);
    FloatVector s0 = zero, s1 = zero, s2 = zero, s3 = zero, s4 = zero;
    int step1 = Math.min(1, vectors - 1) * sourceStep;
    int step2 = Math.min(2, vectors - 1) * sourceStep;
    int step3 = Math.min(3, vectors - 1) * sourceStep;
    int step4 = Math.min(4, vectors - 1) * sourceStep;

    for (int term = first; term < end; term += 2) {
      int at = source + Float.floatToRawIntBits(memory[term]);
      FloatVector factor = all(memory[term + 1]);
      s0 = factor.fma(load(memory, at), s0);
      s1 = factor.fma(load(memory, at + step1), s1);
      s2 = factor.fma(load(memory, at + step2), s2);
      s3 = factor.fma(load(memory, at + step3), s3);
      s4 = factor.fma(load(memory, at + step4), s4);
    }
    s0.add(load(memory, target)).intoArray(memory, target);
    if (vectors > 1) {
      s1.add(load(memory, target += targetStep)).intoArray(memory, target);
    }
    if (vectors > 2) {
      s2.add(load(memory, target += targetStep)).intoArray(memory, target);
    }
    if (vectors > 3) {
      s3.add(load(memory, target += targetStep)).intoArray(memory, target);
    }
    if (vectors > 4) {
      s4.add(load(memory, target += targetStep)).intoArray(memory, target);
    }
  }
}
