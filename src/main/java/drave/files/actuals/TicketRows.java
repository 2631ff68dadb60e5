package drave.files.actuals;

import static drave.files.actuals.Fields.*;
import static drave.season.Spelling.quote;

import drave.event.EventType;
import drave.event.Fact;
import drave.files.sheet.BadCell;
import drave.files.sheet.Line;
import drave.files.sheet.Measure;
import drave.season.Product;
import java.time.Instant;
import java.time.LocalTime;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a scale's export, one row to a load. */
final class TicketRows {
  /** A nominal 16 ft log is 488 cm, and 500 with its trim. */
  private static final double LENGTH_TOLERANCE = 0.08;

  private final ActualRows rows;
  private final Weights weights;
  private final Set<Double> lengthsCm;
  private final Map<List<Object>, ActualRows.Found> earlier = new HashMap<>();

  TicketRows(ActualRows rows) {
    this.rows = rows;
    weights = new Weights(rows);
    lengthsCm =
        rows.season.products().values().stream()
            .map(Product::lengthCm)
            .filter(length -> length > 0)
            .collect(Collectors.toSet());
  }

  void read() {
    rows.require("the ticket's number", "", TICKET);
    rows.require("the block that a load came from", "block", FROM);
    rows.require("the site that received the load", "site", TO);
    rows.require("the pile, species or product", "", PILE, PRODUCT);
    rows.require("the weight or the volume", "", NET, GROSS, VOLUME, QUANTITY);
    rows.forEach(this::read);
    rows.finish();
  }

  private void read(Line row) {
    String scale =
        Optional.ofNullable(rows.optional(row, SCALE))
            .or(() -> rows.options.get("scale"))
            .orElse("");
    List<String> key =
        List.of(rows.required(row, TO, "site"), scale, rows.required(row, TICKET, ""));
    if (key.get(2).matches("\\d[.,]\\d+E\\+\\d+")) {
      throw new BadCell(
          TICKET,
          quote(key.get(2)) + " is a number that Excel has cut short",
          "send the scale's file as it was exported");
    }
    boolean cancelled = rows.flags.isCancelled(row);
    boolean undated = rows.optional(row, DATE) == null && rows.optional(row, TIME) == null;
    Instant time = cancelled && undated ? null : rows.times.of(row, LocalTime.NOON);
    Fact fact = cancelled ? new Fact.Voided(EventType.LOAD_SCALED, key) : ticket(row, key);
    var found =
        new ActualRows.Found(
            row.number(), 1, time, rows.times.other(row, MODIFIED), rows.revision(row), fact);
    ActualRows.Found twin = earlier.put(List.of(key, found.revision()), found);
    if (twin != null && !cancelled && found.modified() == null && !twin.fact().equals(fact)) {
      rows.notes.warn(
          row.number(),
          rows.grid.title(TICKET),
          "ticket "
              + quote(key.get(2))
              + " is also on line "
              + twin.line()
              + ", and counts once, as it is here",
          "");
    }
    rows.add(found);
  }

  private Fact ticket(Line row, List<String> key) {
    String pile = rows.optional(row, PILE);
    String product = rows.optional(row, PRODUCT);
    if (pile == null && product == null) {
      throw new BadCell(rows.grid.has(PILE) ? PILE : PRODUCT, "it is blank", "");
    }
    Double quantity = weights.quantity(row);
    // Scales write 0 for a volume that was not measured.
    Double netKg = quantity == null || quantity == 0 ? weights.netKg(row) : null;
    if (quantity == null && netKg == null) {
      throw new BadCell(
          Stream.of(NET, GROSS, VOLUME, QUANTITY).filter(rows.grid::has).findFirst().orElseThrow(),
          "the load has no weight and no volume",
          "");
    }
    return new Fact.Ticket(
        key.get(0),
        key.get(1),
        key.get(2),
        rows.required(row, FROM, "block"),
        pile,
        product,
        netKg == null ? quantity : null,
        netKg,
        rows.optional(row, MODE),
        lengthCm(row),
        rows.times.other(row, LOADED_AT),
        rows.flags.isYes(row, EXCEPTION));
  }

  /**
   * A length only helps to split a pile into products, so a load counts even if its length cannot
   * be read.
   */
  private @Nullable Double lengthCm(Line row) {
    String given =
        rows.grid.unit(LENGTH).isEmpty()
            ? rows.options.get("length_unit").orElse("")
            : rows.grid.unit(LENGTH);
    Set<Double> fitting = new HashSet<>();
    try {
      for (String unit : given.isEmpty() ? List.of("cm", "m", "ft") : List.of(given)) {
        Double length = rows.amount(row, LENGTH, Measure.LENGTH, unit);
        if (length == null || length == 0) {
          return null;
        }
        Optional<Double> nominal =
            lengthsCm.stream()
                .filter(known -> Math.abs(known - length) <= LENGTH_TOLERANCE * known)
                .min(Comparator.comparingDouble(known -> Math.abs(known - length)));
        if (!given.isEmpty()) {
          return unit.equals("cm") ? length : nominal.orElse(length);
        }
        nominal.ifPresent(fitting::add);
      }
    } catch (BadCell e) {
      fitting.clear();
    }
    if (fitting.size() != 1 && !lengthsCm.isEmpty()) {
      rows.warnOnce(
          row,
          LENGTH,
          quote(rows.grid.cell(row, LENGTH).text())
              + " is not one of the season's lengths, and such loads count without a length",
          "give --length-unit if that is the cause");
    }
    return fitting.size() == 1 ? fitting.iterator().next() : null;
  }
}
