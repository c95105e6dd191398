package dev.airfed.design.solver;

/** Vectors as arrays and matrices as arrays of rows, with every sum in one fixed order. */
public final class Dense {
  private Dense() {}

  /** The inner product. */
  public static double dot(double[] x, double[] y) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += x[i] * y[i];
    }
    return sum;
  }

  /** Adds {@code factor · x} to {@code target}. */
  public static void addTo(double[] target, double factor, double[] x) {
    for (int i = 0; i < target.length; i++) {
      target[i] += factor * x[i];
    }
  }

  /** The new vector {@code factor · x}. */
  public static double[] times(double factor, double[] x) {
    double[] product = new double[x.length];
    addTo(product, factor, x);
    return product;
  }

  static double[] plus(double[] x, double factor, double[] y) {
    double[] sum = x.clone();
    addTo(sum, factor, y);
    return sum;
  }
}
