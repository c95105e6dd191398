package dev.airfed.cli;

import dev.airfed.local.Failure;
import dev.airfed.local.Interruption;
import dev.airfed.local.Runner;
import dev.airfed.record.FolderLock;
import dev.airfed.record.Progress;
import dev.airfed.record.RunFolder;
import dev.airfed.record.Summary;
import dev.airfed.scenario.Scenario;
import java.util.function.Function;

/** What {@code run}, {@code resume} and {@code bs} have in common: seeing a run to its end. */
final class Session {
  private Session() {}

  /** Does the rounds that are left in a folder that the caller owns, and prints the result. */
  static void attend(RunFolder folder, Scenario scenario, Function<Progress, Runner> runners) {
    String hint = "go on with: airfed resume " + folder.path();
    try (ConsoleProgress progress = new ConsoleProgress()) {
      Runner runner = runners.apply(progress);
      progress.expect(folder.summary().map(Summary::rounds).orElse(0), scenario.rounds());
      Interruption.guard(() -> interrupt(runner, progress, hint), runner::run);
    } catch (RuntimeException e) {
      throw explain(Failure.of(e), folder, hint);
    }
    printResult(folder);
  }

  private static void interrupt(Runner runner, ConsoleProgress progress, String hint) {
    runner.interrupt();
    progress.close();
    progress.notice("airfed: interrupted; " + hint);
  }

  private static Failure explain(Failure failure, RunFolder folder, String hint) {
    boolean diverged = folder.summary().filter(s -> s.status().equals("diverged")).isPresent();
    if (failure.exitCode() == Failure.BAD_INPUT || diverged) {
      return failure;
    }
    Failure resumable = new Failure(failure.exitCode(), failure.text() + "; " + hint);
    resumable.initCause(failure);
    return resumable;
  }

  /** Makes the folder, attends its run, and takes it away again if its input is refused. */
  static void begin(RunFolder folder, Scenario scenario, Function<Progress, Runner> runners) {
    FolderLock lock = folder.create(scenario);
    try (lock) {
      attend(folder, scenario, runners);
    } catch (Failure failure) {
      if (failure.exitCode() == Failure.BAD_INPUT) {
        folder.discardIfUnstarted();
      }
      throw failure;
    }
  }

  static void printResult(RunFolder folder) {
    Summary summary = folder.summary().orElseThrow();
    System.out.println("folder         " + folder.path());
    folder.dataCard().ifPresent(card -> System.out.println("data           " + card.name()));
    System.out.println("rounds         " + summary.rounds());
    System.out.println("test_accuracy  " + summary.testAccuracy());
    System.out.println("model_sha256   " + summary.modelSha256());
  }
}
