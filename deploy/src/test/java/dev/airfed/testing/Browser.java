package dev.airfed.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Headless Chromium, through the few WebDriver commands that tests need. It resolves no name. */
public final class Browser implements AutoCloseable {
  private static final List<String> FLAGS =
      List.of(
          "--headless",
          "--disable-gpu",
          "--disable-quic",
          "--no-first-run",
          "--disable-background-networking",
          "--disable-component-update",
          "--disable-sync",
          "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");

  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Launch driver;
  private final String session;

  /** Starts it with a fresh profile in that folder. */
  public Browser(Path profile) {
    int port = Launch.freePort();
    String root = "http://127.0.0.1:" + port;
    driver = new Launch(Launch.CHECKOUT, Map.of(), List.of("chromedriver", "--port=" + port));
    try {
      await()
          .atMost(Launch.DEADLINE)
          .ignoreException(UncheckedIOException.class)
          .until(() -> send(request(root + "/status")).isJsonObject());
      JsonObject made = post(root + "/session", capabilities(profile)).getAsJsonObject();
      session = root + "/session/" + made.get("sessionId").getAsString();
    } catch (RuntimeException | AssertionError e) {
      driver.close();
      throw e;
    }
  }

  private static Map<String, ?> capabilities(Path profile) {
    List<String> flags = new ArrayList<>(FLAGS);
    flags.add("--user-data-dir=" + profile);
    if (System.getProperty("user.name").equals("root")) {
      flags.add("--no-sandbox");
    }
    Map<String, ?> wanted =
        Map.of(
            "goog:chromeOptions", Map.of("args", flags),
            "goog:loggingPrefs", Map.of("browser", "SEVERE"));
    return Map.of("capabilities", Map.of("alwaysMatch", wanted));
  }

  /** Loads a page on a screen of that width. */
  public void open(String url, int width) {
    Map<String, ?> screen =
        Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false);
    post(
        session + "/goog/cdp/execute",
        Map.of("cmd", "Emulation.setDeviceMetricsOverride", "params", screen));
    post(session + "/url", Map.of("url", url));
  }

  public void setOffline(boolean offline) {
    Map<String, ?> conditions = Map.of("offline", offline, "latency", 0, "throughput", -1);
    post(session + "/chromium/network_conditions", Map.of("network_conditions", conditions));
  }

  /** Runs a function's body in the page, and gives what it returns. */
  public JsonElement evaluate(String script) {
    return post(session + "/execute/sync", Map.of("script", script, "args", List.of()));
  }

  /** Those since the last call. */
  public List<String> consoleErrors() {
    return post(session + "/se/log", Map.of("type", "browser")).getAsJsonArray().asList().stream()
        .map(JsonElement::toString)
        .toList();
  }

  @Override
  public void close() {
    try (driver) {
      send(request(session).DELETE());
    }
  }

  private JsonElement post(String url, Map<String, ?> body) {
    return send(request(url).POST(HttpRequest.BodyPublishers.ofString(new Gson().toJson(body))));
  }

  private static HttpRequest.Builder request(String url) {
    return HttpRequest.newBuilder(URI.create(url)).timeout(Launch.DEADLINE);
  }

  private JsonElement send(HttpRequest.Builder request) {
    try {
      HttpResponse<String> reply =
          client.send(request.build(), HttpResponse.BodyHandlers.ofString());
      assertThat(reply.statusCode()).as(reply.body()).isEqualTo(200);
      return JsonParser.parseString(reply.body()).getAsJsonObject().get("value");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AssertionError(e);
    }
  }
}
