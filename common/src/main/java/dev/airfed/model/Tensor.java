package dev.airfed.model;

import java.util.List;

/** A named block of parameters, stored with its last dimension running fastest. */
public record Tensor(String name, List<Integer> dimensions) {
  public Tensor {
    dimensions = List.copyOf(dimensions);
  }

  public int size() {
    return dimensions.stream().reduce(1, Math::multiplyExact);
  }
}
