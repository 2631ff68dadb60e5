package drave.ledger.tally;

/**
 * The loads of one lane.
 *
 * @param scaled their quantity, by the time of their tickets
 * @param left the same by when they left their origin; kept only if that is a site
 * @param loads how many
 */
public record Traffic(Lane lane, Timeline scaled, Timeline left, Daily loads) {
  Traffic(Lane lane) {
    this(lane, new Timeline(), new Timeline(), new Daily());
  }
}
