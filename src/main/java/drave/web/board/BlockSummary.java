package drave.web.board;

import static java.util.Objects.requireNonNullElse;

import drave.ledger.LedgerDocument;
import drave.season.Block;
import drave.season.Season;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Where one block's wood is.
 *
 * @param correctedM3 the forecast, corrected by what the season has measured
 */
public record BlockSummary(
    String block,
    @Nullable String sector,
    boolean finished,
    double cutShare,
    double forecastM3,
    double correctedM3,
    double cutM3,
    double roadsideM3,
    double scaledM3) {

  /** Those being cut first, then finished ones, then the untouched; else in the season's order. */
  public static List<BlockSummary> all(Season season, LedgerDocument ledger, Keywords search) {
    return ledger.blocks().stream()
        .map(entry -> of(season, entry))
        .filter(block -> search.finds(block.block, requireNonNullElse(block.sector, "")))
        .sorted(Comparator.comparingInt(block -> block.finished ? 1 : block.cutM3 > 0 ? 0 : 2))
        .toList();
  }

  public static BlockSummary of(Season season, LedgerDocument.BlockEntry entry) {
    Block block = season.blocks().get(entry.block());
    LedgerDocument.Forecast forecast = entry.forecast();
    return new BlockSummary(
        entry.block(),
        block == null ? null : block.sector(),
        entry.finished(),
        entry.cutShare(),
        forecast.forecastM3(),
        forecast.forecastM3() * forecast.correction(),
        sum(entry, LedgerDocument.PileEntry::harvestedM3),
        sum(entry, LedgerDocument.PileEntry::roadsideM3),
        sum(entry, LedgerDocument.PileEntry::scaledM3));
  }

  private static double sum(
      LedgerDocument.BlockEntry entry, ToDoubleFunction<LedgerDocument.PileEntry> volume) {
    return entry.piles().stream().mapToDouble(volume).sum();
  }
}
