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
    // A kernel's last tile may read past the last sample, for outputs that nobody uses.
    long floats = (long) CHUNK * stride + 2L * DenseProduct.ROWS * pitch + Lanes.LINE;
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

  /** Takes a sample's gradient back through the ReLU that gave its values. */
  void gateGradient(float[] memory, int sample) {
    FloatVector zero = FloatVector.zero(Lanes.SPECIES);
    for (int y = 0; y < shape.height(); y++) {
      for (int at = pixel(sample, y, 0), end = at + shape.width() * pitch; at < end; at += WIDTH) {
        load(memory, at + toGradient)
            .blend(zero, load(memory, at).compare(VectorOperators.LE, zero))
            .intoArray(memory, at + toGradient);
      }
    }
  }

  /** Adds a sample's gradient, summed over its pixels, to a row of channels: a bias's gradient. */
  void addGradientTo(float[] memory, int sample, int target) {
    for (int c = 0; c < pitch; c += WIDTH) {
      for (int y = 0; y < shape.height(); y++) {
        addColumn(memory, pixel(sample, y, 0) + toGradient + c, target + c);
      }
    }
  }

  private void addColumn(float[] memory, int first, int target) {
    FloatVector sum = load(memory, target);
    for (int at = first, end = first + shape.width() * pitch; at < end; at += pitch) {
      sum = sum.add(load(memory, at));
    }
    sum.intoArray(memory, target);
  }
}
