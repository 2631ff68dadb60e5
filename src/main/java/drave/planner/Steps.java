package drave.planner;

import drave.season.Dated;
import drave.season.Days;
import drave.season.Limit;
import drave.season.Season;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Cuts the rest of a season into steps.
 *
 * <p>Each length of the horizon has its own grid on the calendar, fixed by the season's first day,
 * and a step runs to the next line of its grid. So the first step shrinks day by day, the others
 * stay where they are, and a far step is split as it comes near.
 */
public final class Steps {
  /** Every dated row cuts these first days. */
  private static final int EXACT_DAYS = 14;

  /** Past this many steps, a far change of price or cost is averaged rather than cut at. */
  private static final int MOST_STEPS_FOR_PRICES = 60;

  private final Days rest;
  private final NavigableSet<LocalDate> cuts = new TreeSet<>();
  private final Set<LocalDate> priceChanges = new HashSet<>();

  private Steps(Season season, LocalDate today) {
    rest = new Days(today, season.days().last());
    season.blocks().values().forEach(block -> cutAround(block.days()));
    season.limits().values().forEach(this::cutAround);
    season.markets().forEach(market -> cutAround(market.prices(), price -> ""));
    season
        .routes()
        .forEach(
            route -> cutAround(route.rates(), rate -> rate.product() + " " + rate.transitDays()));
  }

  public static List<Days> of(Season season, LocalDate today) {
    Steps steps = new Steps(season, today);
    steps.cutHorizon(season.days().first(), season.settings().horizon());
    if (steps.cuts.size() + steps.priceChanges.size() <= MOST_STEPS_FOR_PRICES) {
      steps.cuts.addAll(steps.priceChanges);
    }
    return steps.between();
  }

  /** As few steps as the openings and closings allow, for a first sketch of a plan. */
  static List<Days> coarse(Season season, LocalDate today) {
    return new Steps(season, today).between();
  }

  private void cutHorizon(LocalDate seasonStart, List<Integer> horizon) {
    LocalDate anchor = seasonStart;
    LocalDate at = rest.first();
    for (int i = 0; rest.contains(at); i++) {
      int length = horizon.get(Math.min(i, horizon.size() - 1));
      at = at.plusDays(length - (long) Math.floorMod(ChronoUnit.DAYS.between(anchor, at), length));
      anchor = anchor.plusDays(length);
      cut(at);
    }
  }

  private void cutAround(Limit limit) {
    // Stock is measured at a step's end, so a far stock limit needs no cut where it starts.
    if (limit.activity() != Limit.Activity.STOCK || isNear(limit.days().first())) {
      cut(limit.days().first());
    }
    cut(limit.days().end());
  }

  private void cutAround(Days days) {
    cut(days.first());
    cut(days.end());
  }

  /** Cuts where rows start or end; rows with the same terms differ only in price or cost. */
  private <T extends Dated> void cutAround(List<T> rows, Function<T, String> terms) {
    if (rows.size() == 1) {
      cutAround(rows.get(0).days());
      return;
    }
    Function<LocalDate, Set<String>> termsOn =
        day ->
            rows.stream()
                .filter(row -> row.days().contains(day))
                .map(terms)
                .collect(Collectors.toSet());
    for (T row : rows) {
      for (LocalDate day : List.of(row.days().first(), row.days().end())) {
        if (isNear(day) || !termsOn.apply(day).equals(termsOn.apply(day.minusDays(1)))) {
          cut(day);
        } else if (rest.contains(day)) {
          priceChanges.add(day);
        }
      }
    }
  }

  private boolean isNear(LocalDate day) {
    return day.isBefore(rest.first().plusDays(EXACT_DAYS));
  }

  private void cut(LocalDate day) {
    if (day.isAfter(rest.first()) && rest.contains(day)) {
      cuts.add(day);
    }
  }

  private List<Days> between() {
    List<Days> steps = new ArrayList<>();
    LocalDate first = rest.first();
    for (LocalDate cut : cuts) {
      steps.add(new Days(first, cut.minusDays(1)));
      first = cut;
    }
    steps.add(new Days(first, rest.last()));
    return List.copyOf(steps);
  }
}
