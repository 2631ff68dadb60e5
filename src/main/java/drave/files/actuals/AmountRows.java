package drave.files.actuals;

import static drave.files.actuals.Fields.*;
import static drave.season.Spelling.quote;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import drave.event.EventType;
import drave.event.Fact;
import drave.files.sheet.BadCell;
import drave.files.sheet.Grid;
import drave.files.sheet.Line;
import drave.files.sheet.Measure;
import drave.files.sheet.Words;
import drave.season.Product;
import drave.season.Season;
import java.time.Instant;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads harvest reports or counts: a row for each product or pile, or a column for each. */
final class AmountRows {
  private static final LocalTime END_OF_DAY = LocalTime.of(23, 59, 59);
  private static final int MOST_AMOUNTS = 5000;

  /** One row, read. */
  private record Part(
      Line row,
      Instant time,
      @Nullable Instant modified,
      @Nullable String pattern,
      @Nullable Double areaHa,
      boolean cancelled,
      Map<String, Double> amounts) {}

  private record Key(String place, String id, int revision) {}

  private final ActualRows rows;
  private final EventType type;
  private final boolean counts;
  private final List<String> namedColumns = new ArrayList<>();
  private final Map<Key, List<Part>> groups = new LinkedHashMap<>();

  AmountRows(ActualRows rows, EventType type) {
    this.rows = rows;
    this.type = type;
    counts = type == EventType.STOCK_COUNTED;
  }

  void read() {
    if (counts && rows.options.get("block").isEmpty()) {
      rows.require("the site or block that was counted", "site", TO, FROM);
    } else {
      rows.require("the block", "block", FROM);
    }
    if (!rows.grid.has(PRODUCT) && !rows.grid.has(PILE)) {
      findNamedColumns();
    }
    if (namedColumns.isEmpty()) {
      rows.require("the product or pile", "", PRODUCT, PILE);
      rows.require("the volume", "", VOLUME, QUANTITY);
    }
    rows.forEach(this::read);
    groups.forEach((key, parts) -> rows.add(combine(key, parts)));
    rows.finish();
  }

  /**
   * Takes the columns named after a product, a pile or an alias, and warns of others that hold
   * figures.
   */
  private void findNamedColumns() {
    Season season = rows.season;
    Set<String> known =
        Stream.of(season.products().keySet(), season.piles(), season.aliases().keySet())
            .flatMap(Set::stream)
            .map(Words::key)
            .collect(Collectors.toSet());
    for (Grid.Heading heading : List.copyOf(rows.grid.others())) {
      if (known.contains(Words.key(nameIn(heading.text())))) {
        namedColumns.add(rows.grid.adopt(heading));
      } else if (!Words.saysTotal(heading.text())
          && rows.grid.rows().stream()
              .anyMatch(row -> row.cell(heading.index()).text().matches("\\d[\\d., ]*"))) {
        rows.notes.warn(
            rows.grid.headerLine(),
            "",
            "column "
                + quote(heading.text())
                + " is not a product or a pile of the season and is not read",
            "add an alias for it if it is one");
      }
    }
  }

  private static String nameIn(String heading) {
    return heading.replaceFirst("\\s*\\(?m[3³]\\)?$", "");
  }

  private void read(Line row) {
    boolean atBlock =
        !counts
            || rows.optional(row, FROM) != null
            || (!rows.grid.has(TO) && rows.options.get("site").isEmpty());
    String place = atBlock ? rows.required(row, FROM, "block") : rows.required(row, TO, "site");
    Instant time = rows.times.of(row, counts ? END_OF_DAY : LocalTime.NOON);
    String pattern = rows.optional(row, PATTERN);
    boolean cancelled = rows.flags.isCancelled(row);
    var part =
        new Part(
            row,
            time,
            rows.times.other(row, MODIFIED),
            pattern,
            rows.amount(row, AREA, Measure.AREA, rows.grid.unit(AREA)),
            cancelled,
            cancelled ? Map.of() : amounts(row));
    String idField = rows.grid.has(COUNT) ? COUNT : REPORT;
    String id =
        requireNonNullElse(
            rows.optional(row, idField),
            rows.season.settings().dayOf(time) + (pattern == null ? "" : "-" + pattern));
    List<Part> parts =
        groups.computeIfAbsent(new Key(place, id, rows.revision(row)), key -> new ArrayList<>());
    if (!parts.isEmpty() && !cancelled) {
      checkBelongs(part, parts, idField, id);
    }
    parts.add(part);
  }

