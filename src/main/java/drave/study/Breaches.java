package drave.study;

import static java.util.Objects.requireNonNull;

import drave.plan.Plan;
import drave.plan.check.Audit;
import drave.plan.check.Fault;
import drave.revision.LimitTerms;
import drave.revision.Notice;
import drave.season.Season;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The hard rules that a plan from a person breaks, in a planner's words. */
final class Breaches {
  private Breaches() {}

  /** Whether the plan could still be carried out, so that its recomputed value means something. */
  static boolean leavesValueSound(Fault fault) {
    return fault.rule() == Fault.Rule.LIMIT
        || fault.rule() == Fault.Rule.PILE_RULE
        || fault.rule() == Fault.Rule.VALUE;
  }

  static List<Notice> ofRules(Season season, Plan plan, Audit audit) {
    List<Notice> breaches = new ArrayList<>(ofPileRule(season, plan));
    audit.faults().stream()
        .filter(fault -> fault.rule() == Fault.Rule.LIMIT)
        .map(Fault::subject)
        .distinct()
        .map(limit -> requireNonNull(audit.limits().get(limit)))
        .forEach(
            outcome ->
                breaches.add(
                    Notice.of(Notice.Code.MAXIMUM_EXCEEDED)
                        .with("limit", outcome.limit().id())
                        .with("excess", outcome.excess())
                        .with("unit", LimitTerms.unit(season, outcome.limit()))));
    return List.copyOf(breaches);
  }

  private static List<Notice> ofPileRule(Season season, Plan plan) {
    Map<List<String>, Set<String>> sites = new LinkedHashMap<>();
    plan.opening()
        .served()
        .forEach(
            past ->
                sites
                    .computeIfAbsent(List.of(past.block(), past.pile()), key -> new TreeSet<>())
                    .add(past.to()));
    Set<List<String>> widened = new LinkedHashSet<>();
    for (Allotment allotment : Allotment.in(season, plan).keySet()) {
      List<String> pile = List.of(allotment.block(), allotment.pile());
      if (sites.computeIfAbsent(pile, key -> new TreeSet<>()).add(allotment.to())) {
        widened.add(pile);
      }
    }
    List<Notice> breaches = new ArrayList<>();
    for (List<String> pile : widened) {
      int allowed = requireNonNull(season.blocks().get(pile.get(0))).maxDestinations();
      Set<String> all = requireNonNull(sites.get(pile));
      if (all.size() > allowed) {
        breaches.add(
            Notice.of(Notice.Code.TOO_MANY_DESTINATIONS)
                .with("block", pile.get(0))
                .with("pile", pile.get(1))
                .with("sites", String.join(", ", all))
                .with("max", allowed));
      }
    }
    return breaches;
  }
}
