package dev.airfed.data.raw;

/** A mean and a standard deviation for each column. */
public record Moments(double[] mean, double[] std) {
  /** A constant column gets the deviation 1, so that it standardises to zero. */
  static double deviation(double variance) {
    return variance > 0 ? Math.sqrt(variance) : 1;
  }
}
