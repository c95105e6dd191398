package dev.airfed.data.partition;

import dev.airfed.random.RandomStream;

/** One kind of partition, in its two forms. */
interface Rule {
  /** For each sample the device that holds it. Every device gets at least one. */
  int[] deal(int devices, RandomStream random);

  /** The samples that one device draws for itself, in time that does not grow with the set. */
  int[] draw(int device, int count, RandomStream random);
}
