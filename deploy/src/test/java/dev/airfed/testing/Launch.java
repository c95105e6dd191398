package dev.airfed.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.airfed.actor.Pools;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** A real process, usually the launcher. Closing it kills it and all that it started. */
@SuppressWarnings("JdkObsolete") // Two threads share each StringBuffer.
public final class Launch implements AutoCloseable {
  public static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();
  public static final Path LAUNCHER = CHECKOUT.resolve("airfed");
  public static final Duration DEADLINE = Duration.ofMinutes(5);

  private final Process process;
  private final StringBuffer out = new StringBuffer();
  private final StringBuffer err = new StringBuffer();
  private final List<Thread> readers;
  private final Set<ProcessHandle> seen = ConcurrentHashMap.newKeySet();

  /** Starts any command in a folder, with more environment variables. */
  public Launch(Path folder, Map<String, String> environment, List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().putAll(environment);
    try {
      process = builder.start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    readers = List.of(copy(process.inputReader(UTF_8), out), copy(process.errorReader(UTF_8), err));
  }

  /** Starts the launcher in the checkout. See {@link #words} for the arguments. */
  public static Launch airfed(Object... arguments) {
    return airfedWith(Map.of(), arguments);
  }

  public static Launch airfedWith(Map<String, String> environment, Object... arguments) {
    return new Launch(CHECKOUT, environment, words(LAUNCHER, List.of(arguments)));
  }

  /** Runs the launcher to its end. */
  public static Output run(Object... arguments) {
    return airfed(arguments).finish();
  }

  /** Each argument as one word, and each list among them as its elements. */
  public static List<String> words(Object... arguments) {
    return Stream.of(arguments)
        .flatMap(
            argument ->
                argument instanceof List<?> list
                    ? words(list.toArray()).stream()
                    : Stream.of(argument.toString()))
        .toList();
  }

  /** {@code --set} before each setting. */
  public static List<String> set(String... settings) {
    return Stream.of(settings).flatMap(setting -> Stream.of("--set", setting)).toList();
  }

  public static int freePort() {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public ProcessHandle handle() {
    return process.toHandle();
  }

  /** Its descendants, including those that an earlier call saw and that it has since orphaned. */
  public Set<ProcessHandle> family() {
    process.descendants().forEach(seen::add);
    return Set.copyOf(seen);
  }

  public String err() {
    return err.toString();
  }

  /** Waits until standard error has this text. */
  public Launch awaitErr(String text) {
    await()
        .atMost(DEADLINE)
        .pollInterval(Duration.ofMillis(10))
        .until(() -> err().contains(text) || !readers.get(1).isAlive());
    assertThat(err()).contains(text);
    return this;
  }

  /** Waits for the process to end. */
  public Output finish() {
    try {
      await().atMost(DEADLINE).until(() -> readers.stream().noneMatch(Thread::isAlive));
      return new Output(process.onExit().join().exitValue(), out.toString(), err());
    } catch (RuntimeException e) {
      throw new AssertionError("the process did not end, and said:\n" + err(), e);
    } finally {
      close();
    }
  }

  @Override
  public void close() {
    Set<ProcessHandle> family = family();
    handle().destroyForcibly();
    family.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }

  private static Thread copy(BufferedReader reader, StringBuffer into) {
    Thread thread =
        Pools.daemon("output", () -> reader.lines().forEach(line -> into.append(line + "\n")));
    thread.start();
    return thread;
  }
}
