package dev.airfed.data.partition;

import dev.airfed.input.BadInputException;
import dev.airfed.random.RandomStream;

/**
 * Samples with one value in the partition column stay together. The values go to the devices in
 * sorted order, round and round; devices that draw for themselves go round the values instead.
 */
final class ByColumn implements Rule {
  private final Buckets groups;

  ByColumn(int[] groups) {
    if (groups.length == 0) {
      throw new BadInputException(
          "data.partition = column needs data.set = file with a table or an .npz archive, and"
              + " data.partition-column");
    }
    this.groups = new Buckets(groups);
  }

  @Override
  public int[] deal(int devices, RandomStream random) {
    if (groups.count() < devices) {
      throw new BadInputException(
          ("data.partition-column has %s different values among the training samples, too few for"
                  + " %s devices: set cell.devices = %1$s, or set data.samples-per-device")
              .formatted(groups.count(), devices));
    }
    int[] owners = new int[groups.total()];
    for (int group = 0; group < groups.count(); group++) {
      for (int sample : groups.members(group)) {
        owners[sample] = group % devices;
      }
    }
    return owners;
  }

  @Override
  public int[] draw(int device, int count, RandomStream random) {
    return groups.draw(device % groups.count(), count, random);
  }
}