  private void checkBelongs(Part part, List<Part> parts, String idField, String id) {
    Part first = parts.get(0);
    String other = quote(id) + " is on line " + first.row().number() + " with another ";
    if (!Objects.equals(part.pattern(), first.pattern())) {
      throw new BadCell(idField, other + "pattern", "give each pattern its own report");
    }
    if (counts
        && parts.stream()
            .anyMatch(
                earlier ->
                    !earlier.time().equals(part.time())
                        && !Collections.disjoint(
                            earlier.amounts().keySet(), part.amounts().keySet()))) {
      throw new BadCell(idField, other + "time", "give each count its own number");
    }
    if (parts.size() >= MOST_AMOUNTS) {
      throw new BadCell(
          idField, quote(id) + " has more than " + MOST_AMOUNTS + " rows", "split it");
    }
  }

  private Map<String, Double> amounts(Line row) {
    Map<String, Double> amounts = new HashMap<>();
    for (String column : namedColumns) {
      Double amount = rows.amount(row, column, Measure.VOLUME, "");
      if (amount != null) {
        amounts.merge(nameIn(rows.grid.title(column)), amount, Double::sum);
      }
    }
    String field = namedColumns.isEmpty() ? either(row, VOLUME, QUANTITY) : namedColumns.get(0);
    if (namedColumns.isEmpty()) {
      String name = rows.required(row, either(row, PRODUCT, PILE), "");
      Product product = rows.season.products().get(name);
      boolean ownUnit = product != null && product.kind() != Product.Kind.LOG;
      Double amount =
          ownUnit
              ? rows.amount(row, field, Measure.PLAIN, "")
              : rows.amount(row, field, Measure.VOLUME, rows.unit(row, field));
      if (amount != null) {
        amounts.put(name, amount);
      }
    }
    if (amounts.isEmpty()) {
      throw new BadCell(field, "it is blank", "write 0 where there is none");
    }
    return amounts;
  }

  private String either(Line row, String preferred, String other) {
    return rows.optional(row, preferred) != null || !rows.grid.has(other) ? preferred : other;
  }

  private ActualRows.Found combine(Key key, List<Part> parts) {
    List<Part> live = parts.stream().filter(part -> !part.cancelled()).toList();
    Map<String, Double> amounts = new HashMap<>();
    for (Part part : live) {
      part.amounts()
          .forEach(
              (name, amount) -> {
                if (amounts.containsKey(name)) {
                  rows.warnOnce(
                      part.row(),
                      counts ? COUNT : REPORT,
                      quote(name)
                          + " comes twice in "
                          + quote(key.id())
                          + " of "
                          + quote(key.place())
                          + ", and such rows are added up",
                      "");
                }
                amounts.merge(name, amount, Double::sum);
              });
    }
    Fact fact =
        live.isEmpty()
            ? new Fact.Voided(type, List.of(key.place(), key.id()))
            : counts
                ? count(key, amounts)
                : new Fact.HarvestReport(
                    key.place(), key.id(), amounts, live.get(0).pattern(), areaHa(live));
    Instant time = parts.stream().map(Part::time).max(Comparator.naturalOrder()).orElseThrow();
    Instant modified =
        parts.stream()
            .flatMap(part -> Stream.ofNullable(part.modified()))
            .max(Comparator.naturalOrder())
            .orElse(null);
    return new ActualRows.Found(
        parts.get(0).row().number(), parts.size(), time, modified, key.revision(), fact);
  }

  private Fact count(Key key, Map<String, Double> amounts) {
    Map<String, Double> piles = new HashMap<>();
    Map<String, Double> products = new HashMap<>();
    amounts.forEach(
        (name, amount) -> {
          boolean product =
              rows.season.products().containsKey(name)
                  ? rows.grid.has(PRODUCT) || !rows.season.piles().contains(name)
                  : !rows.grid.has(PILE) && rows.grid.has(PRODUCT);
          (product ? products : piles).put(name, amount);
        });
    return new Fact.StockCount(key.place(), key.id(), piles, products);
  }

  /** One area repeated on the rows of a day is that day's; areas that differ are parts of it. */
  private static @Nullable Double areaHa(List<Part> parts) {
    List<Double> areas =
        parts.stream()
            .filter(part -> part.areaHa() != null)
            .map(part -> Map.entry(part.time(), requireNonNull(part.areaHa())))
            .distinct()
            .map(Map.Entry::getValue)
            .toList();
    return areas.isEmpty() ? null : areas.stream().mapToDouble(Double::doubleValue).sum();
  }
}
