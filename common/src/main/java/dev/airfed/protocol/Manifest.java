package dev.airfed.protocol;

import org.apache.pekko.actor.typed.ActorRef;

/**
 * Where to fetch something too large for one message, and how to know that it arrived whole.
 *
 * @param shelf its place in the depot
 * @param version which of the things that have stood in that place
 */
public record Manifest(
    ActorRef<ToDepot> depot, String shelf, long version, int length, int checksum) {
  public Manifest {
    if (length < 0) {
      throw new IllegalArgumentException("a negative length");
    }
  }
}
