package dev.airfed.scenario;

import com.typesafe.config.ConfigIncludeContext;
import com.typesafe.config.ConfigIncluder;
import com.typesafe.config.ConfigIncluderClasspath;
import com.typesafe.config.ConfigIncluderFile;
import com.typesafe.config.ConfigIncluderURL;
import com.typesafe.config.ConfigObject;
import dev.airfed.input.BadInputException;
import java.io.File;
import java.net.URL;
import java.nio.file.InvalidPathException;
import java.util.function.Function;

/** The {@code include} of a scenario: it reaches files, and never a URL or the class path. */
final class FilesOnly
    implements ConfigIncluder, ConfigIncluderFile, ConfigIncluderURL, ConfigIncluderClasspath {
  private final String origin;
  private final Function<String, ConfigObject> files;

  FilesOnly(String origin, Function<String, ConfigObject> files) {
    this.origin = origin;
    this.files = files;
  }

  @Override
  public ConfigIncluder withFallback(ConfigIncluder fallback) {
    return this;
  }

  @Override
  public ConfigObject include(ConfigIncludeContext context, String name) {
    if (name.matches("(?s)[a-zA-Z][\\w+.-]+:.*")) {
      throw refusal(name);
    }
    try {
      return files.apply(name);
    } catch (InvalidPathException e) {
      throw refusal(name);
    }
  }

  @Override
  public ConfigObject includeFile(ConfigIncludeContext context, File file) {
    return include(context, file.getPath());
  }

  @Override
  public ConfigObject includeURL(ConfigIncludeContext context, URL url) {
    throw refusal(url.toString());
  }

  @Override
  public ConfigObject includeResources(ConfigIncludeContext context, String name) {
    throw refusal(name);
  }

  private BadInputException refusal(String name) {
    return new BadInputException(origin + ": a scenario may include only files, not " + name);
  }
}
