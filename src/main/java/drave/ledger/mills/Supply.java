package drave.ledger.mills;

import java.util.List;

/** What a site can feed its processes with on one day: its stock, and what it can buy. */
final class Supply {
  /** Makes as many of a purchase's runs as capacity allows, and says how many. */
  interface Buyer {
    double buy(Operation purchase, double runs);
  }

  private final Yard yard;
  private final Capacity capacity;
  private final List<Operation> prompt;
  private final List<Operation> delayed;
  private final Buyer buyer;

  Supply(Yard yard, Capacity capacity, List<Operation> purchases, Buyer buyer) {
    this.yard = yard;
    this.capacity = capacity;
    this.buyer = buyer;
    prompt = purchases.stream().filter(purchase -> purchase.delayDays() == 0).toList();
    delayed = purchases.stream().filter(purchase -> purchase.delayDays() > 0).toList();
  }

  /** The runs that there are inputs for today, bought ones included. */
  double mostRuns(Operation operation) {
    double runs = Double.POSITIVE_INFINITY;
    for (Operation.Term input : operation.inputs()) {
      runs = Math.min(runs, obtainable(input.number()) / input.perRun());
    }
    return runs;
  }

  /** Buys what is missing for as many of the wanted runs as can be fed today, and says how many. */
  double buyFor(Operation operation, double wanted) {
    double runs = Math.min(wanted, mostRuns(operation));
    for (Operation.Term input : operation.inputs()) {
      buy(prompt, input.number(), runs * input.perRun() - yard.available(input.number()));
    }
    return runs;
  }

  /** Orders what these runs need that can neither be had today nor is on its way. */
  void orderAhead(Operation operation, double runs) {
    if (!delayed.isEmpty()) {
      for (Operation.Term input : operation.inputs()) {
        int product = input.number();
        buy(delayed, product, runs * input.perRun() - obtainable(product) - yard.expected(product));
      }
    }
  }

  private double obtainable(int product) {
    double quantity = yard.available(product);
    for (Operation purchase : prompt) {
      double perRun = purchase.yieldOf(product);
      quantity += perRun > 0 ? perRun * capacity.mostRuns(purchase) : 0;
    }
    return quantity;
  }

  private void buy(List<Operation> purchases, int product, double quantity) {
    double missing = quantity;
    for (Operation purchase : purchases) {
      double perRun = purchase.yieldOf(product);
      if (missing > 0 && perRun > 0) {
        missing -= perRun * buyer.buy(purchase, missing / perRun);
      }
    }
  }
}
