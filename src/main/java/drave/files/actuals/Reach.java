package drave.files.actuals;

import drave.event.EventType;
import drave.event.Export;
import drave.files.input.ReadOptions;
import drave.season.Season;
import drave.season.Settings;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Works out how new an export is, from its rows, its name or its sender's word. */
final class Reach {
  private static final int LARGEST_SELECTION = 50;
  private static final int FEW_ROWS = 3;
  private static final Duration LONGEST_LULL = Duration.ofDays(7);
  private static final int DAYS_AFTER_SEASON = 31;
  private static final Pattern DAY_IN_NAME =
      Pattern.compile("(?<!\\d)(20\\d\\d)[-_.]?(\\d\\d)[-_.]?(\\d\\d)(?!\\d)");
  private static final Pattern SERIAL = Pattern.compile("(\\d{1,15})\\D*$");
  private static final AtomicReference<Instant> LAST_RECEIVED =
      new AtomicReference<>(Instant.EPOCH);

  private final Instant received = LAST_RECEIVED.updateAndGet(Reach::after);
  private final boolean stated;
  private final Instant through;
  private final Export.Scope scope;

  Reach(List<ActualRows.Found> facts, String name, ReadOptions options, Season season) {
    Settings settings = season.settings();
    boolean latest = options.get("exported_at").filter("now"::equalsIgnoreCase).isPresent();
    Optional<Instant> given =
        latest
            ? Optional.empty()
            : options.exportedAt(options.timeZone().orElse(settings.timeZone()), received);
    LocalDate lastCredible = season.days().last().plusDays(DAYS_AFTER_SEASON);
    stated = latest || given.isPresent();
    through =
        given.orElseGet(
            () ->
                Stream.concat(
                        latestRow(facts, settings, lastCredible).stream(),
                        dayIn(name, settings.timeZone()).stream())
                    .max(Comparator.naturalOrder())
                    .orElse(season.days().first().atStartOfDay(settings.timeZone()).toInstant()));
    scope =
        latest
            ? Export.Scope.LATEST
            : !stated && isSelection(facts, settings)
                ? Export.Scope.SELECTION
                : Export.Scope.PERIOD;
  }

  /** Leaves room for a nanosecond a line, so that no two rows are received at once. */
  private static Instant after(Instant last) {
    return Collections.max(List.of(Instant.now(), last.plusMillis(10)));
  }

  Export of(ActualRows.Found fact) {
    Instant at = received.plusNanos(fact.line());
    Instant modified = fact.modified();
    return modified == null || stated
        ? new Export(through, at, scope)
        : new Export(Collections.max(List.of(modified, through)), at, Export.Scope.PERIOD);
  }

  /**
   * A lone row long after all the others has a mistyped date, and would make the next exports seem
   * older.
   */
  private static Optional<Instant> latestRow(
      List<ActualRows.Found> facts, Settings settings, LocalDate lastCredible) {
    List<Instant> latest =
        facts.stream()
            .flatMap(fact -> Stream.ofNullable(fact.time()))
            .filter(time -> !settings.dayOf(time).isAfter(lastCredible))
            .sorted(Comparator.reverseOrder())
            .limit(2)
            .toList();
    boolean lone =
        facts.size() > FEW_ROWS
            && latest.size() == 2
            && latest.get(1).plus(LONGEST_LULL).isBefore(latest.get(0));
    return latest.stream().skip(lone ? 1 : 0).findFirst();
  }

  private static Optional<Instant> dayIn(String name, ZoneId zone) {
    Matcher day = DAY_IN_NAME.matcher(name);
    try {
      return day.find()
          ? Optional.of(
              LocalDate.parse(day.group(1) + "-" + day.group(2) + "-" + day.group(3))
                  .atStartOfDay(zone)
                  .toInstant())
          : Optional.empty();
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  /**
   * A few tickets whose numbers mostly do not follow one another, or the reports of a single day.
   */
  private static boolean isSelection(List<ActualRows.Found> facts, Settings settings) {
    if (facts.isEmpty() || facts.size() > LARGEST_SELECTION) {
      return false;
    }
    if (facts.size() == 1 || facts.stream().allMatch(fact -> fact.time() == null)) {
      return true;
    }
    if (facts.get(0).fact().type() != EventType.LOAD_SCALED) {
      return facts.stream()
              .flatMap(fact -> Stream.ofNullable(fact.time()))
              .map(settings::dayOf)
              .distinct()
              .count()
          == 1;
    }
    Set<Long> serials = new HashSet<>();
    for (ActualRows.Found fact : facts) {
      Matcher serial = SERIAL.matcher(fact.fact().key().get(2));
      if (serial.find()) {
        serials.add(Long.valueOf(serial.group(1)));
      }
    }
    return 2
            * serials.stream()
                .filter(serial -> serials.contains(serial - 1) || serials.contains(serial + 1))
                .count()
        < serials.size();
  }
}
