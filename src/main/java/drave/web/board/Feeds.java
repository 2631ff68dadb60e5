package drave.web.board;

import drave.ledger.LedgerDocument;
import drave.season.Season;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * When each scale and crew was last heard from, and what they sent that does not count.
 *
 * @param silentDays the season's setting: how long a scale may say nothing
 * @param pending events kept until the season explains them
 * @param conflicts facts with two versions that no correction has settled
 */
public record Feeds(
    LocalDate today,
    int silentDays,
    List<SiteFeed> sites,
    List<LedgerDocument.Crew> crews,
    long pending,
    long rejected,
    long conflicts) {

  /** One site; its days are null if it has sent no ticket, or no count. */
  public record SiteFeed(
      String site,
      @Nullable LocalDate lastTicket,
      @Nullable LocalDate lastCounted,
      List<LedgerDocument.Scale> scales) {}

  public static Feeds of(Season season, LedgerDocument ledger) {
    long pending = ledger.rejected().stream().filter(LedgerDocument.Rejected::pending).count();
    return new Feeds(
        ledger.today(),
        season.settings().silentDays(),
        ledger.sites().stream().map(site -> feed(site, ledger)).toList(),
        ledger.crews(),
        pending,
        ledger.rejected().size() - pending,
        ledger.conflicts().stream().filter(conflict -> !conflict.settled()).count());
  }

  private static SiteFeed feed(LedgerDocument.SiteEntry site, LedgerDocument ledger) {
    List<LedgerDocument.Scale> scales =
        ledger.scales().stream().filter(scale -> scale.site().equals(site.site())).toList();
    return new SiteFeed(
        site.site(),
        scales.stream()
            .map(LedgerDocument.Scale::lastHeard)
            .max(Comparator.naturalOrder())
            .orElse(null),
        site.lastCounted(),
        scales);
  }
}
