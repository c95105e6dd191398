package dev.airfed.transfer;

import dev.airfed.actor.Environment;
import dev.airfed.protocol.Manifest;
import dev.airfed.protocol.ToDepot;
import dev.airfed.protocol.ToFetch;
import java.util.Arrays;
import java.util.HashMap;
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
 * Serves a node's parcels and fetches those of others. It holds one parcel a shelf and remembers
 * nothing of its readers, so its memory is bounded and a repeated request does no harm.
 */
public final class Depot extends AbstractBehavior<ToDepot> {
  /** Messages to the children of an actor of this name take Pekko's large-message stream. */
  private static final String NAME = "depot";

  record Publish(Parcel parcel) implements ToDepot.Local {}

  /**
   * Fetches a parcel and unpacks it.
   *
   * @param done gets the value, or nothing if it could not be had whole; runs on any thread
   */
  public record Get<T>(Manifest manifest, Class<T> type, int maxBytes, Consumer<Optional<T>> done)
      implements ToDepot.Local {}

  public static ActorRef<ToDepot> spawn(ActorContext<?> parent, Environment environment) {
    return environment.spawn(
        parent, Behaviors.<ToDepot>setup(context -> new Depot(context, environment)), NAME);
  }

  private final Environment environment;
  private final Map<String, Parcel> shelves = new HashMap<>();

  private Depot(ActorContext<ToDepot> context, Environment environment) {
    super(context);
    this.environment = environment;
  }

  @Override
  public Receive<ToDepot> createReceive() {
    return newReceiveBuilder()
        .onMessage(Publish.class, this::onPublish)
        .onMessage(ToDepot.Request.class, this::onRequest)
        .onMessage(Get.class, this::onGet)
        .build();
  }

  private Behavior<ToDepot> onPublish(Publish publish) {
    shelves.put(publish.parcel().shelf(), publish.parcel());
    return this;
  }

  private Behavior<ToDepot> onRequest(ToDepot.Request request) {
    Parcel parcel = shelves.get(request.shelf());
    int from = request.offset();
    int length = request.length();
    if (parcel == null || parcel.version() != request.version()) {
      environment.send(request.replyTo(), new ToFetch.Gone());
    } else if (from >= 0
        && length >= 0
        && length <= Math.min(Environment.CHUNK_BYTES, parcel.bytes().length - from)) {
      byte[] bytes = Arrays.copyOfRange(parcel.bytes(), from, from + length);
      environment.send(request.replyTo(), new ToFetch.Chunk(from, request.attempt(), bytes));
    }
    return this;
  }

  private Behavior<ToDepot> onGet(Get<?> get) {
    if (get.manifest().length() > get.maxBytes()) {
      get.done().accept(Optional.empty());
    } else {
      environment.spawn(getContext(), Fetch.create(environment, get));
    }
    return this;
  }
}
