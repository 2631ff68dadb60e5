package drave.planner;

import drave.season.Dated;
import drave.season.Days;
import drave.season.Limit;
import drave.season.Market;
import drave.season.Route;
import drave.season.Season;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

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

  /**
   * Far changes of price or cost are cut at, the largest first, until a plan has this many steps.
   * The rest are averaged.
   */
  private static final int STEPS_FOR_PRICES = 60;

  /** A small season may have more: up to this many steps times routes, processes and markets. */
  private static final int SIZE_FOR_PRICES = 40_000;

  private final Days rest;
  private final NavigableSet<LocalDate> cuts = new TreeSet<>();

  /** The largest relative change of a price or cost on each far day that has one. */
  private final Map<LocalDate, Double> priceChanges = new TreeMap<>();

  private Steps(Season season, LocalDate today) {
    rest = new Days(today, season.days().last());
    season.blocks().values().forEach(block -> cutAround(block.days()));
    season.limits().values().forEach(this::cutAround);
    season
        .markets()
        .forEach(market -> cutAround(market.prices(), price -> "", Market.Price::perUnit));
    season
        .routes()
        .forEach(
            route ->
                cutAround(
                    route.rates(),
                    rate -> rate.product() + " " + rate.transitDays(),
                    Route.Rate::costPerUnit));
  }

  public static List<Days> of(Season season, LocalDate today) {
    Steps steps = new Steps(season, today);
    steps.cutHorizon(season.days().first(), season.settings().horizon());
    int size = 1 + season.routes().size() + season.recipes().size() + season.markets().size();
    steps.cutAtPrices(Math.max(STEPS_FOR_PRICES, SIZE_FOR_PRICES / size));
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

  private void cutAtPrices(int mostSteps) {
    priceChanges.keySet().removeAll(cuts);
    priceChanges.entrySet().stream()
        .sorted(Map.Entry.<LocalDate, Double>comparingByValue().reversed())
        .limit(Math.max(0, mostSteps - 1 - cuts.size()))
        .forEach(change -> cut(change.getKey()));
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
  private <T extends Dated> void cutAround(
      List<T> rows, Function<T, String> terms, ToDoubleFunction<T> amount) {
    if (rows.size() == 1) {
      cutAround(rows.get(0).days());
      return;
    }
    for (T row : rows) {
      Predicate<T> alike = other -> terms.apply(other).equals(terms.apply(row));
      for (LocalDate day : List.of(row.days().first(), row.days().end())) {
        if (!rest.contains(day) || cuts.contains(day)) {
          continue;
        }
        T before = Dated.inForce(rows, day.minusDays(1), alike);
        T after = Dated.inForce(rows, day, alike);
        if (isNear(day) || before == null || after == null || changesTerms(rows, day, terms)) {
          cut(day);
        } else {
          notePriceChange(day, amount.applyAsDouble(before), amount.applyAsDouble(after));
        }
      }
    }
  }

  private static <T extends Dated> boolean changesTerms(
      List<T> rows, LocalDate day, Function<T, String> terms) {
    Function<LocalDate, Optional<String>> termsOn =
        on -> Optional.ofNullable(Dated.inForce(rows, on, row -> true)).map(terms);
    return !termsOn.apply(day).equals(termsOn.apply(day.minusDays(1)));
  }

  private void notePriceChange(LocalDate day, double before, double after) {
    if (before != after) {
      priceChanges.merge(
          day, Math.abs(after - before) / Math.max(Math.abs(before), Math.abs(after)), Math::max);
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
