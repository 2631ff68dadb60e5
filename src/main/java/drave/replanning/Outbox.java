package drave.replanning;

import drave.ledger.Ledger;
import drave.ledger.LedgerDocument;
import drave.season.Season;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * What the output topics are still owed: rejections not yet reported, and the keys of blocks and
 * sites that amendments removed. It is folded from the journal, so a new owner inherits the debt.
 */
final class Outbox {
  private record Unreported(long position, Rejection rejection) {}

  /**
   * What the inventory and rejection topics are to say, as of a position.
   *
   * @param through the position up to which the rejections are all here
   */
  record News(
      long position,
      long through,
      List<LedgerDocument.BlockEntry> blocks,
      Set<String> formerBlocks,
      List<Rejection> rejections) {}

  private final Deque<Unreported> unreported = new ArrayDeque<>();
  private final Set<String> everBlocks = new TreeSet<>();
  private final Set<String> everSites = new TreeSet<>();

  void add(long position, Rejection rejection) {
    unreported.add(new Unreported(position, rejection));
  }

  void reported(long through) {
    while (!unreported.isEmpty() && unreported.getFirst().position() <= through) {
      unreported.removeFirst();
    }
  }

  boolean hasUnreported() {
    return !unreported.isEmpty();
  }

  /** Call it with each version of the season. */
  void see(Season season) {
    everBlocks.addAll(season.blocks().keySet());
    everSites.addAll(season.sites().keySet());
  }

  /** With about that many rejections at most; those of one position are never parted. */
  News news(long position, Ledger ledger, int mostRejections) {
    List<Rejection> rejections = new ArrayList<>();
    long through = position;
    long last = 0;
    for (Unreported next : unreported) {
      if (rejections.size() >= mostRejections && next.position() > last) {
        through = last;
        break;
      }
      rejections.add(next.rejection());
      last = next.position();
    }
    return new News(
        position,
        through,
        ledger.blocks(),
        former(everBlocks, ledger.season().blocks().keySet()),
        rejections);
  }

  Set<String> formerSites(Season season) {
    return former(everSites, season.sites().keySet());
  }

  private static Set<String> former(Set<String> ever, Set<String> current) {
    Set<String> former = new TreeSet<>(ever);
    former.removeAll(current);
    return former;
  }
}
