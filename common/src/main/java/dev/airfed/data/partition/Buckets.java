package dev.airfed.data.partition;

import dev.airfed.random.RandomStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Samples sorted by a key, such as their class or their device. Unused keys get no bucket. */
final class Buckets {
  private final int[] samples;
  private final int[] starts;

  /** A counting sort, so samples keep their order within a bucket. */
  Buckets(int[] keys) {
    int[] next = new int[Arrays.stream(keys).max().orElse(0) + 2];
    for (int key : keys) {
      next[key + 1]++;
    }
    for (int key = 1; key < next.length; key++) {
      next[key] += next[key - 1];
    }
    starts = Arrays.stream(next).distinct().toArray();
    samples = new int[keys.length];
    for (int sample = 0; sample < keys.length; sample++) {
      samples[next[keys[sample]]++] = sample;
    }
  }

  int count() {
    return starts.length - 1;
  }

  int total() {
    return samples.length;
  }

  int size(int bucket) {
    return starts[bucket + 1] - starts[bucket];
  }

  int[] members(int bucket) {
    return Arrays.copyOfRange(samples, starts[bucket], starts[bucket + 1]);
  }

  /** A bucket, with a chance in proportion to its size. */
  int pick(RandomStream random) {
    int found = Arrays.binarySearch(starts, random.below(total()));
    return found >= 0 ? found : -found - 2;
  }

  /**
   * Members at random, with no repeat until all are used. This is the start of a Fisher-Yates
   * shuffle that stores only the places it has changed, so a large bucket costs nothing.
   */
  int[] draw(int bucket, int count, RandomStream random) {
    int[] drawn = new int[count];
    Map<Integer, Integer> moved = new HashMap<>();
    for (int i = 0; i < count; i++) {
      int first = i % size(bucket);
      if (first == 0) {
        moved.clear();
      }
      int chosen = first + random.below(size(bucket) - first);
      drawn[i] = samples[starts[bucket] + moved.getOrDefault(chosen, chosen)];
      moved.put(chosen, moved.getOrDefault(first, first));
    }
    return drawn;
  }

  /** As many members of each bucket as {@code counts} says. */
  int[] draw(int[] counts, RandomStream random) {
    int[] drawn = new int[Arrays.stream(counts).sum()];
    int filled = 0;
    for (int bucket = 0; bucket < counts.length; bucket++) {
      System.arraycopy(draw(bucket, counts[bucket], random), 0, drawn, filled, counts[bucket]);
      filled += counts[bucket];
    }
    return drawn;
  }
}
