package dev.airfed.model;

import java.util.List;

/**
 * What the numbers in a flat vector of parameters mean.
 *
 * @param tensors the vector's blocks in order, each as PyTorch lays it out
 * @param description the layers, as JSON
 */
public record Layout(List<Tensor> tensors, String description) {
  public Layout {
    tensors = List.copyOf(tensors);
  }

  /** The number of parameters. */
  public int size() {
    return tensors.stream().mapToInt(Tensor::size).reduce(0, Math::addExact);
  }
}
