package drave.event;

import drave.season.Tables;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An event's data. Names are as the sender wrote them: they may be aliases, or still unknown. */
public sealed interface Fact {
  EventType type();

  /** What tells this fact from others of its type, whatever its version. */
  List<String> key();

  /**
   * A load over a scale. It has a pile or a product, and a quantity or a mass.
   *
   * @param scale empty if the site has only one
   * @param quantity m³ for logs, else in the product's unit
   * @param exception whether its destination is kept out of the pile rule
   */
  record Ticket(
      String to,
      String scale,
      String ticket,
      String from,
      @Nullable String pile,
      @Nullable String product,
      @Nullable Double quantity,
      @Nullable Double netKg,
      @Nullable String mode,
      @Nullable Double lengthCm,
      @Nullable Instant loadedAt,
      boolean exception)
      implements Fact {
    @Override
    public EventType type() {
      return EventType.LOAD_SCALED;
    }

    @Override
    public List<String> key() {
      return List.of(to, scale, ticket);
    }
  }

  /** What a crew cut since its previous report, by product. */
  record HarvestReport(
      String block,
      String report,
      Map<String, Double> volumesM3,
      @Nullable String pattern,
      @Nullable Double areaHa)
      implements Fact {
    public HarvestReport {
      volumesM3 = Amounts.copyOf(volumesM3);
    }

    @Override
    public EventType type() {
      return EventType.HARVEST_REPORTED;
    }

    @Override
    public List<String> key() {
      return List.of(block, report);
    }
  }

  /** Stems of one species from a harvester. Each counts once, however many batches hold it. */
  record Stems(String block, String machine, String species, StemBatch stems) implements Fact {
    @Override
    public EventType type() {
      return EventType.STEMS_HARVESTED;
    }

    @Override
    public List<String> key() {
      return List.of(block, machine);
    }
  }

  /** Nothing more will be cut in the block; if hauled out, nothing is left at its roadside. */
  record BlockFinished(String block, boolean hauledOut) implements Fact {
    @Override
    public EventType type() {
      return EventType.BLOCK_FINISHED;
    }

    @Override
    public List<String> key() {
      return List.of(block);
    }
  }

  /** A count at a site or a block's roadside, of the piles or products that it names. */
  record StockCount(
      String site, String count, Map<String, Double> piles, Map<String, Double> products)
      implements Fact {
    public StockCount {
      piles = Amounts.copyOf(piles);
      products = Amounts.copyOf(products);
    }

    @Override
    public EventType type() {
      return EventType.STOCK_COUNTED;
    }

    @Override
    public List<String> key() {
      return List.of(site, count);
    }
  }

  /** Runs of a process. */
  record ProcessReport(String site, String report, String process, double quantity)
      implements Fact {
    @Override
    public EventType type() {
      return EventType.PROCESS_REPORTED;
    }

    @Override
    public List<String> key() {
      return List.of(site, report);
    }
  }

  /** A quantity sold. */
  record SaleReport(String site, String report, String product, double quantity) implements Fact {
    @Override
    public EventType type() {
      return EventType.SALE_REPORTED;
    }

    @Override
    public List<String> key() {
      return List.of(site, report);
    }
  }

  /** Withdraws the fact of that type and key. */
  record Voided(EventType type, List<String> key) implements Fact {}

  /** A change to the season's tables: removals first, then whole rows put. It has no key. */
  record Amendment(Tables put, Tables remove, @Nullable String note) implements Fact {
    @Override
    public EventType type() {
      return EventType.SEASON_AMENDED;
    }

    @Override
    public List<String> key() {
      return List.of();
    }
  }
}
