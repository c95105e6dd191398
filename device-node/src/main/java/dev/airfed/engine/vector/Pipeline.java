package dev.airfed.engine.vector;

import dev.airfed.data.Samples;
import dev.airfed.model.Architecture;
import dev.airfed.model.Layer;
import dev.airfed.model.Shape;
import java.util.ArrayList;
import java.util.List;

/** A model as steps over an arena: the parameters first, in one piece, then planes and scratch. */
final class Pipeline {
  final int parameterStart;
  final int parameterFloats;
  final int floats;
  final Plane scores;

  private final List<Weights> weights = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  private final Plane input;
  private final int staging;

  Pipeline(Architecture architecture) {
    Arena arena = new Arena();
    List<Block> blocks = Block.fuse(architecture.stages());
    parameterStart = arena.end();
    for (int i = 0; i < blocks.size(); i++) {
      Block block = blocks.get(i);
      if (block.head().fanIn() > 0) {
        int channels = inputShape(block, i == 0).channels();
        weights.add(new Weights(arena, block.head(), channels, inputPitch(block, i == 0)));
      }
    }
    parameterFloats = arena.end() - parameterStart;
    staging = arena.reserve(architecture.input().size());

    Block first = blocks.get(0);
    input =
        new Plane(arena, inputShape(first, true), inputPitch(first, true), first.margin(), false);
    Plane plane = input;
    for (int i = 0, weighted = 0; i < blocks.size(); i++) {
      Block block = blocks.get(i);
      int margin = i + 1 < blocks.size() ? blocks.get(i + 1).margin() : 0;
      boolean learns = weighted > 0 || block.head().fanIn() > 0;
      Plane next = new Plane(arena, block.output(), padded(block.output()), margin, learns);
      if (block.head().layer() instanceof Layer.Conv) {
        steps.add(
            new ConvStep(arena, plane, next, weights.get(weighted++), block.pool(), block.relu()));
      } else if (block.head().layer() instanceof Layer.Dense) {
        steps.add(new DenseStep(arena, plane, next, weights.get(weighted++), block.relu()));
      } else {
        steps.add(new PoolStep(arena, plane, next, block.pool(), block.relu()));
      }
      plane = next;
    }
    scores = plane;
    floats = arena.end();
  }

  /** A dense first layer reads the samples as they come, with no change of layout. */
  private static Shape inputShape(Block block, boolean first) {
    Shape shape = block.head().input();
    return first && block.head().layer() instanceof Layer.Dense
        ? new Shape(shape.size(), 1, 1)
        : shape;
  }

  /** A first convolution reads its few channels unpadded. */
  private static int inputPitch(Block block, boolean first) {
    Shape shape = inputShape(block, first);
    boolean thin =
        first && block.head().layer() instanceof Layer.Conv && shape.channels() < Lanes.LINE;
    return thin ? shape.channels() : padded(shape);
  }

  private static int padded(Shape shape) {
    return Lanes.roundUp(shape.channels(), Lanes.LINE);
  }

  void readParameters(float[] parameters, float[] memory) {
    weights.forEach(layer -> layer.read(parameters, memory));
  }

  void writeParameters(float[] memory, float[] parameters) {
    weights.forEach(layer -> layer.write(memory, parameters));
  }

  /** Puts a sample into a slot of the chunk. */
  void feed(float[] memory, Samples samples, int sample, int slot) {
    Shape shape = input.shape;
    int area = shape.height() * shape.width();
    if (area == 1) {
      samples.copyFeatures(sample, memory, input.pixel(slot, 0, 0));
      return;
    }
    samples.copyFeatures(sample, memory, staging);
    for (int y = 0; y < shape.height(); y++) {
      Transpose.copy(
          memory,
          staging + y * shape.width(),
          area,
          memory,
          input.pixel(slot, y, 0),
          input.pitch,
          shape.channels(),
          shape.width());
    }
  }

  void forward(float[] memory, int samples) {
    for (int i = 0; i < steps.size(); i++) {
      steps.get(i).forward(memory, samples);
    }
  }

  void backward(float[] memory, int samples, int toSink) {
    for (int i = steps.size() - 1; i >= 0; i--) {
      steps.get(i).backward(memory, samples, toSink);
    }
  }
}
