package dev.airfed.data.digits;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A small rasteriser for pen strokes.
 *
 * <p>Each pixel keeps its squared distance to the nearest segment, and is shaded by it at the end,
 * which gives round caps and soft edges. It needs only arithmetic and square roots, whose results
 * IEEE 754 fixes; those of Java 2D differ between JDKs.
 */
final class Canvas {
  static final int SIDE = 28;

  private final double[] distanceSquared = new double[SIDE * SIDE];
  private final byte[] grain = new byte[SIDE * SIDE];
  private double reach;

  /** Starts an empty picture with a pen whose ink fades out at this distance, in pixels. */
  void begin(double reach) {
    this.reach = reach;
    Arrays.fill(distanceSquared, reach * reach);
  }

  /** Draws through points x₀, y₀, x₁, y₁, …, with the corners cut twice by Chaikin's rule. */
  void stroke(double[] controlPoints) {
    double[] points = cutCorners(cutCorners(controlPoints));
    for (int i = 0; i + 3 < points.length; i += 2) {
      segment(points[i], points[i + 1], points[i + 2] - points[i], points[i + 3] - points[i + 1]);
    }
  }

  /** Writes the picture, with ink of this level and uniform noise of up to ± {@code noise}. */
  void finish(int ink, int noise, UniformRandomProvider random, byte[] into, int offset) {
    random.nextBytes(grain);
    for (int i = 0; i < grain.length; i++) {
      int level = grain[i] * noise / 128;
      if (distanceSquared[i] < reach * reach) {
        level += (int) (ink * Math.min(1, reach - Math.sqrt(distanceSquared[i])));
      }
      into[offset + i] = (byte) Math.max(0, Math.min(255, level));
    }
  }

  private static double[] cutCorners(double[] points) {
    int last = points.length - 2;
    double[] cut = new double[2 * last];
    for (int i = 0; i < last; i++) {
      int at = 2 * i - i % 2;
      cut[at] = i < 2 ? points[i] : 0.75 * points[i] + 0.25 * points[i + 2];
      cut[at + 2] = i >= last - 2 ? points[i + 2] : 0.25 * points[i] + 0.75 * points[i + 2];
    }
    return cut;
  }

  private void segment(double x, double y, double dx, double dy) {
    double perLength = 1 / (dx * dx + dy * dy + 1e-9);
    int left = Math.max(0, (int) (Math.min(x, x + dx) - reach + 1));
    int right = Math.min(SIDE - 1, (int) (Math.max(x, x + dx) + reach));
    int top = Math.max(0, (int) (Math.min(y, y + dy) - reach + 1));
    int bottom = Math.min(SIDE - 1, (int) (Math.max(y, y + dy) + reach));
    for (int row = top; row <= bottom; row++) {
      for (int column = left; column <= right; column++) {
        double along = ((column - x) * dx + (row - y) * dy) * perLength;
        along = Math.max(0, Math.min(1, along));
        double offX = column - x - along * dx;
        double offY = row - y - along * dy;
        int at = row * SIDE + column;
        distanceSquared[at] = Math.min(distanceSquared[at], offX * offX + offY * offY);
      }
    }
  }
}
