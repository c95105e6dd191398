package dev.airfed.protocol;

import org.apache.pekko.actor.typed.ActorRef;

/** To the actor that serves and fetches a node's parcels. */
public sealed interface ToDepot {
  /** Asks for a range of bytes. The answer repeats {@code attempt}. */
  record Request(
      String shelf, long version, int offset, int length, int attempt, ActorRef<ToFetch> replyTo)
      implements ToDepot, Message {}

  /** A message that stays within one JVM. */
  non-sealed interface Local extends ToDepot {}
}
