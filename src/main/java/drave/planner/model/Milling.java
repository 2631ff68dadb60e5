package drave.planner.model;

import drave.season.Days;
import drave.season.Flow;
import drave.season.Market;
import drave.season.Recipe;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What sites do: a column for each process and each market in every step. */
record Milling(Draft draft, Lots lots, Limits limits) {
  int[] write(Recipe recipe) {
    Program program = draft.program();
    Calendar calendar = draft.calendar();
    List<Limits.Count> counts =
        limits.on(Flow.process(recipe.site(), recipe.process(), null)).stream()
            .map(gauge -> new Limits.Count(gauge, draft.season().measure(gauge.limit, recipe)))
            .toList();
    long name = draft.names().of("process", recipe.site(), recipe.process());
    int[] columns = calendar.noColumns();
    for (int step = 0; step < columns.length; step++) {
      columns[step] =
          program.addColumn(calendar.key(name, step), -recipe.cost(), Program.INFINITY, false);
      for (Map.Entry<String, Double> input : recipe.inputs().entrySet()) {
        program.add(lots.at(recipe.site(), input.getKey()).row(step), -input.getValue());
      }
      for (int later = step; later < columns.length; later++) {
        give(recipe, later, calendar.share(step, recipe.delayDays(), later));
      }
      Limits.count(counts, step);
    }
    return columns;
  }

  private void give(Recipe recipe, int step, double share) {
    if (share > 0) {
      recipe
          .outputs()
          .forEach(
              (product, quantity) ->
                  draft.program().add(lots.at(recipe.site(), product).row(step), share * quantity));
    }
  }

  int[] write(Market market) {
    Calendar calendar = draft.calendar();
    Lot lot = lots.at(market.site(), market.product());
    List<Limits.Count> counts =
        limits.counts(Flow.sale(market.site(), market.product()), lot.products, lot.shares);
    long name = draft.names().of("sale", market.site(), market.product());
    int[] columns = calendar.noColumns();
    for (int step = 0; step < columns.length; step++) {
      Double price = meanPrice(market, calendar.days(step));
      if (price != null) {
        columns[step] =
            draft.program().addColumn(calendar.key(name, step), price, Program.INFINITY, false);
        draft.program().add(lot.row(step), -1);
        Limits.count(counts, step);
      }
    }
    return columns;
  }

  /** Null unless the market is open on every day. */
  private static @Nullable Double meanPrice(Market market, Days days) {
    if (market.prices().size() == 1) {
      Market.Price only = market.prices().get(0);
      return only.days().covers(days) ? only.perUnit() : null;
    }
    double sum = 0;
    for (LocalDate day : days.each()) {
      Market.Price price = market.priceOn(day);
      if (price == null) {
        return null;
      }
      sum += price.perUnit();
    }
    return sum / days.length();
  }
}
