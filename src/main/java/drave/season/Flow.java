package drave.season;

import org.jspecify.annotations.Nullable;

/**
 * One activity on one product, as a limit's filters see it.
 *
 * @param site where it happens: the block for a harvest, the origin for a haul
 * @param product null for a process that has no input, or a load known only by its pile
 * @param pile null for the pile that the product has at that place
 */
public record Flow(
    Limit.Activity activity,
    String site,
    @Nullable String product,
    @Nullable String pile,
    @Nullable String to,
    @Nullable String mode,
    @Nullable String pattern,
    @Nullable String process) {
  public static Flow harvest(String block, @Nullable String pattern, @Nullable String product) {
    return new Flow(Limit.Activity.HARVEST, block, product, null, null, null, pattern, null);
  }

  public static Flow haul(String from, String to, @Nullable String mode, @Nullable String product) {
    return new Flow(Limit.Activity.HAUL, from, product, null, to, mode, null, null);
  }

  public static Flow process(String site, String process, @Nullable String input) {
    return new Flow(Limit.Activity.PROCESS, site, input, null, null, null, null, process);
  }

  public static Flow sale(String site, String product) {
    return new Flow(Limit.Activity.SALE, site, product, null, null, null, null, null);
  }

  public static Flow stock(String place, String product) {
    return new Flow(Limit.Activity.STOCK, place, product, null, null, null, null, null);
  }

  public Flow inPile(@Nullable String name) {
    return new Flow(activity, site, product, name, to, mode, pattern, process);
  }
}
