package dev.airfed.engine.vector;

import static dev.airfed.engine.vector.SparseProduct.SPAN;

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
  private final int gradientPitch;
  private final int gradient;
  private final int sampleNames;
  private final SparseProduct byOutput;
  private final SparseProduct bySample;

  DenseStep(Arena arena, Plane input, Plane output, Weights weights, boolean relu) {
    this.input = input;
    this.output = output;
    this.weights = weights;
    this.relu = relu;
    inputs = weights.height * weights.run;
    blocks = Lanes.roundUp(weights.outputs, BLOCK_OUTPUTS) / BLOCK_OUTPUTS;
    product = new DenseProduct(inputs, weights.stride, Plane.CHUNK);
    transposedInput = arena.reserve(product.sizeOfB(Plane.CHUNK));
    transposedOutput = arena.reserve((long) (weights.outputs + DenseProduct.ROWS) * Plane.CHUNK);
    gradientPitch = Lanes.oddLines(weights.outputs);
    gradient = arena.reserve((long) Plane.CHUNK * gradientPitch);
    sampleNames = arena.reserve((long) Plane.CHUNK * gradientPitch);
    byOutput = new SparseProduct(new Terms(arena, weights.outputs, Plane.CHUNK), input.stride);
    bySample =
        new SparseProduct(new Terms(arena, blocks * Plane.CHUNK, BLOCK_OUTPUTS), weights.stride);
  }

  @Override
  public void forward(float[] memory, int samples) {
    product.fillB(memory, input.corner(0), input.stride, transposedInput, 0, inputs, samples);
    product.multiply(
        memory, weights.start, transposedInput, transposedOutput, weights.outputs, samples);
    for (int sample = 0; sample < samples; sample++) {
      Lanes.clear(memory, output.pixel(sample, 0, 0), output.pitch);
    }
    Transpose.copy(
        memory,
        transposedOutput,
        Plane.CHUNK,
        memory,
        output.pixel(0, 0, 0),
        output.stride,
        weights.outputs,
        samples);
    for (int sample = 0; sample < samples; sample++) {
      Lanes.activate(memory, output.pixel(sample, 0, 0), weights.biases, relu, output.pitch);
    }
  }

  @Override
  public void backward(float[] memory, int samples, int toSink) {
    for (int sample = 0; sample < samples; sample++) {
      int row = gradient + sample * gradientPitch;
      output.copyGradient(memory, sample, 0, relu, row);
      Lanes.addRows(memory, row, 1, weights.biases + toSink, output.pitch);
      memory[sampleNames + sample * gradientPitch] = Terms.bits(sample);
      if (input.hasGradient()) {
        input.clearGradient(memory, sample);
      }
    }
    listTerms(memory, samples);
    for (int n = 0; n < inputs; n += SPAN) {
      int count = Math.min(SPAN, inputs - n);
      if (input.hasGradient()) {
        addInputGradient(memory, samples, n, count);
      }
      for (int o = 0; o < weights.outputs; o++) {
        byOutput.addRow(
            memory, o, input.corner(0) + n, weights.start + toSink + o * weights.stride + n, count);
      }
    }
  }

  private void listTerms(float[] memory, int samples) {
    bySample.terms().clear();
    for (int o = 0; o < weights.outputs; o++) {
      byOutput.terms().collect(memory, o, gradient + o, sampleNames, gradientPitch, samples);
      if (input.hasGradient()) {
        byOutput.terms().scatter(memory, o, bySample.terms(), o / BLOCK_OUTPUTS * Plane.CHUNK);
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
