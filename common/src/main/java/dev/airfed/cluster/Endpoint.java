package dev.airfed.cluster;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;

/**
 * How a member of a cluster is reached.
 *
 * @param bind where it listens
 * @param advertised what others connect to, which differs behind address translation
 * @param transport Pekko settings over the usual ones, such as those for TLS
 */
public record Endpoint(HostPort bind, HostPort advertised, Config transport) {
  public static Endpoint plain(HostPort address) {
    return new Endpoint(address, address, ConfigFactory.empty());
  }
}
