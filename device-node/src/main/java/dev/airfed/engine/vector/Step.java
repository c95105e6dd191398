package dev.airfed.engine.vector;

/** A layer, with those fused into it, from one {@link Plane} to the next. */
interface Step {
  /** Computes the output's values for the first {@code samples} samples. */
  void forward(float[] memory, int samples);

  /**
   * From the output's gradient, computes the input's if it has one, and then adds the gradient of
   * each parameter to the float {@code toSink} past it. At 0 that is the update itself.
   */
  void backward(float[] memory, int samples, int toSink);
}
