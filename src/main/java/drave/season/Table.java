package drave.season;

import static drave.season.Column.Type.*;
import static drave.season.Column.id;
import static drave.season.Column.optional;
import static drave.season.Column.required;
import static drave.season.Column.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The tables of a season and their columns. */
@SuppressWarnings("ImmutableEnumChecker") // The lists come from List.of and Stream.toList.
public enum Table {
  SETTINGS(id("setting"), text("value")),
  PRODUCTS(
      id("product"),
      required("kind", TEXT).oneOf("log", "lumber", "byproduct", "other"),
      text("unit"),
      text("species"),
      optional("length_cm", AMOUNT),
      optional("min_diameter_cm", AMOUNT),
      optional("max_diameter_cm", AMOUNT),
      text("pile")),
  BLOCKS(
      id("block"),
      text("sector"),
      optional("area_ha", AMOUNT),
      optional("harvest_cost", NUMBER),
      optional("holding_cost", AMOUNT),
      optional("first_day", DAY),
      optional("last_day", DAY),
      optional("max_destinations_per_pile", COUNT),
      optional("latitude", NUMBER),
      optional("longitude", NUMBER)),
  PILES(text("sector").asKey(), text("block").asKey(), id("product"), required("pile", TEXT)),
  INVENTORY(
      id("block"),
      id("pattern"),
      id("product"),
      required("volume_m3", AMOUNT),
      optional("stumpage", NUMBER),
      optional("harvest_cost", NUMBER)),
  SITES(
      id("site"),
      required("kind", TEXT).oneOf("mill", "yard", "customer"),
      text("name"),
      optional("holding_cost", AMOUNT),
      optional("latitude", NUMBER),
      optional("longitude", NUMBER)),
  STOCK(id("site"), id("product"), required("quantity", AMOUNT)),
  PROCESSES(id("site"), id("process"), optional("cost", NUMBER), optional("delay_days", COUNT)),
  RECIPES(
      id("site"),
      id("process"),
      id("role").oneOf("input", "output", "uses"),
      id("item"),
      required("quantity", AMOUNT)),
  MODES(id("mode"), required("payload", POSITIVE), optional("fuel_surcharge", NUMBER)),
  ROUTES(
      id("from"),
      id("to"),
      id("mode"),
      text("product").asKey(),
      optional("first_day", DAY).asKey(),
      optional("last_day", DAY),
      optional("cost", NUMBER),
      optional("distance_km", AMOUNT),
      optional("cycle_hours", AMOUNT),
      optional("transit_days", COUNT)),
  MARKETS(
      id("site"),
      id("product"),
      optional("first_day", DAY).asKey(),
      optional("last_day", DAY),
      required("price", NUMBER)),
  LIMITS(
      id("limit"),
      required("activity", TEXT).oneOf("harvest", "haul", "process", "sale", "stock"),
      text("site"),
      text("sector"),
      text("site_kind"),
      text("to"),
      text("mode"),
      text("pattern"),
      text("process"),
      text("product"),
      text("species"),
      text("length_cm"),
      text("pile"),
      text("kind"),
      text("resource"),
      optional("first_day", DAY),
      optional("last_day", DAY),
      text("per").oneOf("day", "week", "total"),
      optional("min", AMOUNT),
      optional("max", AMOUNT),
      optional("penalty", AMOUNT)),
  FACTORS(
      id("pile"),
      text("site").asKey(),
      optional("first_day", DAY).asKey(),
      optional("last_day", DAY),
      required("kg_per_m3", POSITIVE)),
  ALIASES(id("alias"), required("name", TEXT));

  private final List<Column> columns;
  private final List<String> keyColumns;

  Table(Column... columns) {
    this.columns = List.of(columns);
    this.keyColumns = this.columns.stream().filter(Column::key).map(Column::name).toList();
  }

  public static Optional<Table> named(String name) {
    return Arrays.stream(values()).filter(table -> table.label().equals(name)).findFirst();
  }

  /** The name that users know: of the file, the sheet or the JSON field. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public List<Column> columns() {
    return columns;
  }

  public Optional<Column> column(String name) {
    return columns.stream().filter(column -> column.name().equals(name)).findFirst();
  }

  public List<String> keyColumns() {
    return keyColumns;
  }

  public List<String> keyOf(Row row) {
    List<String> key = new ArrayList<>(keyColumns.size());
    keyColumns.forEach(column -> key.add(row.get(column)));
    return key;
  }
}
