package dev.airfed.scenario;

import java.util.List;

/** A place in the cell, in metres from the base station. */
public record Position(double xM, double yM) {
  public static final Position BASE_STATION = new Position(0, 0);

  private static final double FARTHEST_M = 1e7;

  /** Reads {@code [x, y]}. */
  public static Position read(Section section, String key) {
    List<Double> xy = section.list(key, (s, name) -> s.number(name, -FARTHEST_M, FARTHEST_M));
    if (xy.size() != 2) {
      throw section.invalid(key, "must be a pair [x, y]");
    }
    return new Position(xy.get(0), xy.get(1));
  }

  public double distanceM() {
    return distanceM(BASE_STATION);
  }

  public double distanceM(Position other) {
    return StrictMath.hypot(xM - other.xM, yM - other.yM);
  }
}
