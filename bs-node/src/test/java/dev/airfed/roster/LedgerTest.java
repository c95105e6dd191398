package dev.airfed.roster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.airfed.protocol.Delivery;
import dev.airfed.protocol.Lease;
import dev.airfed.protocol.NodeId;
import dev.airfed.protocol.Outcome;
import dev.airfed.protocol.Task;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class LedgerTest {
  private static final NodeId FIRST = new NodeId("a", 1);
  private static final NodeId SECOND = new NodeId("a", 2);

  private final Ledger ledger = new Ledger(List.of(new Task.Slice(0, 1), new Task.Slice(1, 2)));

  private static List<Delivery.Receipt> receipts(List<Lease> leases) {
    return leases.stream()
        .map(lease -> new Delivery.Receipt(lease.index(), lease.serial(), new Outcome.Diverged()))
        .toList();
  }

  @Test
  void aRevokedLeaseIsWorthNothingEvenToTheSameMachine() {
    List<Lease> stale = ledger.lease(FIRST, 2);
    ledger.revoke(FIRST, true);
    List<Lease> current = ledger.lease(SECOND, 2);

    assertThat(ledger.accept(FIRST, receipts(stale))).isFalse();
    assertThat(ledger.accept(SECOND, receipts(List.of(current.get(0), stale.get(1))))).isFalse();
    assertThat(ledger.entries()).allMatch(Optional::isEmpty);
    assertThat(ledger.accept(SECOND, receipts(current))).isTrue();
    assertThat(ledger.settled()).isTrue();
  }

  @Test
  void nothingIsCountedTwice() {
    Lease lease = ledger.lease(FIRST, 1).get(0);

    assertThat(ledger.accept(FIRST, receipts(List.of(lease, lease)))).isFalse();
    assertThat(ledger.accept(FIRST, receipts(List.of(lease)))).isTrue();
    assertThat(ledger.accept(FIRST, receipts(List.of(lease)))).isFalse();
  }
}
