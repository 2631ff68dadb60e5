package drave.event;

import static java.util.Objects.requireNonNull;

/** Something that is not a usable event. The message is the reason, in words for its sender. */
public final class InvalidEventException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String source;
  private final String id;

  public InvalidEventException(String source, String id, String reason) {
    // Bad events are routine and come in thousands; a stack trace would tell their sender nothing.
    super(reason, null, false, false);
    this.source = source;
    this.id = id;
  }

  /** The event's source, or empty if that could not be read. */
  public String source() {
    return source;
  }

  /** The event's id, or empty if that could not be read. */
  public String id() {
    return id;
  }

  public String reason() {
    return requireNonNull(getMessage());
  }
}
