package dev.airfed.report.figure;

import java.util.ArrayList;
import java.util.List;

/**
 * An axis fitted to its values. Ticks fall on 1, 2 or 5 times a power of ten, at the smallest such
 * step for which their labels stay apart.
 */
final class Scale {
  private static final int[] MANTISSAS = {1, 2, 5};

  final Axis axis;
  private final double least;
  private final double most;
  private final double padding;

  private Scale(Axis axis, double least, double most, double padding) {
    this.axis = axis;
    this.least = least;
    this.most = most;
    this.padding = padding;
  }

  /** Covers the values, with a little room beyond each end that the axis does not set itself. */
  static Scale covering(Axis axis, List<double[]> values) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    List<double[]> all = new ArrayList<>(values);
    all.add(new double[] {axis.from(), axis.to()});
    for (double[] some : all) {
      for (double value : some) {
        if (axis.shows(value)) {
          least = Math.min(least, value);
          most = Math.max(most, value);
        }
      }
    }
    if (least > most) {
      least = 1;
      most = 1;
    }
    if (most - least <= 1e-6 * Math.abs(most)) {
      double room =
          most == 0 || (axis.wholeNumbers() && !axis.logarithmic()) ? 1 : Math.abs(most) / 10;
      least -= least == axis.from() ? 0 : room;
      most += room;
    }
    return new Scale(axis, least, most, 0.04);
  }

  /** Has just these ends. */
  static Scale exactly(Axis axis, double least, double most) {
    return new Scale(axis, least, most, 0);
  }

  /** How far along the axis a value lies, from 0 to 1. */
  double share(double value) {
    double low = warp(least);
    double span = warp(most) - low;
    double below = least == axis.from() ? 0 : padding;
    double above = most == axis.to() ? 0 : padding;
    return ((warp(value) - low) / span + below) / (1 + below + above);
  }

  /** About so many ticks, or fewer. */
  List<Double> ticks(int wanted) {
    return axis.logarithmic() && most / least > 8 ? logTicks(wanted) : evenTicks(wanted);
  }

  static String label(double tick) {
    return Numerals.of(tick, 9);
  }

  private List<Double> evenTicks(int wanted) {
    double rough = Math.max((most - least) / wanted, axis.wholeNumbers() ? 1 : Double.MIN_NORMAL);
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(rough)));
    double step =
        power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
    List<Double> ticks = new ArrayList<>();
    for (long i = (long) Math.floor(least / step); i <= Math.ceil(most / step); i++) {
      addIfInside(ticks, (double) i * step);
    }
    return ticks;
  }

  private List<Double> logTicks(int wanted) {
    double decades = warp(most) - warp(least);
    int stride = (int) Math.ceil(decades / wanted);
    int perDecade = decades < 2.2 ? MANTISSAS.length : 1;
    List<Double> ticks = new ArrayList<>();
    for (int exponent = (int) Math.floor(warp(least)); exponent <= warp(most) + 1; exponent++) {
      for (int i = 0; i < perDecade && exponent % stride == 0; i++) {
        addIfInside(ticks, MANTISSAS[i] * StrictMath.pow(10, exponent));
      }
    }
    return ticks;
  }

  private void addIfInside(List<Double> ticks, double tick) {
    if (Math.abs(share(tick) - 0.5) < 0.5 + 1e-9) {
      ticks.add(tick);
    }
  }

  private double warp(double value) {
    return axis.logarithmic() ? StrictMath.log10(value) : value;
  }
}
