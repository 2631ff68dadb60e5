package drave.simulation;

import static java.util.Objects.requireNonNullElse;

import drave.season.Block;
import drave.season.Days;
import drave.season.Recipe;
import drave.season.Row;
import drave.season.Season;
import drave.season.Table;
import drave.season.Tables;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;

/**
 * The breakdowns, closures and new blocks of a season, drawn in advance so that every policy meets
 * the same ones.
 */
final class Incidents {
  private static final double DAYS_BETWEEN_BREAKDOWNS_OF_A_MILL = 365;
  private static final double DAYS_BETWEEN_CLOSURES = 60;
  private static final double NEW_BLOCK_SIZE = 0.3;
  private static final String SOURCE = "simulation";

  /** An amendment, which becomes known on the evening before its first day. */
  record Incident(LocalDate firstDay, Tables put, String note) {}

  private final Season season;
  private final Random random;
  private final List<Incident> drawn = new ArrayList<>();

  private Incidents(Season season, Random random) {
    this.season = season;
    this.random = random;
  }

  static List<Incident> draw(Season season, Conditions conditions, Random random) {
    var incidents = new Incidents(season, random);
    List<String> mills = season.recipes().stream().map(Recipe::site).distinct().toList();
    List<LocalDate> days = season.days().each().stream().skip(1).toList();
    for (LocalDate day : conditions.incidents() ? days : List.<LocalDate>of()) {
      if (random.nextDouble() < mills.size() / DAYS_BETWEEN_BREAKDOWNS_OF_A_MILL) {
        incidents.breakDown(incidents.oneOf(mills), day);
      }
      if (random.nextDouble() < 1 / DAYS_BETWEEN_CLOSURES) {
        incidents.closeRoad(day);
      }
    }
    for (int i = 1; i <= conditions.newBlocks() && !days.isEmpty(); i++) {
      incidents.addBlock(i, days.get(random.nextInt(Math.max(1, days.size() * 3 / 4))));
    }
    return List.copyOf(incidents.drawn);
  }

  private void breakDown(String mill, LocalDate day) {
    stop(
        "breakdown",
        "process",
        "site",
        mill,
        Days.of(day, 2 + random.nextInt(4)),
        mill + " has broken down");
  }

  private void closeRoad(LocalDate day) {
    List<Block> open = openOn(day);
    if (!open.isEmpty()) {
      Block block = oneOf(open);
      String where = requireNonNullElse(block.sector(), block.id());
      stop(
          "closure",
          "haul",
          block.sector() == null ? "site" : "sector",
          where,
          Days.of(day, 3 + random.nextInt(8)),
          "The road to " + where + " is closed");
    }
  }

  private void stop(
      String kind, String activity, String filter, String name, Days days, String note) {
    LocalDate last = season.days().clamp(days.last());
    Row limit =
        Row.of(
            SOURCE,
            "limit",
            kind + "-" + name + "-" + days.first(),
            "activity",
            activity,
            filter,
            name,
            "first_day",
            days.first().toString(),
            "last_day",
            last.toString(),
            "per",
            "day",
            "max",
            "0");
    drawn.add(new Incident(days.first(), Tables.of(Table.LIMITS, limit), note + " until " + last));
  }

  /**
   * A smaller neighbour of a block that is still to be open, with the same stand and the same
   * roads.
   */
  private void addBlock(int number, LocalDate day) {
    List<Block> models =
        season.blocks().values().stream()
            .filter(block -> block.days().last().isAfter(day))
            .toList();
    if (models.isEmpty()) {
      return;
    }
    Block model = oneOf(models);
    String id = model.id() + "-new-" + number;
    String firstDay = model.days().clamp(day).toString();
    Tables put =
        Tables.EMPTY
            .with(
                Table.BLOCKS,
                copies(
                    Table.BLOCKS,
                    "block",
                    model,
                    id,
                    row -> smaller(row, "area_ha").with("first_day", firstDay)))
            .with(
                Table.INVENTORY,
                copies(Table.INVENTORY, "block", model, id, row -> smaller(row, "volume_m3")))
            .with(Table.PILES, copies(Table.PILES, "block", model, id, row -> row))
            .with(Table.ROUTES, copies(Table.ROUTES, "from", model, id, row -> row));
    drawn.add(new Incident(day, put, "Block " + id + " has been released"));
  }

  private List<Row> copies(
      Table table, String column, Block model, String id, UnaryOperator<Row> change) {
    return season.tables().rows(table).stream()
        .filter(row -> row.get(column).equals(model.id()))
        .map(row -> change.apply(row.with(column, id)))
        .toList();
  }

  private static Row smaller(Row row, String column) {
    return row.has(column)
        ? row.with(
            column,
            Double.toString(
                Math.round(Double.parseDouble(row.get(column)) * NEW_BLOCK_SIZE * 10) / 10.0))
        : row;
  }

  private List<Block> openOn(LocalDate day) {
    return season.blocks().values().stream().filter(block -> block.days().contains(day)).toList();
  }

  private <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
