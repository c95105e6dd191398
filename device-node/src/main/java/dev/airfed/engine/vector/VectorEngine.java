package dev.airfed.engine.vector;

import static dev.airfed.engine.vector.Plane.CHUNK;

import dev.airfed.data.Samples;
import dev.airfed.engine.Engine;
import dev.airfed.engine.Score;
import dev.airfed.engine.Sgd;
import dev.airfed.model.Architecture;
import dev.airfed.random.RandomStream;
import java.util.List;

/**
 * Runs SGD over a {@link Pipeline}. For plain SGD on a batch of one chunk, the loss is scaled by
 * minus the learning rate and the backward pass adds into the weights themselves. A larger batch
 * goes through in chunks, so memory does not grow with it.
 */
final class VectorEngine implements Engine {
  private final Pipeline pipeline;
  private final Softmax softmax;
  private final int parameterCount;
  private final int features;
  private float[] memory = new float[0];

  VectorEngine(Architecture architecture) {
    pipeline = new Pipeline(architecture);
    softmax = new Softmax(pipeline.scores);
    parameterCount = architecture.layout().size();
    features = architecture.input().size();
  }

  static boolean updatesInPlace(Sgd sgd) {
    return sgd.isPlain() && sgd.batchSize() <= CHUNK;
  }

  @Override
  public double train(
      float[] parameters, Samples samples, List<int[]> epochs, Sgd sgd, RandomStream random) {
    boolean inPlace = updatesInPlace(sgd);
    begin(parameters, samples, inPlace ? pipeline.floats : Velocity.floats(pipeline, sgd));
    Velocity velocity = inPlace ? null : new Velocity(pipeline, sgd, memory);
    double lossSum = 0;
    long seen = 0;
    for (int[] epoch : epochs) {
      for (int from = 0, size; from < epoch.length; from += size) {
        size = Math.min(sgd.batchSize(), epoch.length - from);
        if (velocity == null) {
          lossSum += addGradient(samples, epoch, from, size, -sgd.learningRate() / size, 0);
        } else {
          lossSum += addGradient(samples, epoch, from, size, 1.0 / size, velocity.toSink());
          velocity.step(memory);
        }
      }
      seen += epoch.length;
    }
    pipeline.writeParameters(memory, parameters);
    return lossSum / seen;
  }

  private double addGradient(
      Samples samples, int[] epoch, int from, int size, double scale, int toSink) {
    double lossSum = 0;
    for (int first = from; first < from + size; first += CHUNK) {
      int count = Math.min(CHUNK, from + size - first);
      for (int slot = 0; slot < count; slot++) {
        pipeline.feed(memory, samples, epoch[first + slot], slot);
      }
      pipeline.forward(memory, count);
      for (int slot = 0; slot < count; slot++) {
        lossSum += softmax.loss(memory, slot, samples.label(epoch[first + slot]), scale);
      }
      pipeline.backward(memory, count, toSink);
    }
    return lossSum;
  }

  @Override
  public Score test(float[] parameters, Samples samples, int from, int to) {
    begin(parameters, samples, pipeline.floats);
    int[] predictions = new int[to - from];
    double lossSum = 0;
    for (int first = from; first < to; first += CHUNK) {
      int count = Math.min(CHUNK, to - first);
      for (int slot = 0; slot < count; slot++) {
        pipeline.feed(memory, samples, first + slot, slot);
      }
      pipeline.forward(memory, count);
      for (int slot = 0; slot < count; slot++) {
        lossSum += softmax.loss(memory, slot, samples.label(first + slot), 0);
        predictions[first - from + slot] = softmax.prediction(memory, slot);
      }
    }
    return new Score(lossSum, predictions);
  }

  private void begin(float[] parameters, Samples samples, int floats) {
    if (parameters.length != parameterCount || samples.shape().size() != features) {
      throw new IllegalArgumentException("parameters or samples of another model");
    }
    if (memory.length < floats) {
      close(); // The old arena need not fit the heap beside the new.
      memory = new float[floats];
    }
    pipeline.readParameters(parameters, memory);
  }

  @Override
  public void close() {
    memory = new float[0];
  }
}
