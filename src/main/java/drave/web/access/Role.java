package drave.web.access;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** What a caller may do. */
public enum Role {
  /** Reads everything, and changes nothing. */
  VIEWER,
  /** Does everything. */
  PLANNER,
  /** Reports for its own sites and blocks, and reads its own sites' deliveries. */
  FEEDER;

  @JsonValue
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
