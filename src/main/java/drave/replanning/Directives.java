package drave.replanning;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import drave.event.Fact;
import drave.json.TablesJson;
import drave.season.Days;
import drave.season.InvalidInputException;
import drave.season.Limit;
import drave.season.Problem;
import drave.season.Row;
import drave.season.Season;
import drave.season.Spelling;
import drave.season.Table;
import drave.season.Tables;
import drave.season.Validation;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a planner's decision into an amendment that is known to suit the season. */
final class Directives {
  private static final String PIN_PREFIX = "pin-";

  /** Ten times a limit's default, so that a pin gives way to nothing but the impossible. */
  private static final double PIN_PENALTY = 10 * Limit.DEFAULT_PENALTY;

  /**
   * An amendment, and the season as it would leave it.
   *
   * @param limit the one that it adds, for the kinds that add one
   */
  record Change(
      Fact.Amendment amendment, Season amended, @Nullable String limit, List<Problem> warnings) {}

  private final Directive decision;
  private final Season season;
  private final LocalDate today;
  private final Map<String, String> cells = new LinkedHashMap<>();

  private Directives(Directive decision, Season season, LocalDate today) {
    this.decision = decision;
    this.season = season;
    this.today = today;
  }

  /**
   * The change that a decision makes.
   *
   * @throws InvalidInputException if it would break the season, or could have no effect
   */
  static Change change(Directive decision, Season season, LocalDate today) {
    var reading = new Directives(decision, season, today);
    return switch (requireNonNullElse(decision.kind(), Directive.AMEND)) {
      case Directive.PIN -> reading.pin();
      case Directive.CLOSE_ROAD -> reading.closeRoad();
      case Directive.STOP_MILL -> reading.stopMill();
      case Directive.LIFT -> reading.lift();
      default -> reading.amend();
    };
  }

  /** The pin that an amendment puts, if any, however it was made. */
  static @Nullable String pinIn(Fact.Amendment amendment) {
    return amendment.put().rows(Table.LIMITS).stream()
        .map(row -> row.get("limit"))
        .filter(id -> id.startsWith(PIN_PREFIX))
        .findFirst()
        .orElse(null);
  }

  private Change pin() {
    String from = name(decision.from(), "from");
    Double min = decision.volumeM3() != null ? decision.volumeM3() : decision.minM3();
    Double max = decision.volumeM3() != null ? decision.volumeM3() : decision.maxM3();
    boolean bounded = decision.minM3() != null || decision.maxM3() != null;
    if (bounded == (decision.volumeM3() != null)) {
      throw invalid(
          "a pin needs one way to say how much", "give volume_m3, or else min_m3 or max_m3");
    }
    boolean haul = decision.to() != null;
    cells.put("activity", haul ? "haul" : "harvest");
    cells.put("site", from);
    filter("to", decision.to());
    filter("pile", decision.pile());
    filter("mode", decision.mode());
    filter("pattern", decision.pattern());
    cells.put("per", "total");
    amount("min", min);
    amount("max", max);
    amount("penalty", PIN_PENALTY);
    String what =
        Stream.of("pile", "mode", "pattern")
            .map(cells::get)
            .filter(Objects::nonNull)
            .map(name -> " " + name)
            .collect(Collectors.joining());
    return limit(
        PIN_PREFIX,
        haul
            ? "Pinned haul " + from + " to " + cells.get("to") + what
            : "Pinned harvest " + from + what);
  }

  private Change closeRoad() {
    if (decision.from() == null && decision.to() == null) {
      throw invalid("a road needs at least one end", "give from, to or both");
    }
    cells.put("activity", "haul");
    if (decision.from() != null) {
      cells.put("site", name(decision.from(), "from"));
    }
    filter("to", decision.to());
    filter("mode", decision.mode());
    String mode = cells.containsKey("mode") ? " by " + cells.get("mode") : "";
    return ban(
        "closed-",
        "Road closed "
            + cells.getOrDefault("site", "anywhere")
            + " to "
            + cells.getOrDefault("to", "anywhere")
            + mode);
  }

