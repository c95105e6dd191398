package dev.airfed.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.airfed.testing.Launch;
import dev.airfed.testing.Output;
import dev.airfed.testing.RunFiles;
import dev.airfed.testing.Small;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;

/** Runs a command in the test's own JVM, which is far quicker than the launcher. */
public final class InProcess {
  private InProcess() {}

  /** See {@link Launch#words} for the arguments. */
  public static synchronized Output run(Object... arguments) {
    PrintStream realOut = System.out;
    PrintStream realErr = System.err;
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    System.setOut(new PrintStream(out, true, UTF_8));
    System.setErr(new PrintStream(err, true, UTF_8));
    try {
      int exitCode = Main.execute(Launch.words(arguments).toArray(String[]::new));
      return new Output(exitCode, out.toString(UTF_8), err.toString(UTF_8));
    } finally {
      System.setOut(realOut);
      System.setErr(realErr);
    }
  }

  /** Runs the {@link Small} scenario, with more settings, into a folder. */
  public static RunFiles small(Path out, String... settings) {
    run("run", Small.options(settings), "--out", out).succeeded();
    return new RunFiles(out);
  }
}
