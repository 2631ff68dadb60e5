package drave.season;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A valid season. Immutable; every collection keeps the order of its table. */
public final class Season {
  private final Tables tables;
  private final Settings settings;
  private final Sorting sorting;
  private final Map<String, Product> products;
  private final Map<String, Block> blocks;
  private final Map<String, Site> sites;
  private final Map<String, Mode> modes;
  private final Map<String, Limit> limits;
  private final Map<String, String> aliases;
  private final Map<List<String>, Recipe> recipes = new LinkedHashMap<>();
  private final Map<List<String>, Route> routes = new LinkedHashMap<>();
  private final Map<List<String>, Market> markets = new LinkedHashMap<>();
  private final Map<String, List<Factor>> factors = new HashMap<>();
  private final Map<String, Map<String, Double>> stock = new LinkedHashMap<>();
  private final Map<String, Set<String>> wanted = new HashMap<>();

  /**
   * The season that these tables describe.
   *
   * @throws InvalidInputException with every error in them
   */
  public static Season of(Tables tables) {
    Problems problems = new Problems();
    return new Validation(Validation.read(tables, problems), problems.sorted()).orThrow();
  }

  Season(Tables tables, Settings settings) {
    this.tables = tables;
    this.settings = settings;
    Days days = settings.days();
    sorting = new Sorting(tables);
    Map<List<String>, List<Row>> inventory = group(tables, Table.INVENTORY, "block");
    products = index(tables, Table.PRODUCTS, Product::of);
    blocks =
        index(
            tables,
            Table.BLOCKS,
            row ->
                Block.of(
                    row, inventory.getOrDefault(List.of(row.get("block")), List.of()), settings));
    sites = index(tables, Table.SITES, Site::of);
    modes = index(tables, Table.MODES, Mode::of);
    limits = index(tables, Table.LIMITS, row -> Limit.of(row, days));
    aliases = index(tables, Table.ALIASES, row -> row.get("name"));
    Map<List<String>, List<Row>> lines = group(tables, Table.RECIPES, "site", "process");
    for (Row row : tables.rows(Table.PROCESSES)) {
      List<String> key = Table.PROCESSES.keyOf(row);
      recipes.put(key, Recipe.of(row, lines.getOrDefault(key, List.of())));
    }
    group(tables, Table.ROUTES, "from", "to", "mode")
        .forEach(
            (key, rows) ->
                routes.put(key, Route.of(rows, requireNonNull(modes.get(key.get(2))), days)));
    group(tables, Table.MARKETS, "site", "product")
        .forEach((key, rows) -> markets.put(key, Market.of(rows, days)));
    for (Row row : tables.rows(Table.FACTORS)) {
      factors.computeIfAbsent(row.get("pile"), pile -> new ArrayList<>()).add(Factor.of(row, days));
    }
    for (Row row : tables.rows(Table.STOCK)) {
      stock
          .computeIfAbsent(row.get("site"), place -> new LinkedHashMap<>())
          .put(row.get("product"), row.number("quantity", 0));
    }
    for (Recipe recipe : recipes.values()) {
      wanted
          .computeIfAbsent(recipe.site(), site -> new HashSet<>())
          .addAll(recipe.inputs().keySet());
    }
    for (Market market : markets.values()) {
      wanted.computeIfAbsent(market.site(), site -> new HashSet<>()).add(market.product());
    }
  }

  private static <T> Map<String, T> index(Tables tables, Table table, Function<Row, T> read) {
    Map<String, T> byId = new LinkedHashMap<>();
    tables.rows(table).forEach(row -> byId.put(table.keyOf(row).get(0), read.apply(row)));
    return Collections.unmodifiableMap(byId);
  }

  private static Map<List<String>, List<Row>> group(Tables tables, Table table, String... columns) {
    Map<List<String>, List<Row>> groups = new LinkedHashMap<>();
    for (Row row : tables.rows(table)) {
      groups
          .computeIfAbsent(Arrays.stream(columns).map(row::get).toList(), key -> new ArrayList<>())
          .add(row);
    }
    return groups;
  }

  /** The rows that it was read from; amend these and read them again to get a changed season. */
  public Tables tables() {
    return tables;
  }

  public Settings settings() {
    return settings;
  }

  public String id() {
    return settings.id();
  }

  public Days days() {
    return settings.days();
  }

  public Map<String, Product> products() {
    return products;
  }

  public Map<String, Block> blocks() {
    return blocks;
  }

  public Map<String, Site> sites() {
    return sites;
  }

  public Map<String, Mode> modes() {
    return modes;
  }

  public Map<String, Limit> limits() {
    return limits;
  }

  /** What other systems call things, by their word for it. */
  public Map<String, String> aliases() {
    return aliases;
  }

  public SortedSet<String> piles() {
    return sorting.piles();
  }

  public Collection<Recipe> recipes() {
    return Collections.unmodifiableCollection(recipes.values());
  }

  public Collection<Route> routes() {
    return Collections.unmodifiableCollection(routes.values());
  }

  public Collection<Market> markets() {
    return Collections.unmodifiableCollection(markets.values());
  }

  public @Nullable Recipe recipe(String site, String process) {
    return recipes.get(List.of(site, process));
  }

  public @Nullable Route route(String from, String to, String mode) {
    return routes.get(List.of(from, to, mode));
  }

  public @Nullable Market market(String site, String product) {
    return markets.get(List.of(site, product));
  }

  public @Nullable Place place(String id) {
    Block block = blocks.get(id);
    return block != null ? block : sites.get(id);
  }

  /** What is on hand at a block or site when the season starts, by product. */
  public Map<String, Double> stockAt(String place) {
    return Collections.unmodifiableMap(stock.getOrDefault(place, Map.of()));
  }

  /** The pile that a product is stacked in at a block or site; null if it has none, like lumber. */
  public @Nullable String pileOf(String place, String product) {
    Block block = blocks.get(place);
    return sorting.pileOf(place, block == null ? null : block.sector(), product);
  }

  /** A yard takes anything; other sites take what they can process or sell. */
  public boolean accepts(String site, String product) {
    Site found = sites.get(site);
    return found != null
        && (found.kind() == Site.Kind.YARD
            || wanted.getOrDefault(site, Set.of()).contains(product));
  }

  /** The mass-to-volume factor for a load received at a site on a day, or null if there is none. */
  public @Nullable Double kgPerM3(String pile, String site, LocalDate day) {
    List<Factor> rows = factors.getOrDefault(pile, List.of());
    Factor factor = Dated.inForce(rows, day, row -> site.equals(row.site()));
    if (factor == null) {
      factor = Dated.inForce(rows, day, row -> row.site() == null);
    }
    return factor == null ? null : factor.kgPerM3();
  }

  /** Whether the limit measures this flow. Its days and its resource are the caller's to apply. */
  public boolean matches(Limit limit, Flow flow) {
    return LimitFilters.match(this, limit, flow, true);
  }

  /** Whether the limit could measure this flow, for a suitable product. */
  public boolean matchesSomeProduct(Limit limit, Flow flow) {
    return LimitFilters.match(this, limit, flow, false);
  }

  /**
   * What one run adds to a limit: its matching inputs, its use of the resource, or one purchase.
   */
  public double measure(Limit limit, Recipe recipe) {
    return LimitFilters.measure(this, limit, recipe);
  }
}
