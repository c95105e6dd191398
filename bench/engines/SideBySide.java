import dev.airfed.data.DataFolder;
import dev.airfed.data.Dataset;
import dev.airfed.data.DownloadProgress;
import dev.airfed.data.Samples;
import dev.airfed.engine.Engine;
import dev.airfed.engine.Network;
import dev.airfed.engine.Sgd;
import dev.airfed.model.ModelSpec;
import dev.airfed.random.RandomStream;
import dev.airfed.scenario.Scenario;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Trains the same model on each engine and on PyTorch in turn, five times over, and prints each
 * one's best samples a second of CPU time. Taking turns lets all three meet the same machine.
 */
final class SideBySide {
  private static final int RUNS = 5;

  /** Arguments: Python, the PyTorch script, then any number of MODEL[:BATCH]. */
  public static void main(String[] arguments) throws Exception {
    List<String> all = List.of(arguments);
    String set = System.getenv("AIRFED_DATA_DIR") == null ? "digits" : "mnist";
    DataFolder folder = DataFolder.open(DataFolder.defaultPath());
    Samples samples =
        Dataset.load(Scenario.of("data.set=" + set).data(), 1, 1, folder, DownloadProgress.SILENT)
            .train();
    System.out.printf("Samples a second on %s, best of %d%n", set, RUNS);
    System.out.println(
        "model      batch   vector     dl4j  PyTorch  vector/PyTorch  vector/dl4j  vector testing");
    for (String job : all.size() > 2 ? all.subList(2, all.size()) : List.of("paper-cnn", "mlp")) {
      String[] parts = (job + ":64").split(":");
      compare(parts[0], Integer.parseInt(parts[1]), samples, all.subList(0, 2));
    }
  }

  private static void compare(String model, int batch, Samples samples, List<String> python)
      throws IOException, InterruptedException {
    int count = Math.min(samples.size(), model.equals("paper-cnn") ? 1920 : 38_400);
    Runner vector = new Runner(model, "vector", samples, batch);
    Runner dl4j = new Runner(model, "dl4j", samples, batch);
    double[] best = new double[4];
    for (int run = 0; run < RUNS; run++) {
      best[0] = Math.max(best[0], Math.max(vector.training(count), vector.training(count)));
      best[1] = Math.max(best[1], dl4j.training(count / 30));
      best[2] = Math.max(best[2], pytorch(python, model, batch, count));
      best[3] = Math.max(best[3], vector.testing(count));
    }
    System.out.printf(
        "%-10s %5d %8.0f %8.0f %8.0f %15.2f %12.1f %15.0f%n",
        model, batch, best[0], best[1], best[2], best[0] / best[2], best[0] / best[1], best[3]);
  }

  /** Two timed passes, as the vector engine has. NaN where PyTorch is not installed. */
  private static double pytorch(List<String> python, String model, int batch, int count)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(python.get(0), python.get(1), "--passes=2", "--model=" + model);
    builder.command().addAll(List.of("--batch=" + batch, "--samples=" + count));
    Process process = builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String rate = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return process.waitFor() == 0 ? Double.parseDouble(rate) : Double.NaN;
  }

  /** Times whole calls of an engine, so reading samples and copying parameters count too. */
  private static final class Runner {
    private final Samples samples;
    private final Sgd sgd;
    private final Engine engine;
    private final float[] first;

    Runner(String model, String engineName, Samples samples, int batch) {
      this.samples = samples;
      sgd = Sgd.plain(0.01, batch);
      ModelSpec spec = ModelSpec.preset(model).orElseThrow();
      Network network = Network.of(spec, engineName, samples.shape(), 10);
      engine = network.newEngine();
      first = network.firstParameters(1);
    }

    double training(int count) {
      RandomStream random = RandomStream.of(1, "bench");
      List<int[]> epochs = List.of(random.shuffle(IntStream.range(0, count).toArray()));
      return rate(count, parameters -> engine.train(parameters, samples, epochs, sgd, random));
    }

    double testing(int count) {
      return rate(count, parameters -> engine.test(parameters, samples, 0, count));
    }

    private double rate(int count, Consumer<float[]> call) {
      float[] parameters = first.clone();
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      call.accept(parameters);
      return count * 1e9 / (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
    }
  }
}
