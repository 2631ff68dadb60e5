package drave.replanning;

import org.jspecify.annotations.Nullable;

/** The log could not be reached, or refused. Whether a write took effect is unknown. */
public final class LogException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public LogException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
