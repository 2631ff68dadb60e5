package drave.ledger.mills;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;

/**
 * Something that a site does with its stock: a process, a sale or a shipment. Products and limits
 * are known by their numbers in {@link Operations}.
 *
 * @param index its place among its site's operations
 * @param reportedAs operations with the same name here are reported together or not at all
 * @param outputSite the number of the site that gets the outputs, {@code delayDays} later
 * @param limits what one run adds to each limit that measures it
 */
record Operation(
    int index,
    Key key,
    String reportedAs,
    List<Term> inputs,
    List<Term> outputs,
    int outputSite,
    int delayDays,
    List<Term> limits,
    Predicate<LocalDate> open) {
  /** A process that takes nothing in. */
  boolean isPurchase() {
    return inputs.isEmpty();
  }

  /** How much of a product one run gives. */
  double yieldOf(int product) {
    return outputs.stream()
        .filter(output -> output.number() == product)
        .mapToDouble(Term::perRun)
        .sum();
  }

  /** In the order in which a site with no plan is presumed to prefer them. */
  enum Kind {
    PROCESS,
    SALE,
    SHIPMENT
  }

  /**
   * Its name in a plan.
   *
   * @param item a process or a product
   */
  record Key(Kind kind, String item, String to, String mode) {
    static Key process(String process) {
      return new Key(Kind.PROCESS, process, "", "");
    }

    static Key sale(String product) {
      return new Key(Kind.SALE, product, "", "");
    }

    static Key shipment(String product, String to, String mode) {
      return new Key(Kind.SHIPMENT, product, to, mode);
    }
  }

  /** So much of a product or a limit per run. */
  record Term(int number, double perRun) {}
}
