package dev.airfed.station;

/** Training has left the finite numbers. Going on, or resuming, would only repeat it. */
public final class Divergence extends RuntimeException {
  private static final long serialVersionUID = 1;

  Divergence(int round, String sign) {
    super(
        "training diverged in round %d: %s. A lower learning.learning-rate or a better link may help"
            .formatted(round, sign));
  }
}
