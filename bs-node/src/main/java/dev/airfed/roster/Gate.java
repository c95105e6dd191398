package dev.airfed.roster;

import dev.airfed.protocol.Message;
import dev.airfed.protocol.ToRoster;
import java.util.HashSet;
import java.util.Set;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.apache.pekko.cluster.ClusterEvent;
import org.apache.pekko.cluster.Member;
import org.apache.pekko.cluster.typed.Cluster;
import org.apache.pekko.cluster.typed.Down;
import org.apache.pekko.cluster.typed.Subscribe;

/**
 * Where the cluster meets the {@link Roster}. A node gets through only as a member, so that the
 * failure detector watches it before it holds a lease. One that the base station cannot reach is
 * downed at once: losing a node by mistake costs only time.
 */
public final class Gate extends AbstractBehavior<ToRoster> {
  private record Change(ClusterEvent.ClusterDomainEvent event) implements ToRoster.Local {}

  public static Behavior<ToRoster> create(ActorRef<ToRoster> roster) {
    return Behaviors.setup(context -> new Gate(context, roster));
  }

  private final ActorRef<ToRoster> roster;
  private final Cluster cluster;
  private final Set<Long> members = new HashSet<>();

  private Gate(ActorContext<ToRoster> context, ActorRef<ToRoster> roster) {
    super(context);
    this.roster = roster;
    cluster = Cluster.get(context.getSystem());
    ActorRef<ClusterEvent.ClusterDomainEvent> changes =
        context.messageAdapter(ClusterEvent.ClusterDomainEvent.class, Change::new);
    cluster.subscriptions().tell(Subscribe.create(changes, ClusterEvent.ClusterDomainEvent.class));
  }

  @Override
  public Receive<ToRoster> createReceive() {
    return newReceiveBuilder()
        .onMessage(Change.class, change -> onChange(change.event()))
        .onMessage(ToRoster.Hello.class, this::isStranger, hello -> this)
        .onAnyMessage(this::pass)
        .build();
  }

  /** A node of another version passes, member or not, to be refused with the reason. */
  private boolean isStranger(ToRoster.Hello hello) {
    return hello.protocolVersion() == Message.PROTOCOL_VERSION
        && !members.contains(hello.node().incarnation());
  }

  private Behavior<ToRoster> pass(ToRoster message) {
    roster.tell(message);
    return this;
  }

  private Behavior<ToRoster> onChange(ClusterEvent.ClusterDomainEvent event) {
    if (event instanceof ClusterEvent.UnreachableMember unreachable) {
      cluster.manager().tell(new Down(unreachable.member().address()));
      lose(unreachable.member(), "it stopped answering");
    } else if (event instanceof ClusterEvent.MemberJoined
        || event instanceof ClusterEvent.MemberWeaklyUp
        || event instanceof ClusterEvent.MemberUp) {
      members.add(((ClusterEvent.MemberEvent) event).member().uniqueAddress().longUid());
    } else if (event instanceof ClusterEvent.MemberEvent leaving) {
      lose(leaving.member(), "it left the cluster");
    }
    return this;
  }

  private void lose(Member member, String cause) {
    long incarnation = member.uniqueAddress().longUid();
    members.remove(incarnation);
    roster.tell(new Roster.Lost(incarnation, cause));
  }
}
