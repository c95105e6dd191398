package dev.airfed.engine.vector;

import static dev.airfed.engine.vector.Lanes.WIDTH;
import static dev.airfed.engine.vector.Lanes.all;
import static dev.airfed.engine.vector.Lanes.load;

import dev.airfed.engine.Sgd;
import jdk.incubator.vector.FloatVector;

/**
 * The state of SGD with options, past the end of a pipeline's arena: the velocity v, and FedProx's
 * anchor w₀. Everything in a step's v but the gradient is known beforehand, so the backward pass
 * adds straight into v and the gradient needs no room of its own.
 */
final class Velocity {
  private final Sgd sgd;
  private final int parameters;
  private final int count;
  private final int velocity;
  private final int anchor;

  /** The length of an arena with this state. */
  static int floats(Pipeline pipeline, Sgd sgd) {
    return pipeline.floats + (sgd.proximal() == 0 ? 1 : 2) * pipeline.parameterFloats;
  }

  /** Starts at rest, anchored at the parameters in memory. */
  Velocity(Pipeline pipeline, Sgd sgd, float[] memory) {
    this.sgd = sgd;
    parameters = pipeline.parameterStart;
    count = pipeline.parameterFloats;
    velocity = pipeline.floats;
    anchor = sgd.proximal() == 0 ? parameters : velocity + count;
    Lanes.clear(memory, velocity, count);
    System.arraycopy(memory, parameters, memory, anchor, count);
    advance(memory, 0);
  }

  /** The floats from a parameter to its velocity. */
  int toSink() {
    return velocity - parameters;
  }

  /** Ends a step, w −= rate·v, and begins the next, v = momentum·v + decay·w + μ·(w − w₀). */
  void step(float[] memory) {
    advance(memory, (float) sgd.learningRate());
  }

  private void advance(float[] memory, float rate) {
    FloatVector back = all(-rate);
    FloatVector momentum = all((float) sgd.momentum());
    FloatVector decay = all((float) sgd.weightDecay());
    FloatVector proximal = all((float) sgd.proximal());
    for (int i = 0; i < count; i += WIDTH) {
      FloatVector v = load(memory, velocity + i);
      FloatVector w = back.fma(v, load(memory, parameters + i));
      w.intoArray(memory, parameters + i);
      FloatVector pull = proximal.mul(w.sub(load(memory, anchor + i)));
      momentum.fma(v, decay.fma(w, pull)).intoArray(memory, velocity + i);
    }
  }
}
