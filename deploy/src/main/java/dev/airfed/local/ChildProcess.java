package dev.airfed.local;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.airfed.actor.Pools;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/** The supervisor's handle on one child JVM. */
final class ChildProcess {
  /** The JVM prints this for the Vector API, and has no flag against it. */
  private static final String INCUBATOR_WARNING = "WARNING: Using incubator modules";

  private static final Duration GRACE = Duration.ofSeconds(5);

  /** Thaws its victim when its input ends, and so even if the supervisor is killed meanwhile. */
  private static final String FREEZE_SCRIPT =
      "trap '' INT TERM HUP; kill -STOP \"$1\"; echo; read -r _; kill -CONT \"$1\"";

  private final Process process;
  private final PrintStream orders;
  private final List<Process> freezers = new CopyOnWriteArrayList<>();

  /**
   * Starts a {@link Child} with this JVM's own options.
   *
   * @param exited gets the exit code, after {@code lines} has had all that the child said
   */
  ChildProcess(List<String> arguments, Consumer<Line> lines, IntConsumer exited) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    if (Runtime.version().feature() >= 24) {
      // Or else the JVM warns of Pekko's use of sun.misc.Unsafe.
      command.add("--sun-misc-unsafe-memory-access=allow");
    }
    command.add("-D" + Verbosity.PROPERTY + "=" + System.getProperty(Verbosity.PROPERTY, "off"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Child.class.getName()));
    command.addAll(arguments);
    process = start(new ProcessBuilder(command).redirectErrorStream(true));
    orders = new PrintStream(process.getOutputStream(), true, UTF_8);
    Pools.daemon(
            "child-" + arguments.get(0),
            () -> {
              Line.readAll(process.getInputStream(), text -> hear(text, lines));
              exited.accept(process.onExit().join().exitValue());
            })
        .start();
  }

  private static void hear(String text, Consumer<Line> lines) {
    if (text.startsWith(Line.PREFIX)) {
      Line.decode(text).ifPresent(lines);
    } else if (!text.startsWith(INCUBATOR_WARNING) && !text.startsWith("Picked up ")) {
      lines.accept(new Line.Notice(text));
    }
  }

  long pid() {
    return process.pid();
  }

  void tell(Line line) {
    orders.println(line.encode());
  }

  /** As {@code kill -9}. It returns when the process is gone. */
  void kill() {
    process.toHandle().destroyForcibly();
    process.onExit().join();
  }

  /** Stops the process for a time. It returns when the process has been stopped. */
  void freeze(Duration duration) {
    Process freezer =
        start(new ProcessBuilder("sh", "-c", FREEZE_SCRIPT, "sh", Long.toString(pid())));
    freezers.add(freezer);
    try {
      freezer.getInputStream().read();
    } catch (IOException e) {
      throw new UncheckedIOException("cannot freeze a node: " + e.getMessage(), e);
    }
    Pools.after(duration, () -> thaw(freezer));
  }

  /** Asks the child to leave. */
  void release() {
    freezers.forEach(ChildProcess::thaw);
    orders.close();
  }

  /** Waits for a released child, and kills it if it takes too long. */
  void awaitExit() {
    process.onExit().completeOnTimeout(process, GRACE.toSeconds(), TimeUnit.SECONDS).join();
    kill();
  }

  private static void thaw(Process freezer) {
    new PrintStream(freezer.getOutputStream(), true, UTF_8).close();
  }

  private static Process start(ProcessBuilder builder) {
    try {
      return builder.start();
    } catch (IOException e) {
      throw new UncheckedIOException("cannot start a process: " + e.getMessage(), e);
    }
  }
}
