package dev.airfed.model;

import java.util.Locale;

/** One hidden layer. Its text is the way a scenario writes it. */
public sealed interface Layer {
  /** A square convolution of stride 1, with a bias. The kernel is odd. */
  record Conv(int filters, int kernel, Padding padding) implements Layer {
    /** The zeros added on each side of the input. */
    public int margin() {
      return padding == Padding.SAME ? kernel / 2 : 0;
    }

    @Override
    public String toString() {
      return "{type=conv, filters="
          + filters
          + ", kernel="
          + kernel
          + ", padding="
          + padding.name().toLowerCase(Locale.ROOT)
          + "}";
    }
  }

  /** The maximum of each square of a grid. Rows and columns left over are dropped. */
  record MaxPool(int size) implements Layer {
    @Override
    public String toString() {
      return "{type=max-pool, size=" + size + "}";
    }
  }

  /** A fully connected layer, with a bias. An image is flattened channel first. */
  record Dense(int units) implements Layer {
    @Override
    public String toString() {
      return "{type=dense, units=" + units + "}";
    }
  }

  /** max(0, x) of each value. */
  record Relu() implements Layer {
    @Override
    public String toString() {
      return "{type=relu}";
    }
  }
}
