package dev.airfed.scenario;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigOrigin;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValueFactory;
import dev.airfed.input.BadInputException;
import dev.airfed.input.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Turns a scenario file and {@code --set} arguments into one resolved tree with absolute paths. */
final class ScenarioSource {
  /** Starts the origin of a value that stands in no file. */
  static final String NO_FILE = "\0";

  private static final long MAX_BYTES = 32L << 20;
  private static final int MAX_INCLUDES = 100;
  private static final String MODEL = "learning.model";
  private static final List<String> PATH_KEYS =
      List.of(
          "cell.channel-file",
          "data.train",
          "data.test",
          "data.train-labels",
          "data.test-labels",
          "learning.first-weights",
          MODEL);

  private int filesRead;

  private ScenarioSource() {}

  static Config read(Optional<Path> file, List<String> settings, Config defaults) {
    try {
      Config given = file.map(new ScenarioSource()::parse).orElseGet(ConfigFactory::empty);
      for (String setting : settings) {
        given = parseSetting(setting).withFallback(given);
      }
      Config resolved = given.withFallback(defaults).resolve();
      KnownKeys.require(resolved, defaults, "");
      return withAbsolutePaths(resolved);
    } catch (ConfigException e) {
      throw unreadable(e);
    } catch (StackOverflowError e) {
      throw new BadInputException(
          file.map(Path::toString).orElse("--set") + ": blocks or lists are nested too deeply", e);
    }
  }

  /** Parses HOCON that stands in no file, and so may include none. */
  static Config parseText(String text, String origin) {
    try {
      return ConfigFactory.parseString(
          text,
          options(
              NO_FILE + origin,
              name -> {
                throw new BadInputException(origin + ": only a scenario file may include files");
              }));
    } catch (ConfigException e) {
      throw unreadable(e);
    }
  }

  static BadInputException unreadable(ConfigException cause) {
    return new BadInputException(String.valueOf(cause.getMessage()).replace(NO_FILE, ""), cause);
  }

  private Config parse(Path file) {
    if (++filesRead > MAX_INCLUDES) {
      throw new BadInputException(
          file + ": more than " + MAX_INCLUDES + " files are included; do two include each other?");
    }
    String text = TextFile.read(file, MAX_BYTES).replace("\r\n", "\n").replace('\r', '\n');
    return ConfigFactory.parseString(text, options(file.toString(), name -> include(file, name)));
  }

  private ConfigObject include(Path from, String name) {
    Path file = from.resolveSibling(name);
    Path withSuffix = from.resolveSibling(name + ".conf");
    return parse(!Files.exists(file) && Files.exists(withSuffix) ? withSuffix : file).root();
  }

  private static ConfigParseOptions options(String origin, Function<String, ConfigObject> files) {
    return ConfigParseOptions.defaults()
        .setOriginDescription(origin)
        .setIncluder(new FilesOnly(origin.replace(NO_FILE, ""), files));
  }

  /** A value that is not HOCON, such as a path with a colon in it, is taken as it was typed. */
  private static Config parseSetting(String setting) {
    String[] parts = setting.split("=", 2);
    if (parts.length < 2 || parts[0].isBlank() || parts[1].isBlank()) {
      throw new BadInputException("--set " + setting + " must have the form KEY=VALUE");
    }
    String key = parts[0].strip();
    String value = parts[1].strip();
    boolean structured = "[{\"".indexOf(value.charAt(0)) >= 0;
    boolean plain = value.matches("[\\w.-]+|[\\d.]+[eE]\\+\\d+");
    return parseText(
        key + " = " + (structured || plain ? value : ConfigUtil.quoteString(value)), "--set");
  }

  private static Config withAbsolutePaths(Config config) {
    Config result = config;
    for (String key : PATH_KEYS) {
      if (config.hasPath(key)
          && config.getValue(key).unwrapped() instanceof String text
          && isPath(key, text)) {
        ConfigOrigin origin = config.getValue(key).origin();
        Path path = absolute(new Section(config, "").path(key), origin);
        result =
            result.withValue(
                key, ConfigValueFactory.fromAnyRef(path.toString()).withOrigin(origin));
      }
    }
    return result;
  }

  private static boolean isPath(String key, String text) {
    return key.equals(MODEL) ? ModelChoice.namesFile(text) : !text.equalsIgnoreCase("none");
  }

  private static Path absolute(Path path, ConfigOrigin origin) {
    if (path.startsWith("~")) {
      return Path.of(System.getProperty("user.home") + path.toString().substring(1));
    }
    String source = origin.withLineNumber(-1).description();
    Path located = source.startsWith(NO_FILE) ? path : Path.of(source).resolveSibling(path);
    return located.toAbsolutePath().normalize();
  }
}
