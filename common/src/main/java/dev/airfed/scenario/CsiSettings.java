package dev.airfed.scenario;

/** The block {@code csi}: how far the true channel lies from its estimate. */
public record CsiSettings(PerDevice errorBound, ErrorKind error) {
  /** How the true error is drawn. */
  public enum ErrorKind {
    SPHERE,
    BALL,
    GAUSSIAN,
    WORST_CASE
  }

  static CsiSettings read(Section csi, int devices) {
    return new CsiSettings(
        csi.perDevice("error-bound", devices, 0, 1e6), csi.choice("error", ErrorKind.class));
  }
}