  private Change stopMill() {
    cells.put("activity", "process");
    cells.put("site", name(decision.site(), "site"));
    return ban("stopped-", "Mill stopped " + cells.get("site"));
  }

  private Change ban(String prefix, String title) {
    cells.put("per", "day");
    cells.put("max", "0");
    return limit(prefix, title);
  }

  private Change limit(String prefix, String title) {
    var days =
        new Days(
            requireNonNullElse(decision.firstDay(), today),
            requireNonNullElse(decision.lastDay(), season.days().last()));
    if (days.overlap(new Days(today, season.days().last())) == 0) {
      throw invalid(
          "none of its days (" + days + ") is still to be planned",
          "the plan runs from " + today + " to " + season.days().last());
    }
    Stream<String> filters =
        Stream.of("site", "to", "pile", "mode", "pattern").map(cells::get).filter(Objects::nonNull);
    String id =
        requireNonNullElse(
            decision.limit(),
            filters.collect(Collectors.joining("-")) + "-" + days.first() + "-" + days.last());
    // The prefix is also how a revision knows to warn of an impossible pin.
    id = id.startsWith(prefix) ? id : prefix + id;
    cells.put("limit", id);
    cells.put("first_day", days.first().toString());
    cells.put("last_day", days.last().toString());
    Tables put = Tables.of(Table.LIMITS, new Row(cells, new Row.Source(Directive.SOURCE, 0), 0));
    Change change = checked(put, Tables.EMPTY, title + ", " + days, id);
    for (Problem warning : change.warnings()) {
      throw invalid("it could have no effect: " + warning.message(), warning.fix());
    }
    return change;
  }

  private Change lift() {
    String id = required(decision.limit(), "limit");
    if (!season.limits().containsKey(id)) {
      throw invalid(
          "no limit " + Spelling.quote(id),
          Spelling.suggest(id, season.limits().keySet(), "see the season's limits table"));
    }
    return checked(
        Tables.EMPTY,
        Tables.of(Table.LIMITS, Row.of(Directive.SOURCE, "limit", id)),
        "Lifted: " + id,
        null);
  }

  private Change amend() {
    Tables put = tables(decision.put());
    Tables remove = tables(decision.remove());
    if (put.isEmpty() && remove.isEmpty()) {
      throw invalid("it changes nothing", "give put or remove");
    }
    return checked(put, remove, null, null);
  }

  private Change checked(Tables put, Tables remove, @Nullable String note, @Nullable String limit) {
    Validation validation = Validation.of(season.tables().remove(remove).put(put));
    Season amended = validation.orThrow();
    List<Problem> warnings =
        validation.problems().stream()
            .filter(problem -> problem.source().equals(Directive.SOURCE))
            .toList();
    return new Change(
        new Fact.Amendment(put, remove, decision.note() != null ? decision.note() : note),
        amended,
        limit,
        warnings);
  }

  private static Tables tables(@Nullable JsonNode json) {
    return json == null || json.isNull() ? Tables.EMPTY : TablesJson.read(json, Directive.SOURCE);
  }

  private void filter(String column, @Nullable String value) {
    if (value != null) {
      cells.put(column, name(value, column));
    }
  }

  private void amount(String column, @Nullable Double value) {
    if (value != null) {
      cells.put(column, BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
    }
  }

  private String name(@Nullable String value, String field) {
    String name = required(value, field);
    return season.place(name) != null ? name : season.aliases().getOrDefault(name, name);
  }

  /** A blank filter would match everything. */
  private static String required(@Nullable String value, String field) {
    if (value == null || value.replace('|', ' ').isBlank()) {
      throw invalid(field + " is missing or blank", "");
    }
    return value.strip();
  }

  private static InvalidInputException invalid(String message, String fix) {
    return new InvalidInputException(Directive.SOURCE, message, fix);
  }
}
