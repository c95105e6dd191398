package dev.airfed.engine.vector;

import dev.airfed.model.Layer;
import dev.airfed.model.Shape;
import dev.airfed.model.Stage;
import java.util.ArrayList;
import java.util.List;

/**
 * The layers that one {@link Step} computes. ReLU commutes with max pooling, so it joins whatever
 * came before it; a pooling joins the convolution before it.
 *
 * @param head the first of the layers
 * @param pool the side of the pooling's square, or 1 for none
 */
record Block(Stage head, int pool, boolean relu, Shape output) {
  static List<Block> fuse(List<Stage> stages) {
    List<Block> blocks = new ArrayList<>();
    for (Stage stage : stages) {
      boolean relu = stage.layer() instanceof Layer.Relu;
      int pool = stage.layer() instanceof Layer.MaxPool pooling ? pooling.size() : 1;
      int last = blocks.size() - 1;
      if (last >= 0 && stage.fanIn() == 0 && (pool == 1 || blocks.get(last).canPool())) {
        Block open = blocks.get(last);
        blocks.set(last, new Block(open.head, open.pool * pool, open.relu || relu, stage.output()));
      } else {
        blocks.add(new Block(stage, pool, relu, stage.output()));
      }
    }
    return blocks;
  }

  /** A second pooling stays apart: merged, it would break ties in another order. */
  private boolean canPool() {
    return pool == 1 && !(head.layer() instanceof Layer.Dense);
  }

  /** The zeros that the input needs on each side. */
  int margin() {
    return head.layer() instanceof Layer.Conv conv ? conv.margin() : 0;
  }
}
