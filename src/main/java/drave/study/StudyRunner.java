package drave.study;

import static java.util.Objects.requireNonNull;

import drave.revision.Notice;
import drave.season.Table;
import drave.season.Tables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a study's scenarios under one total harvest: the manual plan's if one is given, else the
 * reference optimum's, which is the season's own wherever that is set and within reach.
 *
 * <p>In a scenario with another forest, the total is what the same areas yield there. The areas are
 * those of the anchor: the manual plan on the reference forest, or failing one the reference
 * itself.
 */
public final class StudyRunner {
  private final Appraiser appraiser;
  private final List<Scenario> scenarios;
  private final List<Outset> outsets;
  private final Consumer<Appraisal> listener;
  private final boolean manualGiven;
  private final List<Notice> notes = new ArrayList<>();
  private @Nullable ManualPlan manual;

  /**
   * Reads every scenario, so that a fault in the last shows before the first is solved.
   *
   * @param under the outset with a scenario's changes
   * @param manual null to let the usual method stand in for it
   * @param listener told of each scenario as it is done
   */
  public StudyRunner(
      Appraiser appraiser,
      List<Scenario> scenarios,
      Function<Tables, Outset> under,
      @Nullable ManualPlan manual,
      Consumer<Appraisal> listener) {
    this.appraiser = appraiser;
    this.scenarios = scenarios;
    this.listener = listener;
    this.manual = manual;
    manualGiven = manual != null;
    outsets = scenarios.stream().map(scenario -> under.apply(scenario.changes())).toList();
    for (int i = 0; i < scenarios.size() && manual != null; i++) {
      if (i == 0 || scenarios.get(i).manual()) {
        manual.requireKnown(outsets.get(i).season());
      }
    }
  }

  public Study run() {
    double totalM3 = totalM3();
    int first =
        IntStream.range(0, scenarios.size())
            .filter(i -> scenarios.get(i).manual() && sameForest(i))
            .findFirst()
            .orElse(0);
    Map<String, Appraisal> plans = new HashMap<>();
    Appraisal anchor = appraise(first, totalM3, totalM3);
    plans.put(anchor.name(), anchor);
    for (int i = 0; i < scenarios.size(); i++) {
      if (i != first) {
        double scaledM3 =
            sameForest(i)
                ? totalM3
                : totalM3 * TotalHarvest.yieldRatio(anchor, new Forest(outsets.get(i)));
        if (Math.abs(scaledM3 - totalM3) >= 1) {
          notes.add(
              Notice.of(Notice.Code.TOTAL_SCALED)
                  .with("scenario", scenarios.get(i).id())
                  .with("volume_m3", scaledM3)
                  .with("anchor", anchor.name()));
        }
        plans.put(scenarios.get(i).id(), appraise(i, scaledM3, totalM3));
      }
    }
    return new Study(
        scenarios.stream().map(scenario -> result(scenario, plans)).toList(), List.copyOf(notes));
  }

  private double totalM3() {
    Outset reference = outsets.get(0);
    Double own = TotalHarvest.ownM3(reference);
    double totalM3 =
        (manual == null
                ? appraiser.optimum("", reference, null)
                : appraiser.manual("", TotalHarvest.lifted(reference), manual))
            .value()
            .harvestedM3();
    Notice.Code origin =
        manual == null ? Notice.Code.TOTAL_OF_REFERENCE : Notice.Code.TOTAL_OF_MANUAL;
    if (manual == null && own != null && Math.abs(own - totalM3) < 1) {
      totalM3 = own;
      origin = Notice.Code.TOTAL_OF_SEASON;
    }
    notes.add(Notice.of(origin).with("volume_m3", totalM3));
    return totalM3;
  }

  private Appraisal appraise(int index, double scaledM3, double totalM3) {
    Scenario scenario = scenarios.get(index);
    // A given manual plan sets the total, and cannot be held to it.
    Outset outset =
        scenario.manual() && manualGiven
            ? TotalHarvest.lifted(outsets.get(index))
            : TotalHarvest.held(outsets.get(index), scaledM3);
    Appraisal plan;
    if (!scenario.manual()) {
      plan = appraiser.optimum(scenario.id(), outset, null);
    } else if (!manualGiven
        && !Set.of(Table.INVENTORY, Table.BLOCKS)
            .containsAll(scenario.changes().byTable().keySet())) {
      // Planners would know of other piles or roads beforehand; only the true forest surprises
      // them.
      plan = appraiser.usual(scenario.id(), outset);
    } else {
      ManualPlan moved = decisions(totalM3).movedTo(new Forest(outsets.get(0)), new Forest(outset));
      plan =
          appraiser.held(
              scenario.id(),
              manualGiven ? Appraisal.Method.MANUAL : Appraisal.Method.USUAL,
              outset,
              moved);
    }
    listener.accept(plan);
    return plan;
  }

  private ManualPlan decisions(double totalM3) {
    if (manual == null) {
      manual = appraiser.usualAllocation(TotalHarvest.held(outsets.get(0), totalM3));
      notes.add(Notice.of(Notice.Code.USUAL_METHOD));
    }
    return manual;
  }

  private boolean sameForest(int index) {
    return outsets.get(index).opening().standing().equals(outsets.get(0).opening().standing());
  }

  private static Study.Result result(Scenario scenario, Map<String, Appraisal> plans) {
    Appraisal plan = requireNonNull(plans.get(scenario.id()));
    if (scenario.comparedWith().equals(scenario.id())) {
      return new Study.Result(scenario, plan, null, null);
    }
    Appraisal other = requireNonNull(plans.get(scenario.comparedWith()));
    return new Study.Result(
        scenario, plan, Comparison.of(other, plan), InventoryError.between(other, plan));
  }
}
