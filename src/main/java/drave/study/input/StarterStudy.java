package drave.study.input;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import drave.files.output.CsvWriter;
import drave.files.output.Page;
import drave.files.tables.SeasonSheets;
import drave.ledger.LedgerDocument;
import drave.season.Block;
import drave.season.Product;
import drave.season.Row;
import drave.season.Season;
import drave.season.Table;
import drave.season.Tables;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Drafts the seven usual scenarios for a season, as files for its planner to edit. Those that the
 * season gives no ground for are left out.
 */
public final class StarterStudy {
  private static final String PILES = "piles-by-diameter";
  private static final String SHORT_LOGS = "16ft-only";
  private static final String MEASURED = "measured-inventory";
  private static final List<List<String>> SCENARIOS =
      List.of(
          List.of("S1", "optimum", "", "", "Reference optimum", "Optimum de référence"),
          List.of("S2", "optimum", PILES, "S1", "Piles by diameter", "Piles par diamètre"),
          List.of(
              "S3", "optimum", SHORT_LOGS, "S1", "16 ft logs only", "Billes de 16 pi seulement"),
          List.of(
              "S4",
              "optimum",
              PILES + "|" + SHORT_LOGS,
              "S1",
              "Piles by diameter, 16 ft only",
              "Piles par diamètre, 16 pi seulement"),
          List.of(
              "S5",
              "optimum",
              MEASURED,
              "S1",
              "Optimum, measured inventory",
              "Optimum, inventaire mesuré"),
          List.of("S6", "manual", "", "S1", "Manual plan", "Plan manuel"),
          List.of(
              "S7",
              "manual",
              MEASURED,
              "S6",
              "Manual plan, measured inventory",
              "Plan manuel, inventaire mesuré"));

  private static final Pattern FIR =
      Pattern.compile("(?i)SAB|BF|(.*\\W)?(fir|sapin|balsam|abies)(\\W.*)?");
  private static final double LARGE_FROM_CM = 16;

  /** Between 16 ft and 18 ft, with their trim. */
  private static final double LONG_FROM_CM = 530;

  private final Season season;

  private StarterStudy(Season season) {
    this.season = season;
  }

  /**
   * Writes the study into a folder.
   *
   * @param measured the ledger's blocks; those that are finished give the measured inventory
   * @return a sentence for each kind of scenario that is left out
   */
  public static List<String> write(
      Season season, List<LedgerDocument.BlockEntry> measured, Path folder) throws IOException {
    StarterStudy starter = new StarterStudy(season);
    Map<String, Tables> changes =
        Map.of(
            PILES,
            starter.pilesByDiameter(),
            SHORT_LOGS,
            starter.shortLogsOnly(),
            MEASURED,
            starter.inventoryOf(measured));
    for (var change : changes.entrySet()) {
      for (Page page : new SeasonSheets(change.getValue(), false).pages()) {
        if (!page.rows().isEmpty()) {
          write(page, folder.resolve(change.getKey()));
        }
      }
    }
    Predicate<String> lacking = name -> changes.containsKey(name) && changes.get(name).isEmpty();
    List<List<String>> rows =
        SCENARIOS.stream()
            .filter(row -> Arrays.stream(row.get(2).split("\\|", -1)).noneMatch(lacking))
            .toList();
    write(new Page("study", StudyFolder.COLUMNS, rows), folder);
    return Stream.of(
            Map.entry(
                PILES,
                "S2 and S4 are left out: the logs have no diameter classes that part at 16 cm"),
            Map.entry(
                SHORT_LOGS,
                "S3 and S4 are left out: no pattern can be dropped to leave only logs of 16 ft or less"),
            Map.entry(
                MEASURED,
                "S5 and S7 are left out: give --measured with events in which blocks are finished"))
        .filter(reason -> lacking.test(reason.getKey()))
        .map(Map.Entry::getValue)
        .toList();
  }

  private static void write(Page page, Path folder) throws IOException {
    try (OutputStream out =
        Files.newOutputStream(Files.createDirectories(folder).resolve(page.name() + ".csv"))) {
      CsvWriter.write(page, out);
    }
  }

