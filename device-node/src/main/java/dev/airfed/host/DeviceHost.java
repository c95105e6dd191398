package dev.airfed.host;

import dev.airfed.actor.Environment;
import dev.airfed.device.Workbench;
import dev.airfed.input.BadInputException;
import dev.airfed.protocol.Briefing;
import dev.airfed.protocol.Job;
import dev.airfed.protocol.Manifest;
import dev.airfed.protocol.Message;
import dev.airfed.protocol.NodeId;
import dev.airfed.protocol.ToDepot;
import dev.airfed.protocol.ToHost;
import dev.airfed.protocol.ToRoster;
import dev.airfed.protocol.ToShift;
import dev.airfed.transfer.Depot;
import dev.airfed.transfer.Parcel;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;

/**
 * One incarnation of a device node. It greets the base station, loads what the briefing asks for,
 * and then follows the agenda: for each job it fetches the model and starts a {@link Shift}.
 */
public final class DeviceHost extends AbstractBehavior<ToHost> {
  private static final int GREETING_TICKS = Environment.ticksIn(Duration.ofSeconds(15));
  private static final int SILENCE_TICKS = Environment.ticksIn(Duration.ofSeconds(8));

  /** New jobs are announced, so a node at work asks for the agenda only after this much silence. */
  private static final int REPORT_TICKS = Environment.ticksIn(Duration.ofSeconds(2));

  private static final int MAX_BRIEFING_BYTES = 128 << 20;

  /**
   * Who this node is and whom it serves.
   *
   * @param loader runs on the compute pool
   * @param ended called once, unless the environment is told of a failure instead
   */
  public record Setup(
      NodeId node,
      int threads,
      ActorRef<ToRoster> gate,
      Function<Briefing, Workbench> loader,
      Consumer<Ending> ended) {}

  private record Tick() implements ToHost.Local {}

  private record Loaded(Workbench workbench, Parcel survey) implements ToHost.Local {}

  private record Modelled(Manifest manifest, float[] model) implements ToHost.Local {}

  private record Missed(Manifest manifest) implements ToHost.Local {}

  public static Behavior<ToHost> create(Environment environment, Setup setup) {
    return environment.watched(
        Environment.ticking(new Tick(), context -> new DeviceHost(context, environment, setup)));
  }

  private final Environment environment;
  private final Setup setup;
  private final ActorRef<ToHost> self;
  private final ActorRef<ToDepot> depot;

  private int quietTicks;
  private Optional<ToHost.Welcome> welcome = Optional.empty();
  private Optional<Post> post = Optional.empty();
  private Optional<ToRoster.Readiness> readiness = Optional.empty();
  private Optional<Job> job = Optional.empty();
  private Optional<Modelled> model = Optional.empty();
  private Optional<ActorRef<ToShift>> shift = Optional.empty();

  private DeviceHost(ActorContext<ToHost> context, Environment environment, Setup setup) {
    super(context);
    this.environment = environment;
    this.setup = setup;
    self = context.getSelf();
    depot = Depot.spawn(context, environment);
    report();
  }

  @Override
  public Receive<ToHost> createReceive() {
    return newReceiveBuilder()
        .onMessage(ToHost.Welcome.class, this::onWelcome)
        .onMessage(Loaded.class, this::onLoaded)
        .onMessage(ToHost.Agenda.class, this::onAgenda)
        .onMessage(Modelled.class, this::onModelled)
        .onMessage(Missed.class, this::onMissed)
        .onMessage(Tick.class, tick -> onTick())
        .onMessage(ToHost.Farewell.class, this::onFarewell)
        .onMessage(ToHost.Refusal.class, refusal -> end(new Ending.Refused(refusal.reason())))
        .onMessage(ToHost.Dismissal.class, dismissal -> end(new Ending.Parted()))
        .build();
  }

  private Behavior<ToHost> onWelcome(ToHost.Welcome message) {
    if (welcome.isEmpty()) {
      welcome = Optional.of(message);
      quietTicks = 0;
      fetch(message.briefing(), Briefing.class, MAX_BRIEFING_BYTES, this::load);
    }
    return this;
  }

