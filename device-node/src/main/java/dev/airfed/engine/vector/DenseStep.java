package dev.airfed.engine.vector;

import static dev.airfed.engine.vector.DenseProduct.PANEL;
import static dev.airfed.engine.vector.SparseProduct.SPAN;

import java.util.stream.IntStream;

/**
 * A dense layer and the ReLU after it, if any: y = max(0, W·x + b).
 *
 * <p>W is most of a model, so it is kept once, a row an output. That suits both backward products.
 * The forward product then has the samples in its lanes, and transposes the far smaller x and y.
 * The backward pass takes W in blocks that fit the first-level cache, and updates each as soon as
 * the input gradient is done with it.
 */
final class DenseStep implements Step {
  private static final int BLOCK_OUTPUTS = 48;

  private final Plane input;
  private final Plane output;
  private final Weights weights;
  private final boolean relu;
  private final int inputs;
  private final int blocks;
  private final DenseProduct product;
  private final int transposedInput;
  private final int transposedOutput;
  private final SparseProduct byOutput;
  private final SparseProduct bySample;

  DenseStep(Arena arena, Plane input, Plane output, Weights weights, boolean relu) {
    this.input = input;
    this.output = output;
    this.weights = weights;
    this.relu = relu;
    inputs = weights.height * weights.run;
    blocks = Lanes.roundUp(weights.outputs, BLOCK_OUTPUTS) / BLOCK_OUTPUTS;
    product = new DenseProduct(IntStream.range(0, inputs).toArray(), weights.stride, PANEL);
    transposedInput = arena.reserve(product.sizeOfB(PANEL));
    transposedOutput = arena.reserve((long) (weights.outputs + DenseProduct.ROWS) * PANEL);
    byOutput = new SparseProduct(arena, weights.outputs, Plane.CHUNK);
    bySample = new SparseProduct(arena, blocks * Plane.CHUNK, BLOCK_OUTPUTS);
  }

  @Override
  public void forward(float[] memory, int samples) {
    for (int sample = 0; sample < samples; sample++) {
      Lanes.clear(memory, output.pixel(sample, 0, 0), output.pitch);
    }
    for (int first = 0; first < samples; first += PANEL) {
      int count = Math.min(PANEL, samples - first);
      for (int k = 0; k < inputs; k += 128) {
        Transpose.copy(
            memory,
            input.corner(first) + k,
            input.stride,
            memory,
            transposedInput + k * PANEL,
            PANEL,
            count,
            Math.min(128, inputs - k));
      }
      product.multiply(
          memory, weights.start, transposedInput, transposedOutput, weights.outputs, count);
      Transpose.copy(
          memory,
          transposedOutput,
          PANEL,
          memory,
          output.pixel(first, 0, 0),
          output.stride,
          weights.outputs,
          count);
    }
    for (int sample = 0; sample < samples; sample++) {
      Lanes.activate(memory, output.pixel(sample, 0, 0), weights.biases, relu, output.pitch);
    }
  }

  @Override
  public void backward(float[] memory, int samples, int toSink) {
    byOutput.clear();
    bySample.clear();
    for (int sample = 0; sample < samples; sample++) {
      if (relu) {
        output.gateGradient(memory, sample);
      }
      output.addGradientTo(memory, sample, weights.biases + toSink);
      listTerms(memory, sample);
    }
    for (int n = 0; n < inputs; n += SPAN) {
      int count = Math.min(SPAN, inputs - n);
      if (input.hasGradient()) {
        addInputGradient(memory, samples, n, count);
      }
      for (int o = 0; o < weights.outputs; o++) {
        byOutput.addRow(memory, o, n, weights.start + toSink + o * weights.stride + n, count);
      }
    }
  }

  private void listTerms(float[] memory, int sample) {
    int gradient = output.pixel(sample, 0, 0) + output.toGradient;
    for (int o = 0; o < weights.outputs; o++) {
      byOutput.append(memory, o, input.corner(sample), memory[gradient + o]);
    }
    if (input.hasGradient()) {
      input.clearGradient(memory, sample);
      for (int o = 0; o < weights.outputs; o++) {
        bySample.append(
            memory,
            o / BLOCK_OUTPUTS * Plane.CHUNK + sample,
            o * weights.stride,
            memory[gradient + o]);
      }
    }
  }

  private void addInputGradient(float[] memory, int samples, int n, int count) {
    for (int block = 0; block < blocks; block++) {
      for (int sample = 0; sample < samples; sample++) {
        int target = input.corner(sample) + input.toGradient + n;
        bySample.addRow(memory, block * Plane.CHUNK + sample, weights.start + n, target, count);
      }
    }
  }
}
