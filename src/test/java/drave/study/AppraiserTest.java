package drave.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import drave.plan.Plan;
import drave.plan.check.PlanChecker;
import drave.revision.Notice;
import drave.season.InvalidInputException;
import drave.season.Season;
import drave.season.Seasons;
import drave.season.Table;
import drave.season.Tables;
import drave.wording.Language;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AppraiserTest {
  private final Appraiser appraiser = new Appraiser(progress -> {});

  private static Outset twoMills(String rows) {
    return Outset.firstDayOf(Seasons.twoMills(rows));
  }

  /** Without the pile rule, which takes seconds to prove on these seasons and is not the point. */
  private static Outset small(String name) {
    Tables tables =
        Edits.setAll(Seasons.bundled(name), Table.BLOCKS, "max_destinations_per_pile", row -> "");
    return Outset.firstDayOf(Season.of(tables.set("max_destinations_per_pile", "")));
  }

  /** Lines such as "North M2 600", "North M2 50%" or "North M2 600 18ft". */
  private Appraisal manual(Outset outset, String... lines) {
    return appraiser.manual(
        "manual",
        outset,
        new ManualPlan("manual.csv", Arrays.stream(lines).map(AppraiserTest::line).toList()));
  }

  private static ManualPlan.Line line(String text) {
    String[] words = text.split(" ", -1);
    boolean isShare = words[2].endsWith("%");
    double amount = Double.parseDouble(words[2].replace("%", "")) / (isShare ? 100 : 1);
    return new ManualPlan.Line(
        words[0], null, words[1], amount, isShare, words.length > 3 ? words[3] : null, 2);
  }

  private static List<String> allocation(Appraisal plan) {
    return Allotment.in(plan.season(), plan.plan()).entrySet().stream()
        .map(
            each ->
                each.getKey().block()
                    + " "
                    + each.getKey().to()
                    + " "
                    + Math.round(each.getValue()))
        .toList();
  }

  private static List<String> breaches(Appraisal plan) {
    return plan.breaches().stream().map(notice -> notice.text(Language.EN)).toList();
  }

  @Test
  void holdsAPoorDecisionAndLeavesUnnamedWoodStanding() {
    Appraisal plan = manual(twoMills(""), "North M2 600");
    assertThat(allocation(plan)).containsExactly("North M2 600");
    // 96 of boards, less 20 to cut, 20 to haul and 10 to saw.
    assertThat(plan.value().net()).isCloseTo(600 * 46, within(0.5));
    assertThat(plan.breaches()).isEmpty();
    assertThat(PlanChecker.check(plan.season(), plan.plan()).faults()).isEmpty();
  }

  @Test
  void holdsAPatternOrElseChoosesTheBest() {
    Outset outset =
        twoMills("# inventory\nblock,pattern,product,volume_m3\nNorth,18ft,spruce,1100");
    assertThat(allocation(manual(outset, "North M1 100%"))).containsExactly("North M1 1100");
    assertThat(allocation(manual(outset, "North M1 100% 16ft"))).containsExactly("North M1 1000");
    assertThat(
            manual(outset, "North M1 300 16ft", "North M2 400 18ft").plan().harvests().stream()
                .collect(
                    Collectors.toMap(
                        Plan.Harvest::pattern, line -> Math.round(line.volumeM3()), Long::sum)))
        .isEqualTo(Map.of("16ft", 300L, "18ft", 400L));
  }

  @Test
  void spreadsABlankPileOverThePilesThatOtherLinesLeave() {
    Outset outset = twoMills("# products\nproduct,kind,pile\nfir,log,fir");
    ManualPlan.Line fir = new ManualPlan.Line("North", "fir", "M2", 1, true, null, 3);
    Appraisal plan =
        appraiser.manual(
            "",
            outset,
            new ManualPlan("", List.of(line("North M1 100%"), fir, line("South M2 500"))));
    assertThat(allocation(plan))
        .containsExactly("North M2 200", "North M1 800", "South M2 250", "South M2 250");
  }

  @Test
  void carriesOutAPlanThatBreaksRulesOfPolicyAndListsThem() {
    Outset outset =
        twoMills(
            "# settings\nsetting,value\nmax_destinations_per_pile,1\n# limits\nlimit,activity,to,min,max\ncut,harvest,,,800\nsupply,haul,M1,700,");
    Appraisal plan = manual(outset, "North M1 50%", "North M2 50%");
    assertThat(allocation(plan)).containsExactly("North M1 500", "North M2 500");
    assertThat(breaches(plan))
        .containsExactly(
            "Pile softwood of North goes to M1, M2; the pile rule allows 1.",
            "The maximum of cut is passed by 200 m³.");
    assertThat(plan.warnings()).extracting(Notice::code).contains(Notice.Code.GUARANTEE_MISSED);
    assertThat(plan.plan().value().penalty()).isCloseTo(200_000, within(10.0));
  }

  @Test
  void saysWhatCannotBeCarriedOutAndWhy() {
    Outset outset =
        twoMills(
            "# sites\nsite,kind\nFar,yard\nC,customer\n# routes\nfrom,to,mode\nNorth,C,truck\n# limits\nlimit,activity,site,per,max\ncrew,harvest,South,week,100");
    assertThat(
            manual(outset, "North Far 100", "North C 100", "North M1 1200", "South M2 1000")
                .breaches())
        .extracting(Notice::code, notice -> Math.round((Double) notice.values().get("volume_m3")))
        .containsExactly(
            tuple(Notice.Code.NO_ROUTE, 100L),
            tuple(Notice.Code.NOT_ACCEPTED, 100L),
            tuple(Notice.Code.MORE_THAN_THERE_IS, 200L),
            tuple(Notice.Code.NOT_DELIVERED, 600L));
  }

  @Test
  void namesEveryUnknownInAManualPlan() {
    assertThatThrownBy(() -> manual(twoMills(""), "Norht M1 1", "North M1 1 20ft"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(
            "manual.csv line 2, column block: no block 'Norht'; did you mean 'North'?")
        .hasMessageContaining("no pattern '20ft'");
  }

  @Test
  void theUsualMethodHaulsLeastAndMeetsGuaranteesWhateverTheMillsPay() {
    Outset outset =
        twoMills(
            "# markets\nsite,product,price\nM2,boards,800\n# limits\nlimit,activity,to,min,penalty\nsupply,haul,M1,1200,5");
    assertThat(allocation(appraiser.optimum("", outset, null)))
        .containsExactly("North M2 1000", "South M2 2000");
    assertThat(allocation(appraiser.usual("", outset)))
        .containsExactly("North M1 1000", "South M1 200", "South M2 1800");
  }

  @ParameterizedTest
  @ValueSource(strings = {"small-1", "small-2", "small-4", "small-5"})
  void aManualPlanCopiedFromTheOptimumIsWorthTheOptimum(String name) {
    Outset outset = small(name);
    Appraisal best = appraiser.optimum("", outset, null);
    Appraisal copy =
        appraiser.manual("", outset, ManualPlan.copiedFrom(best.season(), best.plan()));
    assertThat(copy.breaches()).isEmpty();
    assertThat(copy.value().worth()).isCloseTo(best.value().worth(), within(gapOf(best)));
    assertThat(Comparison.of(best, copy).mills())
        .allSatisfy(
            mill ->
                assertThat(List.of(mill.otherProportions(), mill.onlyInA(), mill.onlyInB()))
                    .allMatch(List::isEmpty));
  }

  @ParameterizedTest
  @ValueSource(strings = {"small-1", "small-2", "small-3"})
  void aRestrictionNeverBeatsTheReferenceAndThePartsAddUp(String name) {
    Outset outset = small(name);
    Appraisal best = appraiser.optimum("", outset, null);
    List<Appraisal> others = new ArrayList<>(List.of(appraiser.usual("", outset)));
    for (String row :
        List.of("harvest,,long,day,0", "harvest,B1,,total,100", "process,M2,,day,0")) {
      Tables restricted =
          outset
              .season()
              .tables()
              .put(Seasons.parse("# limits\nlimit,activity,site,pattern,per,max\nx," + row));
      others.add(appraiser.optimum("", outset.under(restricted), null));
    }
    for (Appraisal other : others) {
      Comparison comparison = Comparison.of(best, other);
      assertThat(other.breaches()).isEmpty();
      assertThat(comparison.netDifference() - comparison.penaltyDifference())
          .isLessThan(gapOf(best));
      assertThat(comparison.parts().stream().mapToDouble(Comparison.Part::effect).sum())
          .isCloseTo(other.plan().value().net() - best.plan().value().net(), within(0.05));
    }
  }

  @Test
  void sortsEachMillsBlocksByHowTheyAreAllocated() {
    Outset outset = twoMills("");
    Comparison comparison =
        Comparison.of(
            manual(outset, "North M1 100%", "South M2 100%"),
            manual(outset, "North M1 100%", "South M1 25%", "South M2 75%"));
    assertThat(comparison.mills())
        .extracting(
            Comparison.Mill::identical, Comparison.Mill::otherProportions, Comparison.Mill::onlyInB)
        .containsExactly(
            tuple(List.of("North"), List.of(), List.of("South")),
            tuple(List.of(), List.of("South"), List.of()));
  }

  @Test
  void answersAWhatIfAgainstThePlanInForce() {
    Outset now = twoMills("");
    Plan inForce = appraiser.optimum("", now, null).plan();
    Comparison closed =
        WhatIf.compare(
            now, twoMills("# limits\nlimit,activity,to,per,max\nstop,haul,M1,day,0"), inForce);
    assertThat(closed.a().method()).isEqualTo("given");
    assertThat(closed.toJson().path("net_difference").asDouble()).isCloseTo(-10_000, within(1.0));
  }

  private static double gapOf(Appraisal plan) {
    return plan.season().settings().gap() * plan.plan().value().scale() + 1;
  }
}
