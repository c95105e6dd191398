package dev.airfed.data.partition;

import dev.airfed.random.RandomStream;
import java.util.stream.IntStream;

/**
 * The set is sorted by label and cut into 2K equal shards, and each of K devices gets two at
 * random. As shards grow many, each lies within one class; so a device that draws for itself takes
 * half of its samples from each of two classes, picked as often as they occur.
 */
final class Shards implements Rule {
  private final Buckets classes;

  Shards(int[] labels) {
    classes = new Buckets(labels);
  }

  @Override
  public int[] deal(int devices, RandomStream random) {
    int size = classes.total();
    if (size < 2L * devices) {
      throw Partition.tooFew(size, "two shards for each of " + devices + " devices");
    }
    int[] ownerOfShard = random.shuffle(IntStream.range(0, 2 * devices).map(i -> i / 2).toArray());
    int[] owners = new int[size];
    long place = 0;
    for (int label = 0; label < classes.count(); label++) {
      for (int sample : classes.members(label)) {
        owners[sample] = ownerOfShard[(int) (place++ * ownerOfShard.length / size)];
      }
    }
    return owners;
  }

  @Override
  public int[] draw(int device, int count, RandomStream random) {
    int[] counts = new int[classes.count()];
    counts[classes.pick(random)] += count / 2;
    counts[classes.pick(random)] += count - count / 2;
    return classes.draw(counts, random);
  }
}
