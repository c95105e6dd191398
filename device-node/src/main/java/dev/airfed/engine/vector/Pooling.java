package dev.airfed.engine.vector;

import static dev.airfed.engine.vector.Lanes.WIDTH;
import static dev.airfed.engine.vector.Lanes.all;
import static dev.airfed.engine.vector.Lanes.load;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;

/**
 * Max pooling, then a bias, then ReLU if wanted. The last two rise with their argument, so they can
 * wait until pooling has left fewer values. Of equal values the first wins, as in PyTorch.
 */
final class Pooling {
  final int size;
  private final Plane output;
  private final boolean relu;
  private final int columns;
  private final int toWinner;

  /** Winners are counted in pixels of a plane whose rows have {@code columns} of them. */
  Pooling(Arena arena, Plane output, int size, boolean relu, int columns) {
    this.output = output;
    this.size = size;
    this.relu = relu;
    this.columns = columns;
    toWinner = arena.reserve((long) Plane.CHUNK * output.stride) - output.corner(0);
  }

  /** Fills row y of a sample from the {@code size} rows of pixels that start at {@code source}. */
  void poolRow(float[] memory, int source, int pitch, int rowPitch, int biases, int sample, int y) {
    for (int x = 0; x < output.shape.width(); x++) {
      int target = output.pixel(sample, y, x);
      for (int c = 0; c < output.pitch; c += WIDTH) {
        pool(memory, source + x * size * pitch + c, pitch, rowPitch, biases + c, target + c);
      }
    }
  }

  private void pool(float[] memory, int source, int pitch, int rowPitch, int bias, int target) {
    FloatVector best = load(memory, source);
    FloatVector winner = all(0);
    for (int dy = 0; dy < size; dy++) {
      for (int dx = 0; dx < size; dx++) {
        FloatVector value = load(memory, source + dy * rowPitch + dx * pitch);
        VectorMask<Float> better = best.lt(value);
        best = best.blend(value, better);
        winner = winner.blend(all(dy * columns + dx), better);
      }
    }
    FloatVector floor = all(relu ? 0 : Float.NEGATIVE_INFINITY);
    best = best.add(load(memory, bias));
    best.blend(floor, best.lt(floor)).intoArray(memory, target);
    winner.intoArray(memory, target + toWinner);
  }

  /** Takes a sample's gradient back through the ReLU, if there is one. */
  void gate(float[] memory, int sample) {
    if (relu) {
      output.gateGradient(memory, sample);
    }
  }

  /** The first pixel of the square behind an output pixel. */
  int square(int y, int x) {
    return (y * columns + x) * size;
  }

  /** The pixel that gave the output value at an offset, counted from the first of its square. */
  int winner(float[] memory, int at) {
    return (int) memory[at + toWinner];
  }
}
