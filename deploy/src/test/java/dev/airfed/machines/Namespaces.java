package dev.airfed.machines;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.airfed.testing.Launch;
import dev.airfed.testing.Output;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * Hosts as network namespaces, on a bridge that lies in the first one's. Every link is made inside
 * them and none has a default route, so no packet leaves and this machine's own network is left as
 * it is. Host i has the address 192.0.2.(i + 1), from the range kept for documentation.
 */
final class Namespaces implements AutoCloseable {
  private final String prefix = "airfed-" + UUID.randomUUID() + "-";
  private final List<String> hosts = new ArrayList<>();

  /** Skips the test if this user may not make namespaces, or a tool is missing. */
  void addFirst(String host) {
    Output added = execute("sh", "-c", "command -v nft && ip netns add " + prefix + host);
    assumeTrue(added.exitCode() == 0, "needs root, iproute2 and nftables: " + added.err());
    hosts.add(host);
    ip(host, "link add eth0 type bridge");
    raise(host);
  }

  void add(String host) {
    execute("ip", "netns", "add", prefix + host).succeeded();
    hosts.add(host);
    ip(hosts.get(0), "link add " + host + " type veth peer name eth0 netns " + prefix + host);
    ip(hosts.get(0), "link set " + host + " master eth0 up");
    raise(host);
  }

  String address(String host) {
    return "192.0.2." + (hosts.indexOf(host) + 1);
  }

  /** The lines of a hosts file. */
  List<String> names() {
    return hosts.stream().map(host -> address(host) + " " + host).toList();
  }

  List<String> on(String host, Object... command) {
    return Launch.words("ip", "netns", "exec", prefix + host, List.of(command));
  }

  /** Makes a host's port reachable only under another number, as a router in front of it would. */
  void translate(String host, int outerPort, int innerPort) {
    nft(
        host,
        """
        table ip translation {
          chain before { type filter hook prerouting priority -300; tcp dport %2$d drop; }
          chain forward { type nat hook prerouting priority -100; tcp dport %1$d redirect to :%2$d; }
        }"""
            .formatted(outerPort, innerPort));
  }

  /** Drops every packet to and from a host, without a word to either side. */
  void cut(String host) {
    nft(
        host,
        """
        table ip cut {
          chain in { type filter hook input priority 0; iifname eth0 drop; }
          chain out { type filter hook output priority 0; oifname eth0 drop; }
        }""");
  }

  void heal(String host) {
    nft(host, "delete table ip cut");
  }

  @Override
  public void close() {
    List<Output> removals =
        hosts.stream().map(host -> execute("ip", "netns", "delete", prefix + host)).toList();
    removals.forEach(Output::succeeded);
  }

  private void raise(String host) {
    ip(host, "address add " + address(host) + "/24 dev eth0");
    ip(host, "link set eth0 up");
    ip(host, "link set lo up");
  }

  private void ip(String host, String words) {
    execute("ip", "-n", prefix + host, List.of(words.split(" "))).succeeded();
  }

  private void nft(String host, String rules) {
    execute(on(host, "nft", rules)).succeeded();
  }

  private static Output execute(Object... command) {
    return new Launch(Launch.CHECKOUT, Map.of(), Launch.words(command)).finish();
  }
}
