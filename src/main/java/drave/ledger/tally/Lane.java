package drave.ledger.tally;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * What loads have in common when they can be summed together.
 *
 * @param pile null for a product that has none, like lumber
 * @param product null if the tickets give only the pile
 * @param lengthCm 0 if not given
 */
public record Lane(
    String from,
    String to,
    @Nullable String pile,
    @Nullable String product,
    @Nullable String mode,
    double lengthCm,
    boolean exception) {
  static final Comparator<Lane> ORDER =
      Comparator.comparing(Lane::from)
          .thenComparing(Lane::to)
          .thenComparing(lane -> requireNonNullElse(lane.pile, ""))
          .thenComparing(lane -> requireNonNullElse(lane.product, ""))
          .thenComparing(lane -> requireNonNullElse(lane.mode, ""))
          .thenComparingDouble(Lane::lengthCm)
          .thenComparing(Lane::exception);
}