  private Behavior<ToHost> onLoaded(Loaded loaded) {
    Workbench workbench = loaded.workbench();
    post = Optional.of(new Post(setup.node(), setup.threads(), environment, depot, workbench));
    readiness =
        Optional.of(new ToRoster.Readiness(workbench.dataDigest(), loaded.survey().publish(depot)));
    report();
    return this;
  }

  private Behavior<ToHost> onAgenda(ToHost.Agenda agenda) {
    if (welcome.isPresent() && welcome.get().epoch() == agenda.epoch()) {
      quietTicks = 0;
      long current = job.map(Job::serial).orElse(-1L);
      agenda
          .job()
          .filter(next -> post.isPresent() && next.serial() > current)
          .ifPresent(this::take);
    }
    return this;
  }

  private Behavior<ToHost> onModelled(Modelled fetched) {
    if (needs(fetched.manifest())) {
      model = Optional.of(fetched);
      startShift(fetched.model());
    }
    return this;
  }

  /** A model that is still needed is asked for again with the next agenda. */
  private Behavior<ToHost> onMissed(Missed missed) {
    if (post.isEmpty()) {
      return end(new Ending.Parted());
    }
    if (needs(missed.manifest())) {
      job = Optional.empty();
    }
    return this;
  }

  private Behavior<ToHost> onTick() {
    if (++quietTicks > (welcome.isPresent() ? SILENCE_TICKS : GREETING_TICKS)) {
      return end(new Ending.Parted());
    }
    if (job.isEmpty() || quietTicks >= REPORT_TICKS) {
      report();
    }
    return this;
  }

  private Behavior<ToHost> onFarewell(ToHost.Farewell farewell) {
    environment.send(setup.gate(), new ToRoster.Goodbye(setup.node(), "the run is over"));
    return end(new Ending.RunOver(farewell.failure()));
  }

  private Behavior<ToHost> end(Ending ending) {
    setup.ended().accept(ending);
    return Behaviors.stopped();
  }

  private void report() {
    long pid = ProcessHandle.current().pid();
    environment.send(
        setup.gate(),
        welcome.isPresent()
            ? new ToRoster.Status(welcome.get().epoch(), setup.node(), readiness, self)
            : new ToRoster.Hello(
                Message.PROTOCOL_VERSION, setup.node(), pid, setup.threads(), self));
  }

  private void take(Job next) {
    shift.ifPresent(getContext()::stop);
    shift = Optional.empty();
    job = Optional.of(next);
    model = model.filter(held -> held.manifest().equals(next.model()));
    if (model.isPresent()) {
      startShift(model.get().model());
    } else {
      int bytes = Float.BYTES * post.orElseThrow().workbench().parameters() + 16;
      fetch(next.model(), float[].class, bytes, vector -> new Modelled(next.model(), vector));
    }
  }

  private boolean needs(Manifest manifest) {
    return shift.isEmpty() && job.isPresent() && job.get().model().equals(manifest);
  }

  private void startShift(float[] vector) {
    Behavior<ToShift> behavior = Shift.create(post.orElseThrow(), job.orElseThrow(), vector);
    shift = Optional.of(environment.spawn(getContext(), behavior));
  }

  /** {@code then} runs on the compute pool, which has just unpacked the value. */
  private <T> void fetch(Manifest manifest, Class<T> type, int maxBytes, Function<T, ToHost> then) {
    depot.tell(
        new Depot.Get<>(
            manifest,
            type,
            maxBytes,
            got -> self.tell(got.map(then).orElse(new Missed(manifest)))));
  }

  private Loaded load(Briefing briefing) {
    try {
      Workbench workbench = setup.loader().apply(briefing);
      return new Loaded(workbench, Parcel.pack("survey", 0, workbench.survey()));
    } catch (BadInputException e) {
      environment.send(
          setup.gate(), new ToRoster.Goodbye(setup.node(), String.valueOf(e.getMessage())));
      throw e;
    }
  }
}
