package dev.airfed.engine.vector;

import static dev.airfed.engine.vector.Lanes.WIDTH;
import static dev.airfed.engine.vector.Lanes.all;
import static dev.airfed.engine.vector.Lanes.load;

import jdk.incubator.vector.FloatVector;

/**
 * The kernel of every forward pass: C[r][n] = Σₖ A[r·aPitch + taps[k]] · B[k][n].
 *
 * <p>The table of taps lets A be a matrix, or the overlapping windows of an image with no copy made
 * of them. A tile of C stays in registers for the whole sum: two vectors wide, and as many rows as
 * the registers hold, so that nine loads feed fourteen multiply-adds. B is stored in panels of one
 * tile's width, each read from end to end. Rows and columns are computed in whole tiles.
 */
final class DenseProduct {
  /** AVX-512 has 32 vector registers; a seventh row would overflow the 16 of AVX2. */
  private static final boolean TALL = WIDTH == 16;

  static final int ROWS = TALL ? 7 : 6;
  static final int PANEL = 2 * WIDTH;

  private final int[] taps;
  private final int aPitch;
  private final int cPitch;

  DenseProduct(int[] taps, int aPitch, int cPitch) {
    this.taps = taps;
    this.aPitch = aPitch;
    this.cPitch = cPitch;
  }

  /** The floats in a B of so many columns. */
  long sizeOfB(int columns) {
    return (long) taps.length * Lanes.roundUp(columns, PANEL);
  }

  /** The offset of B[k][n] in B. */
  int indexInB(int k, int n) {
    return (n / PANEL * taps.length + k) * PANEL + n % PANEL;
  }

  void multiply(float[] memory, int a, int b, int c, int rows, int columns) {
    for (int n = 0; n < columns; n += PANEL) {
      for (int r = 0; r < rows; r += ROWS) {
        tile(memory, a + r * aPitch, b + n * taps.length, c + r * cPitch + n);
      }
    }
  }

  private void tile(float[] memory, int a, int b, int c) {
    FloatVector zero = FloatVector.zero(Lanes.SPECIES);
    FloatVector l0 = zero, l1 = zero, l2 = zero, l3 = zero, l4 = zero, l5 = zero, l6 = zero;
    FloatVector r0 = zero, r1 = zero, r2 = zero, r3 = zero, r4 = zero, r5 = zero, r6 = zero;
    for (int tap : taps) {
      FloatVector left = load(memory, b);
      FloatVector right = load(memory, b + WIDTH);
      b += PANEL;
      int at = a + tap;
      FloatVector x = all(memory[at]);
      l0 = x.fma(left, l0);
      r0 = x.fma(right, r0);
      x = all(memory[at += aPitch]);
      l1 = x.fma(left, l1);
      r1 = x.fma(right, r1);
      x = all(memory[at += aPitch]);
      l2 = x.fma(left, l2);
      r2 = x.fma(right, r2);
      x = all(memory[at += aPitch]);
      l3 = x.fma(left, l3);
      r3 = x.fma(right, r3);
      x = all(memory[at += aPitch]);
      l4 = x.fma(left, l4);
      r4 = x.fma(right, r4);
      x = all(memory[at += aPitch]);
      l5 = x.fma(left, l5);
      r5 = x.fma(right, r5);
      if (TALL) {
        x = all(memory[at += aPitch]);
        l6 = x.fma(left, l6);
        r6 = x.fma(right, r6);
      }
    }
    l0.intoArray(memory, c);
    r0.intoArray(memory, c + WIDTH);
    l1.intoArray(memory, c += cPitch);
    r1.intoArray(memory, c + WIDTH);
    l2.intoArray(memory, c += cPitch);
    r2.intoArray(memory, c + WIDTH);
    l3.intoArray(memory, c += cPitch);
    r3.intoArray(memory, c + WIDTH);
    l4.intoArray(memory, c += cPitch);
    r4.intoArray(memory, c + WIDTH);
    l5.intoArray(memory, c += cPitch);
    r5.intoArray(memory, c + WIDTH);
    if (TALL) {
      l6.intoArray(memory, c += cPitch);
      r6.intoArray(memory, c + WIDTH);
    }
  }
}
