package dev.airfed.report.figure;

import java.util.Arrays;

/** One named curve. A y that is NaN leaves a gap, and an end that is NaN leaves out an interval. */
public final class Series {
  private static final int MAX_POINTS = 700;

  final String name;
  final double[] x;
  final double[] y;
  double[] low = {};
  double[] high = {};
  boolean banded;
  boolean marked;
  int style = -1;

  private Series(String name, double[] x, double[] y) {
    this.name = name;
    this.x = x.clone();
    this.y = oneEach(y);
  }

  /** A curve through points in the order of x. With an empty name, it is not in the legend. */
  public static Series of(String name, double[] x, double[] y) {
    return new Series(name, x, y);
  }

  /** Shades an interval around the curve. */
  public Series band(double[] lows, double[] highs) {
    errorBars(lows, highs);
    banded = true;
    return this;
  }

  /** Draws an interval at each point. */
  public Series errorBars(double[] lows, double[] highs) {
    low = oneEach(lows);
    high = oneEach(highs);
    banded = false;
    return this;
  }

  /** Marks the points, or about a dozen of them if there are many. */
  public Series markers() {
    marked = true;
    return this;
  }

  /** Fixes colour, dashes and marker, from 0. They otherwise follow the order of the series. */
  public Series style(int index) {
    style = index;
    return this;
  }

  /** The points to draw: all, or the lowest and highest of each stretch, so no spike is lost. */
  int[] outline() {
    int stretch = x.length <= MAX_POINTS ? 1 : 2 * x.length / MAX_POINTS + 1;
    int[] kept = new int[Math.min(x.length, MAX_POINTS + 2)];
    int count = 0;
    for (int start = 0; start < x.length; start += stretch) {
      int lowest = start;
      int highest = start;
      for (int i = start; i < Math.min(start + stretch, x.length); i++) {
        lowest = y[i] < y[lowest] || Double.isNaN(y[lowest]) ? i : lowest;
        highest = y[i] > y[highest] || Double.isNaN(y[highest]) ? i : highest;
      }
      kept[count++] = Math.min(lowest, highest);
      if (lowest != highest) {
        kept[count++] = Math.max(lowest, highest);
      }
    }
    return Arrays.copyOf(kept, count);
  }

  private double[] oneEach(double[] values) {
    if (values.length != x.length) {
      throw new IllegalArgumentException(values.length + " values for " + x.length + " points");
    }
    return values.clone();
  }
}
