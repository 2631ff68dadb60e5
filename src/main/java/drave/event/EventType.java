package drave.event;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The kinds of event that Drave takes in. */
public enum EventType {
  LOAD_SCALED("drave.load.scaled"),
  HARVEST_REPORTED("drave.harvest.reported"),
  STEMS_HARVESTED("drave.stems.harvested"),
  BLOCK_FINISHED("drave.block.finished"),
  STOCK_COUNTED("drave.stock.counted"),
  PROCESS_REPORTED("drave.process.reported"),
  SALE_REPORTED("drave.sale.reported"),
  SEASON_AMENDED("drave.season.amended");

  private static final Map<String, EventType> BY_LABEL =
      Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(EventType::label, type -> type));

  private final String label;

  EventType(String label) {
    this.label = label;
  }

  public static Optional<EventType> named(String name) {
    return Optional.ofNullable(BY_LABEL.get(name));
  }

  /** The CloudEvent's type. */
  public String label() {
    return label;
  }
}
