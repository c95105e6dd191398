package dev.airfed.scenario;

/** Levels in decibels. */
public final class Decibels {
  /** The size of the largest level that a scenario may give. */
  public static final double LIMIT = 200;

  private Decibels() {}

  public static double toLinear(double decibels) {
    return StrictMath.pow(10, decibels / 10);
  }

  static double dbmToWatts(double dbm) {
    return toLinear(dbm - 30);
  }
}
