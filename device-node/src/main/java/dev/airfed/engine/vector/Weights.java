package dev.airfed.engine.vector;

import dev.airfed.model.Layer;
import dev.airfed.model.Stage;

/**
 * A layer's parameters in the arena: a row of weights an output, then the biases.
 *
 * <p>A row is a window of the input plane, laid out as the plane is: channels last and padded. For
 * a dense layer the window is the whole input.
 */
final class Weights {
  final int outputs;
  final int height;
  final int width;

  /** The floats in one row of the window. */
  final int run;

  /** The floats from one output's weights to the next's. */
  final int stride;

  final int start;
  final int biases;

  /** The floats that weights and biases take together. */
  final int size;

  private final int channels;
  private final int pitch;
  private final Stage stage;

  Weights(Arena arena, Stage stage, int channels, int pitch) {
    this.stage = stage;
    this.channels = channels;
    this.pitch = pitch;
    outputs = stage.biases();
    if (stage.layer() instanceof Layer.Conv conv) {
      height = conv.kernel();
    } else {
      height = channels == stage.fanIn() ? 1 : stage.input().height();
    }
    width = stage.fanIn() / channels / height;
    run = Lanes.roundUp(Math.multiplyExact(width, pitch), Lanes.LINE);
    stride = Lanes.oddLines(Math.multiplyExact(height, run));
    start = arena.reserve((long) Lanes.roundUp(outputs, DenseProduct.ROWS) * stride);
    biases = arena.reserve(outputs);
    size = arena.end() - start;
  }

  /**
   * Takes the layer's part of a flat vector, and wipes what an earlier call left in the padding.
   */
  void read(float[] parameters, float[] memory) {
    for (int output = 0; output < outputs; output++) {
      int flat = stage.offset() + output * stage.fanIn();
      int row = start + output * stride;
      if (height * width == 1) {
        Lanes.clear(memory, row + run - Lanes.LINE, Lanes.LINE);
        System.arraycopy(parameters, flat, memory, row, channels);
      } else {
        Lanes.clear(memory, row, stride);
        for (int y = 0; y < height; y++) {
          Transpose.copy(
              parameters,
              flat + y * width,
              height * width,
              memory,
              row + y * run,
              pitch,
              channels,
              width);
        }
      }
    }
    Lanes.clear(memory, biases, start + size - biases);
    System.arraycopy(parameters, stage.biasOffset(), memory, biases, outputs);
  }

  void write(float[] memory, float[] parameters) {
    for (int output = 0; output < outputs; output++) {
      int flat = stage.offset() + output * stage.fanIn();
      int row = start + output * stride;
      if (height * width == 1) {
        System.arraycopy(memory, row, parameters, flat, channels);
      } else {
        for (int y = 0; y < height; y++) {
          Transpose.copy(
              memory,
              row + y * run,
              pitch,
              parameters,
              flat + y * width,
              height * width,
              width,
              channels);
        }
      }
    }
    System.arraycopy(memory, biases, parameters, stage.biasOffset(), outputs);
  }
}
