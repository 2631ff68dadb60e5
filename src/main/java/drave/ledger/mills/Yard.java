package drave.ledger.mills;

import drave.ledger.forest.Mix;
import drave.ledger.forest.PileContents;
import drave.ledger.tally.Entry;
import drave.ledger.tally.Moment;
import drave.plan.Opening;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** One site's stock while the days are gone through. Products are known by their numbers. */
public final class Yard {
  private static final double NOTHING = 1e-6;

  private final String site;
  private final Operations operations;
  private final Splits splits;

  /** Negative while a report runs ahead of the delivery that fed it. */
  private final double[] level;

  /**
   * Received or made since the last count or report, and not yet used: what a mill with no plan
   * keeps up with.
   */
  private final double[] backlog;

  private final double[] presumedChange;
  private final NavigableMap<Integer, double[]> dueByDay = new TreeMap<>();

  Yard(String site, Operations operations, Splits splits) {
    this.site = site;
    this.operations = operations;
    this.splits = splits;
    level = new double[operations.products.size()];
    backlog = new double[level.length];
    presumedChange = new double[level.length];
    operations
        .season
        .stockAt(site)
        .forEach((product, quantity) -> level[operations.productNumber(product)] = quantity);
  }

  public String site() {
    return site;
  }

  double available(int product) {
    return Math.max(0, level[product]);
  }

  double backlog(int product) {
    return Math.min(backlog[product], available(product));
  }

  void forgetBacklog(int product) {
    backlog[product] = 0;
  }

  /** Adds to the stock, or takes from it if negative. */
  void move(int product, double quantity, boolean presumed) {
    level[product] += quantity;
    backlog[product] = Math.max(0, backlog[product] + quantity);
    presumedChange[product] += presumed ? quantity : 0;
  }

  void expect(int day, int product, double quantity, boolean presumed) {
    dueByDay
            .computeIfAbsent(day, unused -> new double[2 * level.length])[
            2 * product + (presumed ? 1 : 0)] +=
        quantity;
  }

  /** On its way or under a delay. */
  double expected(int product) {
    return dueByDay.values().stream()
        .mapToDouble(due -> due[2 * product] + due[2 * product + 1])
        .sum();
  }

  void receiveDue(int today) {
    while (!dueByDay.isEmpty() && dueByDay.firstKey() <= today) {
      double[] due = dueByDay.pollFirstEntry().getValue();
      for (int i = 0; i < due.length; i++) {
        move(i / 2, due[i], i % 2 == 1);
      }
    }
  }

  /**
   * A pile is split as the stock was thought to be; a product that the count names is as counted.
   */
  void count(Entry.Count count) {
    Mix counted = Mix.of(count.products());
    Set<String> covered = new HashSet<>(count.products().keySet());
    count
        .piles()
        .forEach(
            (pile, volumeM3) -> {
              List<String> products =
                  PileContents.narrowed(
                      splits.contents(site).of(pile),
                      product -> !count.products().containsKey(product));
              var held = new Mix();
              products.forEach(
                  product -> held.add(product, available(operations.productNumber(product))));
              Mix shares =
                  held.plus(
                      splits.usual(site, products).scaledTo(1),
                      Math.max(0, volumeM3 - held.total()));
              counted.add(shares.scaledTo(volumeM3), 1);
              covered.addAll(products);
            });
    for (String product : covered) {
      int number = operations.productNumber(product);
      level[number] = counted.get(product);
      backlog[number] = 0;
      presumedChange[number] = 0;
    }
  }

  /** Use of a product beyond its estimated part of a pile came from the rest of that pile. */
  void settlePiles() {
    for (int i = 0; i < level.length; i++) {
      String pile =
          level[i] < 0 ? operations.season.pileOf(site, operations.products.get(i).id()) : null;
      if (pile != null) {
        int[] mates =
            splits.contents(site).of(pile).stream().mapToInt(operations::productNumber).toArray();
        double net = Math.max(0, Arrays.stream(mates).mapToDouble(mate -> level[mate]).sum());
        double gross = Arrays.stream(mates).mapToDouble(this::available).sum();
        for (int mate : mates) {
          level[mate] = gross > 0 ? available(mate) * net / gross : 0;
        }
      }
    }
  }

  public double logsM3() {
    return Math.max(0, ofLogs(level));
  }

  /** The logs presumed used, net, since each was last counted. */
  public double presumedUseM3() {
    return -ofLogs(presumedChange);
  }

  private double ofLogs(double[] byProduct) {
    double sum = 0;
    for (int i = 0; i < byProduct.length; i++) {
      sum += operations.isLog(i) ? byProduct[i] : 0;
    }
    return sum;
  }

  /** Whether the product's figure rests on anything presumed since it was last counted. */
  public boolean isPresumed(String product) {
    return Math.abs(presumedChange[operations.productNumber(product)]) > NOTHING;
  }

  public List<Opening.Stock> stock() {
    return IntStream.range(0, level.length)
        .filter(i -> level[i] > NOTHING)
        .mapToObj(i -> new Opening.Stock(site, operations.products.get(i).id(), level[i]))
        .toList();
  }

  /** What is on its way or under a process's delay, and comes before the season ends. */
  public List<Opening.Arrival> arrivals() {
    List<Opening.Arrival> arrivals = new ArrayList<>();
    dueByDay
        .headMap(Moment.dayOf(operations.season.days().last()), true)
        .forEach(
            (day, due) -> {
              for (int i = 0; i < level.length; i++) {
                double quantity = due[2 * i] + due[2 * i + 1];
                if (quantity > NOTHING) {
                  arrivals.add(
                      new Opening.Arrival(
                          site,
                          operations.products.get(i).id(),
                          LocalDate.ofEpochDay(day),
                          quantity));
                }
              }
            });
    return arrivals;
  }
}
