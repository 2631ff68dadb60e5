package drave.ledger.forest;

import drave.season.Block;
import java.util.Collection;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/** Quantities by product, sorted by name so that their sums repeat exactly. Never negative. */
public final class Mix {
  private static final double NOTHING = 1e-7;

  private final SortedMap<String, Double> quantities = new TreeMap<>();

  public static Mix of(Map<String, Double> quantities) {
    var mix = new Mix();
    quantities.forEach(mix::add);
    return mix;
  }

  public static Mix of(Block.Pattern pattern) {
    var mix = new Mix();
    pattern.yields().forEach((product, line) -> mix.add(product, line.volumeM3()));
    return mix;
  }

  /** One of each. */
  public static Mix even(Collection<String> products) {
    var mix = new Mix();
    products.forEach(product -> mix.add(product, 1));
    return mix;
  }

  /** Adds in place; a negative quantity takes away what there is. */
  public void add(String product, double quantity) {
    double sum = get(product) + quantity;
    if (sum > NOTHING) {
      quantities.put(product, sum);
    } else {
      quantities.remove(product);
    }
  }

  /** Adds a multiple of another mix in place. */
  public void add(Mix other, double times) {
    other.forEach((product, quantity) -> add(product, quantity * times));
  }

  public Mix plus(Mix other, double times) {
    Mix sum = of(quantities);
    sum.add(other, times);
    return sum;
  }

  public double get(String product) {
    return quantities.getOrDefault(product, 0.0);
  }

  public double total() {
    double total = 0;
    for (double quantity : quantities.values()) {
      total += quantity;
    }
    return total;
  }

  public boolean isEmpty() {
    return quantities.isEmpty();
  }

  public Mix only(Collection<String> products) {
    var part = new Mix();
    products.forEach(product -> part.add(product, get(product)));
    return part;
  }

  /** The same proportions with this total. */
  public Mix scaledTo(double total) {
    double present = total();
    var scaled = new Mix();
    forEach(
        (product, quantity) ->
            scaled.add(product, present == total ? quantity : quantity / present * total));
    return scaled;
  }

  /** This mix, or the next best evidence if it is empty. */
  public Mix or(Supplier<Mix> next) {
    return isEmpty() ? next.get() : this;
  }

  public void forEach(BiConsumer<String, Double> visitor) {
    quantities.forEach(visitor);
  }
}
