package drave.study;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import drave.json.Json;
import drave.plan.check.Breakdown;
import drave.plan.check.LimitOutcome;
import drave.revision.Difference;
import drave.revision.LimitTerms;
import drave.revision.Notice;
import drave.season.Limit;
import drave.season.Site;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Two plans side by side. Every difference is B's figure less A's.
 *
 * @param netDifference what the parts' effects add up to
 * @param penaltyDifference penalties are no money, and are kept out of the net value
 * @param changes how B's harvests and hauls differ from A's
 */
public record Comparison(
    String season,
    String currency,
    Side a,
    Side b,
    double netDifference,
    double penaltyDifference,
    List<Part> parts,
    List<Guarantee> guarantees,
    List<Mill> mills,
    Difference changes,
    List<Notice> notes) {
  public static final int FORMAT_VERSION = 1;

  /** A block that two plans send to a mill within this share is allocated identically. */
  private static final double ALIKE = 0.01;

  /**
   * One plan's headline figures.
   *
   * @param method an {@link Appraisal.Method}'s label
   * @param gap null unless it was optimised
   */
  public record Side(
      String name,
      String method,
      LocalDate firstDay,
      double net,
      double netPerM3,
      double penalty,
      double harvestedM3,
      @Nullable Double gap,
      List<Notice> breaches,
      List<Notice> warnings) {
    public static Side of(Appraisal plan) {
      Breakdown value = plan.value();
      return new Side(
          plan.name(),
          plan.method().label(),
          plan.plan().firstDay(),
          value.net(),
          value.netPerM3(),
          value.penalty(),
          value.harvestedM3(),
          plan.plan().value().gap(),
          plan.breaches(),
          plan.warnings());
    }
  }

  /** A revenue or a cost, and what its change does to the net value. */
  public record Part(String part, double a, double b, double effect) {}

  /** What each plan delivers toward a guarantee, actuals included; null where a plan lacks it. */
  public record Guarantee(
      String limit, String site, double min, @Nullable Double a, @Nullable Double b) {}

  /** The logs that each plan hauls to a site, and how the blocks that feed it are allocated. */
  public record Mill(
      String site,
      String name,
      double a,
      double b,
      List<String> identical,
      List<String> otherProportions,
      List<String> onlyInA,
      List<String> onlyInB) {}

  public static Comparison of(Appraisal a, Appraisal b) {
    List<Part> parts = new ArrayList<>();
    for (ValuePart part : ValuePart.values()) {
      double inA = part.of(a.value());
      double inB = part.of(b.value());
      parts.add(new Part(part.label(), inA, inB, part.isCost() ? inA - inB : inB - inA));
    }
    LocalDate dayA = a.plan().firstDay();
    LocalDate dayB = b.plan().firstDay();
    return new Comparison(
        a.season().id(),
        a.season().settings().currency(),
        Side.of(a),
        Side.of(b),
        b.value().net() - a.value().net(),
        b.value().penalty() - a.value().penalty(),
        List.copyOf(parts),
        guarantees(a, b),
        mills(a, b),
        Difference.between(a.season(), a.plan(), b.plan()),
        dayA.equals(dayB)
            ? List.of()
            : List.of(Notice.of(Notice.Code.DIFFERENT_DAYS).with("a", dayA).with("b", dayB)));
  }

  /** The comparison document: these fields in snake_case. */
  public ObjectNode toJson() {
    return Json.object()
        .put("format_version", FORMAT_VERSION)
        .setAll(Json.MAPPER.<ObjectNode>valueToTree(this));
  }

  private static List<Guarantee> guarantees(Appraisal a, Appraisal b) {
    Map<String, Guarantee> byLimit = new LinkedHashMap<>();
    for (Appraisal side : List.of(a, b)) {
      for (LimitOutcome outcome : side.audit().limits().values()) {
        Limit limit = outcome.limit();
        String site = LimitTerms.guaranteed(side.season(), limit);
        if (site != null) {
          byLimit.putIfAbsent(
              limit.id(),
              new Guarantee(
                  limit.id(),
                  site,
                  requireNonNull(limit.min()),
                  a.countedBy(limit),
                  b.countedBy(limit)));
        }
      }
    }
    return List.copyOf(byLimit.values());
  }

  private static List<Mill> mills(Appraisal a, Appraisal b) {
    Map<String, Site> sites = new LinkedHashMap<>(a.season().sites());
    b.season().sites().forEach(sites::putIfAbsent);
    // Both are sorted into A's piles, so that a new way of sorting is not itself a difference.
    Map<Allotment, Double> inA = Allotment.in(a.season(), a.plan());
    Map<Allotment, Double> inB =
        Allotment.in(
            a.season().blocks().keySet().containsAll(b.season().blocks().keySet())
                ? a.season()
                : b.season(),
            b.plan());
    return sites.values().stream()
        .map(site -> mill(site, a, b, blocksFeeding(site, inA), blocksFeeding(site, inB)))
        .filter(mill -> mill.a > 0 || mill.b > 0)
        .toList();
  }

  private static Mill mill(
      Site site,
      Appraisal a,
      Appraisal b,
      Map<String, Map<String, Double>> inA,
      Map<String, Map<String, Double>> inB) {
    Map<Boolean, List<String>> shared =
        inA.keySet().stream()
            .filter(inB::containsKey)
            .collect(
                Collectors.partitioningBy(
                    block ->
                        alike(requireNonNull(inA.get(block)), requireNonNull(inB.get(block)))));
    return new Mill(
        site.id(),
        site.name(),
        a.deliveredM3(site.id()),
        b.deliveredM3(site.id()),
        requireNonNull(shared.get(true)),
        requireNonNull(shared.get(false)),
        inA.keySet().stream().filter(block -> !inB.containsKey(block)).toList(),
        inB.keySet().stream().filter(block -> !inA.containsKey(block)).toList());
  }

  /** By block, then by pile. */
  private static Map<String, Map<String, Double>> blocksFeeding(
      Site site, Map<Allotment, Double> allocation) {
    Map<String, Map<String, Double>> blocks = new TreeMap<>();
    allocation.forEach(
        (what, volume) -> {
          if (what.to().equals(site.id()) && volume >= 1) {
            blocks.computeIfAbsent(what.block(), block -> new HashMap<>()).put(what.pile(), volume);
          }
        });
    return blocks;
  }

  private static boolean alike(Map<String, Double> a, Map<String, Double> b) {
    Map<String, Double> change = new HashMap<>(a);
    b.forEach((pile, volume) -> change.merge(pile, -volume, Double::sum));
    return change.values().stream().mapToDouble(Math::abs).sum()
        <= ALIKE * a.values().stream().mapToDouble(Double::doubleValue).sum();
  }
}
