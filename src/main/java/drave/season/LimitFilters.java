package drave.season;

import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a limit's filters let through. */
final class LimitFilters {
  private LimitFilters() {}

  static boolean match(Season season, Limit limit, Flow flow, boolean withProduct) {
    if (limit.activity() != flow.activity()) {
      return false;
    }
    for (Map.Entry<Limit.Filter, Set<String>> filter : limit.filters().entrySet()) {
      if ((withProduct || !filter.getKey().dependsOnProduct())
          && !filter.getValue().contains(valueOf(season, filter.getKey(), flow))) {
        return false;
      }
    }
    return true;
  }

  static double measure(Season season, Limit limit, Recipe recipe) {
    boolean matched =
        recipe.inputs().isEmpty()
            && season.matches(limit, Flow.process(recipe.site(), recipe.process(), null));
    double quantity = matched ? 1 : 0;
    for (Map.Entry<String, Double> input : recipe.inputs().entrySet()) {
      if (season.matches(limit, Flow.process(recipe.site(), recipe.process(), input.getKey()))) {
        matched = true;
        quantity += input.getValue();
      }
    }
    String resource = limit.resource();
    return matched && resource != null ? recipe.uses().getOrDefault(resource, 0.0) : quantity;
  }

  private static @Nullable String valueOf(Season season, Limit.Filter filter, Flow flow) {
    return switch (filter) {
      case SITE -> flow.site();
      case SECTOR -> season.place(flow.site()) instanceof Block block ? block.sector() : null;
      case SITE_KIND ->
          season.place(flow.site()) instanceof Site site ? site.kind().label() : "block";
      case TO -> flow.to();
      case MODE -> flow.mode();
      case PATTERN -> flow.pattern();
      case PROCESS -> flow.process();
      case PRODUCT -> flow.product();
      case SPECIES -> ofProduct(season, flow, Product::species);
      case LENGTH_CM -> ofProduct(season, flow, product -> Limit.lengthText(product.lengthCm()));
      case KIND -> ofProduct(season, flow, product -> product.kind().label());
      case PILE ->
          flow.pile() != null
              ? flow.pile()
              : ofProduct(season, flow, product -> season.pileOf(flow.site(), product.id()));
    };
  }

  private static @Nullable String ofProduct(
      Season season, Flow flow, Function<Product, @Nullable String> attribute) {
    Product product = flow.product() == null ? null : season.products().get(flow.product());
    return product == null ? null : attribute.apply(product);
  }
}
