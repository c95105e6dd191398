package dev.airfed.scenario;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A setting that is one number for all devices or one for each.
 *
 * @param values one value, or one for each device
 */
public record PerDevice(List<Double> values) {
  public double of(int device) {
    return values.get(values.size() == 1 ? 0 : device);
  }

  public double max() {
    return Collections.max(values);
  }

  PerDevice map(DoubleUnaryOperator function) {
    return new PerDevice(values.stream().map(function::applyAsDouble).toList());
  }
}
