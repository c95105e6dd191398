package dev.airfed.local;

/** Whether the libraries' logs are shown. It must be settled before the first logger is made. */
public final class Verbosity {
  static final String PROPERTY = "org.slf4j.simpleLogger.defaultLogLevel";

  private Verbosity() {}

  public static void set(boolean verbose) {
    if (System.getProperty(PROPERTY) == null) {
      System.setProperty(PROPERTY, verbose ? "info" : "off");
    }
  }
}
