package dev.airfed.roster;

import dev.airfed.actor.Environment;
import dev.airfed.protocol.Job;
import dev.airfed.protocol.Manifest;
import dev.airfed.protocol.Message;
import dev.airfed.protocol.NodeId;
import dev.airfed.protocol.Survey;
import dev.airfed.protocol.ToDepot;
import dev.airfed.protocol.ToHost;
import dev.airfed.protocol.ToRoster;
import dev.airfed.record.Journal;
import dev.airfed.transfer.Depot;
import dev.airfed.transfer.Parcel;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;

/**
 * The device nodes of a run. It welcomes them, refuses those that could change the result, keeps
 * each told of the current job, and tells that job's dispatcher who is there.
 */
public final class Roster extends AbstractBehavior<ToRoster> {
  private static final int FAREWELL_TICKS = Environment.ticksIn(Duration.ofSeconds(3));
  private static final int MOST_NODES = 10_000;
  private static final int MAX_SURVEY_BYTES = 1 << 30;

  /**
   * On what terms nodes take part.
   *
   * @param dataDigest that of the rounds so far; without one, the first node to be ready sets it
   * @param quorum how many nodes must be ready before {@code surveyed} is called, once
   */
  public record Terms(
      long epoch,
      Parcel briefing,
      Optional<String> dataDigest,
      int quorum,
      Consumer<Survey> surveyed) {}

  /** That incarnation can no longer be counted on. */
  public record Lost(long incarnation, String cause) implements ToRoster.Local {}

  /** Tells all nodes that the run is over, and runs {@code done} when they have left. */
  public record Close(Optional<String> failure, Runnable done) implements ToRoster.Local {}

  record Announce(Job job) implements ToRoster.Local {}

  private record Surveyed(Optional<Survey> survey) implements ToRoster.Local {}

  private record Tick() implements ToRoster.Local {}

  public static Behavior<ToRoster> create(
      Environment environment, ActorRef<ToDepot> depot, Journal journal, Terms terms) {
    return Environment.ticking(
        new Tick(), context -> new Roster(context, environment, depot, journal, terms));
  }

  private final Environment environment;
  private final ActorRef<ToDepot> depot;
  private final Journal journal;
  private final Terms terms;
  private final Manifest briefing;
  private final Map<NodeId, ToRoster.Hello> members = new LinkedHashMap<>();
  private final Map<NodeId, Integer> ready = new LinkedHashMap<>();

  /** The latest to have gone, whose late greetings must not bring them back. */
  private final Deque<Long> departed = new ArrayDeque<>();

  private Optional<String> dataDigest;
  private boolean surveyAsked;
  private Optional<Job> job = Optional.empty();
  private Optional<Close> closing = Optional.empty();
  private int closingTicks;

  private Roster(
      ActorContext<ToRoster> context,
      Environment environment,
      ActorRef<ToDepot> depot,
      Journal journal,
      Terms terms) {
    super(context);
    this.environment = environment;
    this.depot = depot;
    this.journal = journal;
    this.terms = terms;
    briefing = terms.briefing().publish(depot);
    dataDigest = terms.dataDigest();
  }

  @Override
  public Receive<ToRoster> createReceive() {
    return newReceiveBuilder()
        .onMessage(ToRoster.Hello.class, this::onHello)
        .onMessage(ToRoster.Status.class, this::onStatus)
        .onMessage(Surveyed.class, this::onSurveyed)
        .onMessage(Announce.class, this::onAnnounce)
        .onMessage(Lost.class, lost -> onGone(lost.incarnation(), lost.cause()))
        .onMessage(ToRoster.Goodbye.class, bye -> onGone(bye.node().incarnation(), bye.reason()))
        .onMessage(Close.class, this::onClose)
        .onMessage(Tick.class, tick -> onTick())
        .build();
  }

  private Behavior<ToRoster> onHello(ToRoster.Hello hello) {
    if (hello.protocolVersion() != Message.PROTOCOL_VERSION) {
      refuse(
          hello,
          "it speaks protocol version %d and the base station version %d"
              .formatted(hello.protocolVersion(), Message.PROTOCOL_VERSION));
    } else if (departed.contains(hello.node().incarnation())) {
      environment.send(hello.host(), new ToHost.Dismissal());
    } else if (members.size() < MOST_NODES && hello.threads() > 0) {
      members.put(hello.node(), hello);
      environment.send(hello.host(), new ToHost.Welcome(terms.epoch(), briefing));
    }
    return this;
  }

