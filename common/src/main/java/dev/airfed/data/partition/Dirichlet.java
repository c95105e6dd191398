package dev.airfed.data.partition;

import dev.airfed.random.RandomStream;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Each class is shared among the devices in proportions drawn from Dirichlet(α, …, α), so a small α
 * skews both labels and sizes. A device that draws for itself takes its mix of classes from the
 * same distribution.
 *
 * <p>Proportions are normalised gamma variates, by Marsaglia and Tsang's method. They are kept as
 * logarithms because for a small α all of them underflow. The sampler of Commons RNG is not used,
 * as it calls {@code Math.log}, whose last bit may differ between machines.
 */
final class Dirichlet implements Rule {
  private final Buckets classes;
  private final double alpha;

  Dirichlet(int[] labels, double alpha) {
    this.classes = new Buckets(labels);
    this.alpha = alpha;
  }

  @Override
  public int[] deal(int devices, RandomStream random) {
    int[] owners = new int[classes.total()];
    int[] sizes = new int[devices];
    for (int label = 0; label < classes.count(); label++) {
      int[] members = random.shuffle(classes.members(label));
      int[] shares = shares(members.length, devices, random);
      int next = 0;
      for (int device = 0; device < devices; device++) {
        sizes[device] += shares[device];
        for (int i = 0; i < shares[device]; i++) {
          owners[members[next++]] = device;
        }
      }
    }
    fillEmptyDevices(owners, sizes, random);
    return owners;
  }

  @Override
  public int[] draw(int device, int count, RandomStream random) {
    return classes.draw(shares(count, classes.count(), random), random);
  }

  /** Gives each empty device one random sample from a device that can spare it. */
  private static void fillEmptyDevices(int[] owners, int[] sizes, RandomStream random) {
    int[] offered = random.shuffle(IntStream.range(0, owners.length).toArray());
    int next = 0;
    for (int device = 0; device < sizes.length; device++) {
      while (sizes[device] == 0) {
        int sample = offered[next++];
        if (sizes[owners[sample]] > 1) {
          sizes[owners[sample]]--;
          owners[sample] = device;
          sizes[device]++;
        }
      }
    }
  }

  /** Whole shares of a total. Cuts are rounded with one random offset, which favours no part. */
  private int[] shares(int total, int parts, RandomStream random) {
    double[] logs = new double[parts];
    Arrays.setAll(logs, part -> logGamma(random));
    double largest = Arrays.stream(logs).max().orElseThrow();
    double[] cumulative = new double[parts];
    double sum = 0;
    for (int part = 0; part < parts; part++) {
      sum += StrictMath.exp(logs[part] - largest);
      cumulative[part] = sum;
    }
    double offset = random.uniform();
    int[] shares = new int[parts];
    int given = 0;
    for (int part = 0; part < parts; part++) {
      shares[part] = Math.min(total, (int) (cumulative[part] / sum * total + offset)) - given;
      given += shares[part];
    }
    return shares;
  }

  /** The logarithm of a Gamma(α) variate, as Gamma(α + 1)·U^(1/α). */
  private double logGamma(RandomStream random) {
    double d = alpha + 2.0 / 3;
    while (true) {
      double x = random.gaussian();
      double root = 1 + x / Math.sqrt(9 * d);
      double v = root * root * root;
      if (v > 0 && logUniform(random) < x * x / 2 + d * (1 - v + StrictMath.log(v))) {
        return StrictMath.log(d * v) + Math.max(logUniform(random) / alpha, -Double.MAX_VALUE);
      }
    }
  }

  private static double logUniform(RandomStream random) {
    return StrictMath.log(1 - random.uniform());
  }
}
