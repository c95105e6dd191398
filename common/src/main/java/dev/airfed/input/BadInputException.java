package dev.airfed.input;

/**
 * Something that the user supplied cannot be used. The message is shown as it is, so it names the
 * cause and the place; the command then exits with code 2.
 */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
