package dev.airfed.host;

import dev.airfed.actor.Environment;
import dev.airfed.device.Workbench;
import dev.airfed.protocol.Delivery;
import dev.airfed.protocol.Job;
import dev.airfed.protocol.Lease;
import dev.airfed.protocol.Manifest;
import dev.airfed.protocol.Task;
import dev.airfed.protocol.ToDispatcher;
import dev.airfed.protocol.ToShift;
import dev.airfed.scenario.LinkSettings;
import dev.airfed.tap.ChannelTap;
import dev.airfed.tap.PartialSum;
import dev.airfed.transfer.Parcel;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Receive;

/**
 * A node's share of one job. It asks for leases as threads come free, and delivers when the job has
 * run out of tasks, or when it has held finished work for so long that losing it would hurt.
 */
final class Shift extends AbstractBehavior<ToShift> {
  private static final int LONGEST_HOLD_TICKS = Environment.ticksIn(Duration.ofSeconds(60));
  private static final int MOST_HELD = 100_000;

  private record Tick() implements ToShift.Local {}

  private record Finished() implements ToShift.Local {}

  private record Packed(Parcel parcel, int receipts) implements ToShift.Local {}

  static Behavior<ToShift> create(Post post, Job job, float[] model) {
    return Environment.ticking(new Tick(), context -> new Shift(context, post, job, model));
  }

  private final Post post;
  private final Job job;
  private final float[] model;
  private final PartialSum sum;
  private final Optional<ActorRef<ChannelTap.Command>> tap;
  private final Queue<Lease> queued = new ArrayDeque<>();

  private int running;
  private int asks;
  private Optional<ToDispatcher.Ask> openAsk = Optional.empty();
  private boolean exhausted;

  private int held;
  private int heldTicks;
  private int deliveries;
  private boolean delivering;
  private Optional<ToDispatcher.Offer> openOffer = Optional.empty();

  private Shift(ActorContext<ToShift> context, Post post, Job job, float[] model) {
    super(context);
    this.post = post;
    this.job = job;
    this.model = model;
    Workbench workbench = post.workbench();
    sum = new PartialSum(model.length, workbench.scenario().link().kind() == LinkSettings.Kind.AIR);
    tap =
        job.broadcast()
            .map(broadcast -> new ChannelTap.Carrier(job.round(), model, broadcast))
            .map(carrier -> ChannelTap.create(post.environment(), workbench, carrier, sum))
            .map(behavior -> post.environment().spawn(context, behavior));
    advance();
  }

  @Override
  public Receive<ToShift> createReceive() {
    return newReceiveBuilder()
        .onMessage(ToShift.Grant.class, this::onGrant)
        .onMessage(Finished.class, finished -> onFinished())
        .onMessage(Packed.class, this::onPacked)
        .onMessage(ToShift.Taken.class, this::onTaken)
        .onMessage(Tick.class, tick -> onTick())
        .build();
  }

  private Behavior<ToShift> onGrant(ToShift.Grant grant) {
    if (openAsk.isPresent() && grant.serial() == asks) {
      openAsk = Optional.empty();
      queued.addAll(grant.leases());
      exhausted = grant.last();
      advance();
    }
    return this;
  }

  private Behavior<ToShift> onFinished() {
    running--;
    held++;
    advance();
    return this;
  }

  private Behavior<ToShift> onPacked(Packed packed) {
    held -= packed.receipts();
    Manifest delivery = packed.parcel().publish(post.depot());
    openOffer =
        Optional.of(
            new ToDispatcher.Offer(post.node(), deliveries, delivery, getContext().getSelf()));
    openOffer.ifPresent(this::send);
    return this;
  }

  private Behavior<ToShift> onTaken(ToShift.Taken taken) {
    if (openOffer.isPresent() && taken.serial() == deliveries) {
      openOffer = Optional.empty();
      delivering = false;
      advance();
    }
    return this;
  }

  /** An exhausted job is asked again, as another node's loss may have freed tasks. */
  private Behavior<ToShift> onTick() {
    heldTicks = held > 0 ? heldTicks + 1 : 0;
    openAsk.ifPresent(this::send);
    openOffer.ifPresent(this::send);
    exhausted = false;
    advance();
    return this;
  }

  private void advance() {
    while (running < post.threads() && !queued.isEmpty()) {
      start(queued.remove());
    }
    if (running < post.threads() && !exhausted && openAsk.isEmpty()) {
      int free = post.threads() - running;
      openAsk =
          Optional.of(new ToDispatcher.Ask(post.node(), ++asks, free, getContext().getSelf()));
      openAsk.ifPresent(this::send);
    }
    boolean due = (exhausted && running == 0) || heldTicks > LONGEST_HOLD_TICKS || held > MOST_HELD;
    if (due && held > 0 && !delivering) {
      deliver();
    }
  }

  private void start(Lease lease) {
    running++;
    ActorRef<ToShift> self = getContext().getSelf();
    if (lease.task() instanceof Task.Turn turn) {
      tap.orElseThrow().tell(new ChannelTap.Play(lease, turn, () -> self.tell(new Finished())));
    } else if (lease.task() instanceof Task.Slice slice) {
      post.environment().compute(self, () -> test(lease, slice));
    }
  }

  private Finished test(Lease lease, Task.Slice slice) {
    sum.add(lease, post.workbench().test(model, slice));
    return new Finished();
  }

  private void deliver() {
    delivering = true;
    heldTicks = 0;
    long version = (job.serial() << 24) + ++deliveries;
    post.environment().compute(getContext().getSelf(), () -> pack(version));
  }

  private Packed pack(long version) {
    Delivery delivery = sum.drain();
    return new Packed(Parcel.pack("delivery", version, delivery), delivery.receipts().size());
  }

  private void send(ToDispatcher message) {
    post.environment().send(job.dispatcher(), message);
  }
}