  private Behavior<ToRoster> onStatus(ToRoster.Status status) {
    ToRoster.Hello member = members.get(status.node());
    if (member == null || status.epoch() != terms.epoch()) {
      environment.send(status.host(), new ToHost.Dismissal());
      return this;
    }
    status.readiness().ifPresent(readiness -> admit(member, readiness));
    if (members.containsKey(status.node())) {
      tellAgenda(member);
    }
    return this;
  }

  private Behavior<ToRoster> onSurveyed(Surveyed surveyed) {
    surveyAsked = surveyed.survey().isPresent();
    surveyed.survey().ifPresent(terms.surveyed());
    return this;
  }

  private Behavior<ToRoster> onAnnounce(Announce announce) {
    job = Optional.of(announce.job());
    tellCrew();
    members.values().forEach(this::tellAgenda);
    return this;
  }

  private Behavior<ToRoster> onGone(long incarnation, String cause) {
    members.keySet().stream()
        .filter(node -> node.incarnation() == incarnation)
        .findAny()
        .ifPresent(node -> lose(node, cause));
    return stopIfClosed();
  }

  private Behavior<ToRoster> onClose(Close close) {
    closing = Optional.of(close);
    return onTick();
  }

  private Behavior<ToRoster> onTick() {
    if (closing.isPresent()) {
      closingTicks++;
      ToHost.Farewell farewell = new ToHost.Farewell(closing.get().failure());
      members.values().forEach(member -> environment.send(member.host(), farewell));
    }
    return stopIfClosed();
  }

  private Behavior<ToRoster> stopIfClosed() {
    if (closing.isPresent() && (members.isEmpty() || closingTicks > FAREWELL_TICKS)) {
      closing.get().done().run();
      return Behaviors.stopped();
    }
    return this;
  }

  private void admit(ToRoster.Hello member, ToRoster.Readiness readiness) {
    if (!surveyAsked && ready.isEmpty()) {
      dataDigest = terms.dataDigest(); // Whoever set it has left, and nothing rests on it.
    }
    String wanted = dataDigest.orElse(readiness.dataDigest());
    dataDigest = Optional.of(wanted);
    if (!wanted.equals(readiness.dataDigest())) {
      refuse(
          member,
          "its data has the digest %.12s and the run's %.12s"
              .formatted(readiness.dataDigest(), wanted));
      return;
    }
    if (ready.put(member.node(), member.threads()) == null) {
      journal.event(
          "join",
          round(),
          Map.of("node", member.node().name(), "pid", member.pid(), "threads", member.threads()));
      tellCrew();
    }
    if (!surveyAsked && ready.size() >= terms.quorum()) {
      surveyAsked = true;
      ActorRef<ToRoster> self = getContext().getSelf();
      depot.tell(
          new Depot.Get<>(
              readiness.survey(),
              Survey.class,
              MAX_SURVEY_BYTES,
              got -> self.tell(new Surveyed(got))));
    }
  }

  private void refuse(ToRoster.Hello hello, String why) {
    String reason = "node " + hello.node().name() + " is refused: " + why;
    environment.send(hello.host(), new ToHost.Refusal(reason));
    if (!departed.contains(hello.node().incarnation())) {
      forget(hello.node());
      journal.event("refusal", round(), Map.of("node", hello.node().name(), "cause", why));
      journal.notice(reason);
    }
  }

  private void lose(NodeId node, String cause) {
    boolean worked = ready.containsKey(node);
    forget(node);
    if (closing.isEmpty()) {
      journal.event("loss", round(), Map.of("node", node.name(), "cause", cause));
      String waiting = worked && ready.isEmpty() ? "; waiting for a device node" : "";
      journal.notice("node " + node.name() + " is gone: " + cause + waiting);
      tellCrew();
    }
  }

  private void forget(NodeId node) {
    members.remove(node);
    ready.remove(node);
    departed.addFirst(node.incarnation());
    if (departed.size() > MOST_NODES) {
      departed.removeLast();
    }
  }

  private void tellAgenda(ToRoster.Hello member) {
    environment.send(member.host(), new ToHost.Agenda(terms.epoch(), job));
  }

  private void tellCrew() {
    job.ifPresent(now -> now.dispatcher().tell(new Dispatcher.Crew(new LinkedHashMap<>(ready))));
  }

  private int round() {
    return job.map(Job::round).orElse(0);
  }
}