  /** Fir in one pile, and other logs in two; by sector, as crews are instructed. */
  private Tables pilesByDiameter() {
    Set<String> sortedApart =
        season.tables().rows(Table.PILES).stream()
            .map(row -> row.get("block"))
            .collect(Collectors.toSet());
    Map<List<String>, Row> rows = new LinkedHashMap<>();
    for (Block block : season.blocks().values()) {
      String sector = sortedApart.contains(block.id()) ? null : block.sector();
      List<Product> logs =
          block.patterns().values().stream().flatMap(this::yields).distinct().toList();
      Set<String> mixed =
          logs.stream()
              .filter(log -> !isFir(log))
              .map(log -> season.pileOf(block.id(), log.id()))
              .collect(Collectors.toSet());
      for (Product log : logs) {
        String pile =
            !isFir(log)
                ? sizeOf(log)
                : mixed.contains(season.pileOf(block.id(), log.id())) ? "fir" : null;
        if (pile != null) {
          Row row =
              Row.of(
                  PILES,
                  sector == null ? "block" : "sector",
                  sector == null ? block.id() : sector,
                  "product",
                  log.id(),
                  "pile",
                  pile);
          rows.put(Table.PILES.keyOf(row), row);
        }
      }
    }
    boolean parts =
        rows.values().stream()
            .map(row -> row.get("pile"))
            .toList()
            .containsAll(List.of("under-16-cm", "16-cm-and-over"));
    return parts ? Tables.EMPTY.with(Table.PILES, List.copyOf(rows.values())) : Tables.EMPTY;
  }

  private static boolean isFir(Product log) {
    return log.species() != null && FIR.matcher(log.species()).matches();
  }

  private static @Nullable String sizeOf(Product log) {
    if (log.maxDiameterCm() != null && log.maxDiameterCm() <= LARGE_FROM_CM) {
      return "under-16-cm";
    }
    return log.minDiameterCm() != null && log.minDiameterCm() >= LARGE_FROM_CM
        ? "16-cm-and-over"
        : null;
  }

  /** A pace of zero, which unlike a total holds from today whatever has been cut before. */
  private Tables shortLogsOnly() {
    List<Block.Pattern> patterns =
        season.blocks().values().stream()
            .flatMap(block -> block.patterns().values().stream())
            .toList();
    Set<String> barred =
        patterns.stream()
            .filter(pattern -> yields(pattern).anyMatch(log -> log.lengthCm() > LONG_FROM_CM))
            .map(Block.Pattern::name)
            .collect(Collectors.toCollection(TreeSet::new));
    if (barred.isEmpty()
        || patterns.stream().allMatch(pattern -> barred.contains(pattern.name()))) {
      return Tables.EMPTY;
    }
    return Tables.of(
        Table.LIMITS,
        Row.of(
            SHORT_LOGS,
            "limit",
            SHORT_LOGS,
            "activity",
            "harvest",
            "pattern",
            String.join("|", barred),
            "per",
            "day",
            "max",
            "0"));
  }

  private Stream<Product> yields(Block.Pattern pattern) {
    return pattern.yields().keySet().stream().map(id -> requireNonNull(season.products().get(id)));
  }

  /** Each finished block's forecast, scaled species by species to what it yielded. */
  private Tables inventoryOf(List<LedgerDocument.BlockEntry> blocks) {
    Map<List<String>, Double> factors = new HashMap<>();
    for (LedgerDocument.BlockEntry block : blocks) {
      for (LedgerDocument.SpeciesForecast species : block.forecast().species()) {
        if (block.finished() && block.forecast().measuredShare() > 0 && species.expectedM3() > 0) {
          factors.put(
              List.of(block.block(), species.species()),
              species.measuredM3() / species.expectedM3());
        }
      }
    }
    List<Row> rows = new ArrayList<>();
    for (Row row : season.tables().rows(Table.INVENTORY)) {
      // The ledger goes by pile for a log with no species.
      String species =
          requireNonNullElse(
              requireNonNull(season.products().get(row.get("product"))).species(),
              String.valueOf(season.pileOf(row.get("block"), row.get("product"))));
      Double factor = factors.get(List.of(row.get("block"), species));
      if (factor != null) {
        rows.add(
            row.with(
                "volume_m3",
                String.format(
                    Locale.ROOT, "%.2f", factor * Double.parseDouble(row.get("volume_m3")))));
      }
    }
    return Tables.EMPTY.with(Table.INVENTORY, rows);
  }
}
