package drave.planner.model;

import drave.season.Block;
import drave.season.Place;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Stock that moves as one: at a block under mixed loading, the mix of one pile and length from one
 * pattern or from the opening roadside; anywhere else, one product.
 */
public final class Lot {
  final Place place;
  final String name;
  final String pile;
  final String[] products;
  final double[] shares;
  final List<Lane> lanes = new ArrayList<>();
  int index;
  int firstRow;
  int firstStockColumn;
  int leftColumn = Model.NONE;
  double opening;

  Lot(Place place, String name, String pile, Map<String, Double> mix) {
    this.place = place;
    this.name = name;
    this.pile = pile;
    products = new String[mix.size()];
    shares = new double[mix.size()];
    double total = 0;
    for (double volume : mix.values()) {
      total += volume;
    }
    int i = 0;
    for (Map.Entry<String, Double> part : mix.entrySet()) {
      products[i] = part.getKey();
      shares[i++] = part.getValue() / total;
    }
  }

  public String place() {
    return place.id();
  }

  /** Its position among the lots of its place. */
  public int index() {
    return index;
  }

  /** Its pile, or its product if that has none. */
  public String pile() {
    return pile;
  }

  public boolean holds(String product) {
    return Arrays.asList(products).contains(product);
  }

  public double opening() {
    return opening;
  }

  public List<Lane> lanes() {
    return lanes;
  }

  /** What is left at the end of a step and carried into the next. */
  public int stockColumn(int step) {
    return firstStockColumn + step;
  }

  /**
   * Opening stock that is never used, or {@link Model#NONE}. It stands for the whole chain of stock
   * columns, so that a solver can do without them and their rows.
   */
  public int leftColumn() {
    return leftColumn;
  }

  /** Its balance in a step. */
  public int row(int step) {
    return firstRow + step;
  }

  boolean atBlock() {
    return place instanceof Block;
  }
}
