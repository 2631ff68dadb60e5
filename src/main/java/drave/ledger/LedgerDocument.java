package drave.ledger;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The ledger as people and other programs see it. Immutable, with volumes rounded to the litre. It
 * counts every event; only the sites' stocks and {@code done} are as of {@code today}.
 *
 * @param latestEventDay null before the first event
 * @param facts how many tickets, reports and counts it knows, void and pending ones included
 * @param done the actuals of each total limit, presumed work included
 */
public record LedgerDocument(
    String season,
    LocalDate today,
    @Nullable LocalDate latestEventDay,
    int facts,
    List<BlockEntry> blocks,
    List<SiteEntry> sites,
    Map<String, Double> done,
    List<Rejected> rejected,
    List<Conflict> conflicts,
    List<Scale> scales,
    List<Crew> crews) {
  /** One block. */
  public record BlockEntry(
      String block, boolean finished, double cutShare, List<PileEntry> piles, Forecast forecast) {}

  /**
   * One pile of a block.
   *
   * @param reportedM3 the part of {@code harvestedM3} that crews reported
   * @param destinations the sites that count under the pile rule
   */
  public record PileEntry(
      String pile,
      double harvestedM3,
      double scaledM3,
      double roadsideM3,
      List<String> destinations,
      double reportedM3) {}

  /**
   * What a block was thought to hold and is now thought to hold, under its first pattern by name.
   *
   * @param correction what learning multiplies {@code forecastM3} by; 1 with learning off
   * @param measuredShare the share of the block that is evidence: cut on a known area, or all of it
   *     once finished
   */
  public record Forecast(
      double forecastM3,
      double correction,
      double standingM3,
      double measuredShare,
      List<SpeciesForecast> species) {}

  /**
   * The same for one species.
   *
   * @param measuredM3 what the measured share yielded
   * @param expectedM3 what the forecast gave for that share
   */
  public record SpeciesForecast(
      String species, double forecastM3, double correction, double measuredM3, double expectedM3) {}

  /**
   * One site.
   *
   * @param deliveredM3 logs over its scales since the season began
   * @param logsM3 logs on hand
   * @param presumedUseM3 logs presumed used since they were last counted, already taken off {@code
   *     logsM3}
   */
  public record SiteEntry(
      String site,
      double deliveredM3,
      double logsM3,
      double presumedUseM3,
      @Nullable LocalDate lastCounted,
      List<StockEntry> stock) {}

  /** A product on hand, and whether that rests on work that nobody reported. */
  public record StockEntry(String product, double quantity, boolean presumed) {}

  /** An event that does not count; if pending, only until an amendment explains it. */
  public record Rejected(String source, String id, String reason, boolean pending) {}

  /**
   * Versions of one fact that have the same revision and different data.
   *
   * @param versions in order; the last one stands unless the conflict is settled
   * @param settled whether a higher revision or a void has since replaced them all
   */
  public record Conflict(
      String type, List<String> key, int revision, List<Version> versions, boolean settled) {}

  /** One side of a conflict. */
  public record Version(String source, String id, Instant time) {}

  /** When a scale was last heard from. {@code scale} is empty where the tickets name none. */
  public record Scale(String site, String scale, int loads, LocalDate lastHeard) {}

  /** When a source of harvest reports was last heard from. */
  public record Crew(String source, int reports, LocalDate lastHeard) {}

  /** This document, also listing input that never became an event. */
  public LedgerDocument withRejected(List<Rejected> more) {
    return new LedgerDocument(
        season,
        today,
        latestEventDay,
        facts,
        blocks,
        sites,
        done,
        Stream.concat(more.stream(), rejected.stream()).toList(),
        conflicts,
        scales,
        crews);
  }
}
