package dev.airfed.engine.vector;

import dev.airfed.engine.Engine;
import dev.airfed.engine.Network;
import dev.airfed.engine.Sgd;
import dev.airfed.input.BadInputException;
import dev.airfed.model.Architecture;
import dev.airfed.model.Layout;
import dev.airfed.model.Stage;
import java.util.Comparator;

/** A list of layers on the vector engine. */
final class VectorNetwork implements Network {
  private final Architecture architecture;
  private final Layout layout;
  private final Pipeline plan;

  VectorNetwork(Architecture architecture) {
    this.architecture = architecture;
    layout = architecture.layout();
    try {
      plan = new Pipeline(architecture);
      new Arena().reserve(plan.floats + 2L * plan.parameterFloats);
    } catch (ArithmeticException e) {
      Stage largest =
          architecture.stages().stream()
              .max(
                  Comparator.comparingLong(
                      s -> s.weights() + (long) Plane.CHUNK * s.output().size()))
              .orElseThrow();
      throw new BadInputException(
          "learning.model needs more than 4 GiB a training thread; its largest layer is "
              + largest.layer()
              + ", from "
              + largest.input()
              + " to "
              + largest.output(),
          e);
    }
  }

  @Override
  public String engineName() {
    return VectorBackend.NAME;
  }

  @Override
  public Layout layout() {
    return layout;
  }

  @Override
  public float[] firstParameters(long seed) {
    return architecture.firstParameters(seed);
  }

  @Override
  public long bytesPerEngine(Sgd sgd) {
    long floats = VectorEngine.updatesInPlace(sgd) ? plan.floats : Velocity.floats(plan, sgd);
    // The tables of taps and list ends take less than a sixteenth of what they index.
    return Float.BYTES * (floats + plan.floats / 16);
  }

  @Override
  public Engine newEngine() {
    return new VectorEngine(architecture);
  }
}
