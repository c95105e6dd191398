package dev.airfed.data.partition;

import dev.airfed.random.RandomStream;
import java.util.stream.IntStream;

/** Every device gets a uniform sample of the set; sizes differ by at most one. */
final class Iid implements Rule {
  private final Buckets all;

  Iid(int size) {
    all = new Buckets(new int[size]);
  }

  @Override
  public int[] deal(int devices, RandomStream random) {
    return random.shuffle(IntStream.range(0, all.total()).map(i -> i % devices).toArray());
  }

  @Override
  public int[] draw(int device, int count, RandomStream random) {
    return all.draw(0, count, random);
  }
}
