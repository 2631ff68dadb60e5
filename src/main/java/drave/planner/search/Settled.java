package drave.planner.search;

import drave.planner.solver.Restriction;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The destinations that the last search chose for the piles that wanted more. The next search
 * starts with them, and thinks again only if that leaves its gap open.
 */
public final class Settled {
  private final Map<List<String>, Set<String>> destinations = new HashMap<>();

  void remember(Rules rules, Dive.Result result) {
    destinations.clear();
    for (Pile pile : rules.piles) {
      if (pile.quota().isRestricted(result.restriction())) {
        destinations.put(
            pile.key(),
            pile.quota().options().stream()
                .filter(site -> Quota.isUsed(site, result.point()))
                .map(Quota.Option::name)
                .collect(Collectors.toSet()));
      }
    }
  }

  /** Holds each pile that still fills its places with the same sites to those sites. */
  Restriction restriction(Rules rules) {
    Restriction restriction = rules.given.copy();
    for (Pile pile : rules.piles) {
      Set<String> sites = destinations.getOrDefault(pile.key(), Set.of());
      List<Quota.Option> others =
          pile.quota().options().stream().filter(site -> !sites.contains(site.name())).toList();
      if (pile.quota().options().size() - others.size() == pile.quota().places()) {
        others.forEach(site -> restriction.close(site.columns()));
      }
    }
    return restriction;
  }
}
