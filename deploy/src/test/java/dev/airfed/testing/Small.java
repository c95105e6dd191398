package dev.airfed.testing;

import dev.airfed.scenario.Scenario;
import java.util.List;
import java.util.stream.Stream;

/** A scenario with a real radio in which some devices are left out, and rounds of milliseconds. */
public final class Small {
  public static final List<String> SETTINGS =
      List.of(
          "rounds=3",
          "cell.antennas=4",
          "cell.devices=6",
          "cell.radius-m=80",
          "data.train-limit=300",
          "data.test-limit=1100",
          "learning.model=logistic",
          "learning.batch-size=10");

  private Small() {}

  /** Its {@code --set} options, and then more. */
  public static List<String> options(String... more) {
    return Launch.set(with(more));
  }

  public static Scenario scenario(String... more) {
    return Scenario.of(with(more));
  }

  private static String[] with(String... more) {
    return Stream.concat(SETTINGS.stream(), Stream.of(more)).toArray(String[]::new);
  }
}
