package dev.airfed.host;

import java.util.Optional;

/** Why a device node's time with a base station ended. */
public sealed interface Ending {
  /** The run is over: finished, if there is no failure to give. */
  record RunOver(Optional<String> failure) implements Ending {}

  /** The base station will never take this node. */
  record Refused(String reason) implements Ending {}

  /** The base station fell silent or gave this node up. It is worth joining again. */
  record Parted() implements Ending {}
}
