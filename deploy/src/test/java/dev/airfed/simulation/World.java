package dev.airfed.simulation;

import static org.awaitility.Awaitility.await;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import dev.airfed.random.RandomStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.apache.pekko.actor.AbstractScheduler;
import org.apache.pekko.actor.Cancellable;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.dispatch.DispatcherPrerequisites;
import org.apache.pekko.dispatch.ExecutorServiceConfigurator;
import org.apache.pekko.dispatch.ExecutorServiceFactory;
import org.apache.pekko.event.LoggingAdapter;
import scala.concurrent.ExecutionContext;
import scala.concurrent.duration.FiniteDuration;

/**
 * An actor system with one thread, the test's, and a clock of its own. Which mailbox runs next is
 * drawn from a seed, and time jumps to the next timer when none can, so a seed replays a failure.
 */
public final class World {
  private static final List<Runnable> runnable = new ArrayList<>();
  private static final Queue<Timer> timers =
      new PriorityQueue<>(
          Comparator.comparingLong(Timer::dueNanos).thenComparingLong(Timer::serial));
  private static long nowNanos;
  private static long serials;

  private record Timer(long dueNanos, long serial, Runnable action) {}

  /** Something to do with the context of the actor that is the parent of all others. */
  private interface Errand extends Consumer<ActorContext<?>> {}

  private static final ActorRef<Errand> PARENT = start();

  private World() {}

  private static ActorRef<Errand> start() {
    Config config =
        ConfigFactory.parseString(
            """
            pekko { daemonic = on, loglevel = OFF, stdout-loglevel = OFF, jvm-shutdown-hooks = off }
            pekko.coordinated-shutdown.run-by-jvm-shutdown-hook = off
            pekko.scheduler.implementation = "%s"
            seeded { type = Dispatcher, throughput = 1, executor = "%s" }
            """
                .formatted(Clock.class.getName(), Threads.class.getName()));
    Behavior<Errand> parent =
        Behaviors.receive(
            (context, errand) -> {
              errand.accept(context);
              return Behaviors.same();
            });
    return ActorSystem.create(parent, "world", config, DispatcherSelector.fromConfig("seeded"));
  }

  /** Starts an actor. It comes to life as the world runs. */
  static <T> ActorRef<T> spawn(Behavior<T> behavior) {
    CompletableFuture<ActorRef<T>> child = new CompletableFuture<>();
    PARENT.tell(
        context ->
            child.complete(context.spawnAnonymous(behavior, DispatcherSelector.sameAsParent())));
    await().pollInSameThread().pollDelay(Duration.ZERO).until(() -> settle(child));
    return child.join();
  }

  static void stop(ActorRef<?> actor) {
    PARENT.tell(context -> context.stop(actor));
  }

  static synchronized void after(Duration delay, Runnable action) {
    timers.add(new Timer(nowNanos + delay.toNanos(), serials++, action));
  }

  /** Runs until the condition holds, and says whether that was within the simulated time. */
  static boolean runUntil(BooleanSupplier condition, Duration limit, RandomStream order) {
    long end = nowNanos + limit.toNanos();
    while (!condition.getAsBoolean() && nowNanos < end) {
      Optional<Runnable> step = take(order).or(World::nextTimer);
      if (step.isEmpty()) {
        break;
      }
      step.get().run();
    }
    return condition.getAsBoolean();
  }

  /** Lets all that has been stopped die, and forgets its timers. */
  static void clear() {
    settle(new CompletableFuture<>());
    synchronized (World.class) {
      timers.clear();
    }
  }

  private static boolean settle(Future<?> goal) {
    RandomStream order = RandomStream.of(0, "settling");
    while (!goal.isDone()) {
      Optional<Runnable> step = take(order);
      if (step.isEmpty()) {
        return false;
      }
      step.get().run();
    }
    return true;
  }

  private static synchronized Optional<Runnable> take(RandomStream order) {
    return runnable.isEmpty()
        ? Optional.empty()
        : Optional.of(runnable.remove(order.below(runnable.size())));
  }

  private static synchronized Optional<Runnable> nextTimer() {
    Optional<Timer> next = Optional.ofNullable(timers.poll());
    next.ifPresent(timer -> nowNanos = timer.dueNanos());
    return next.map(Timer::action);
  }

  private static synchronized void submit(Runnable mailbox) {
    runnable.add(mailbox);
  }

  /** Pekko's scheduler, on the world's clock. */
  public static final class Clock extends AbstractScheduler {
    public Clock(Config config, LoggingAdapter log, ThreadFactory threads) {}

    @Override
    public Cancellable scheduleOnce(FiniteDuration delay, Runnable task, ExecutionContext context) {
      AtomicBoolean cancelled = new AtomicBoolean();
      after(
          Duration.ofNanos(delay.toNanos()),
          () -> {
            if (!cancelled.get()) {
              context.execute(task);
            }
          });
      return new Cancellable() {
        @Override
        public boolean cancel() {
          return !cancelled.getAndSet(true);
        }

        @Override
        public boolean isCancelled() {
          return cancelled.get();
        }
      };
    }

    @Override
    @SuppressWarnings("deprecation") // Still abstract.
    public Cancellable schedule(
        FiniteDuration first, FiniteDuration interval, Runnable task, ExecutionContext context) {
      return scheduleWithFixedDelay(first, interval, task, context);
    }

    @Override
    public double maxFrequency() {
      return 1000;
    }
  }

  /** Pekko's executor, which leaves the mailboxes for the world to run. */
  public static final class Threads extends ExecutorServiceConfigurator {
    public Threads(Config config, DispatcherPrerequisites prerequisites) {
      super(config, prerequisites);
    }

    @Override
    public ExecutorServiceFactory createExecutorServiceFactory(String id, ThreadFactory threads) {
      return () ->
          new ThreadPoolExecutor(0, 1, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>()) {
            @Override
            public void execute(Runnable mailbox) {
              World.submit(mailbox);
            }
          };
    }
  }
}
