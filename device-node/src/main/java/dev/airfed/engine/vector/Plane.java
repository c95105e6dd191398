package dev.airfed.engine.vector;

import static dev.airfed.engine.vector.Lanes.WIDTH;
import static dev.airfed.engine.vector.Lanes.load;

import dev.airfed.model.Shape;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;

/**
 * The values between two steps for a chunk of samples, and the loss's gradient for each.
 *
 * <p>Channels come last, so a row of a kernel meets one unbroken run of floats. A pixel's channels
 * are padded with zeros, and the image has the margin of zeros that its reader needs.
 */
final class Plane {
  /** The most samples that go through the steps together. */
  static final int CHUNK = 64;

  final Shape shape;

  /** The floats from one pixel to the next. */
  final int pitch;

  /** The pixels in a row, with the margins. */
  final int columns;

  /** The floats from one row to the next. */
  final int rowPitch;

  /** The floats from one sample to the next. */
  final int stride;

  /** The floats from a value to its gradient; 0 for the model's input, which needs none. */
  final int toGradient;

  final int margin;
  private final int start;

  Plane(Arena arena, Shape shape, int pitch, int margin, boolean hasGradient) {
    this.shape = shape;
    this.pitch = pitch;
    this.margin = margin;
    columns = shape.width() + 2 * margin;
    rowPitch = Math.multiplyExact(columns, pitch);
    stride = Lanes.oddLines(Math.multiplyExact(shape.height() + 2 * margin, rowPitch));
    // A kernel may read past the last pixel, into lanes that nobody uses.
    long floats = (long) CHUNK * stride + SparseProduct.SPAN;
    start = arena.reserve(floats);
    toGradient = hasGradient ? arena.reserve(floats) - start : 0;
  }

  boolean hasGradient() {
    return toGradient != 0;
  }

  /** Where a sample begins, margin included. */
  int corner(int sample) {
    return start + sample * stride;
  }

  int pixel(int sample, int y, int x) {
    return corner(sample) + (y + margin) * rowPitch + (x + margin) * pitch;
  }

  void clearGradient(float[] memory, int sample) {
    Lanes.clear(memory, corner(sample) + toGradient, stride);
  }

  /**
   * Copies a row of a sample's gradient, taking it back through the ReLU that gave the values if
   * there was one.
   */
  void copyGradient(float[] memory, int sample, int y, boolean relu, int target) {
    int first = pixel(sample, y, 0);
    int count = shape.width() * pitch;
    if (!relu) {
      Lanes.copy(memory, first + toGradient, target, count);
      return;
    }
    for (int i = 0; i < count; i += WIDTH) {
      FloatVector zero = Lanes.all(0);
      load(memory, first + toGradient + i)
          .blend(zero, load(memory, first + i).compare(VectorOperators.LE, zero))
          .intoArray(memory, target + i);
    }
  }
}
