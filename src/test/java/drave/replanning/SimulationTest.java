package drave.replanning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import drave.json.EventJson;
import drave.json.PlanJson;
import drave.kafka.TestKafka;
import drave.ledger.Ledger;
import drave.ledger.LedgerDocument;
import drave.plan.Opening;
import drave.plan.Plan;
import drave.plan.check.PlanChecker;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The promises that hold whatever goes wrong. More seeds: {@code -Ddrave.seeds=1000}. */
class SimulationTest {
  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("drave.seeds", 20));
  }

  @BeforeAll
  static void quieten() {
    TestKafka.quieten();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void nothingIsLostAndNothingCountsTwice(long seed) {
    try (var simulation = new Simulation(seed);
        Instance newcomer = simulation.boot(3)) {
      simulation.run();
      newcomer.follow();
      for (Mail mail : Simulation.SEASONS) {
        SeasonState replayed = newcomer.desk.season(mail.season());
        aPlanFollowsOnceFaultsStop(simulation, replayed);
        eachFactCountsOnceAndWoodIsConserved(simulation, replayed);
        replayEqualsLive(simulation, replayed);
        revisionsRiseByOne(simulation, replayed);
        eachPlanIsFeasibleForItsStatedInput(simulation, replayed);
        compactedTopicsAreCurrent(simulation, replayed);
      }
    }
  }

  private static void aPlanFollowsOnceFaultsStop(Simulation simulation, SeasonState state) {
    Status status = state.status(simulation.now);
    assertThat(status.trouble()).isNull();
    assertThat(status.upToDate()).isTrue();
    assertThat(state.revisions().inForce().orElseThrow().plan().firstDay())
        .isEqualTo(status.today());
  }

  private static void eachFactCountsOnceAndWoodIsConserved(
      Simulation simulation, SeasonState state) {
    LedgerDocument ledger = state.read(folded -> folded.document(folded.today(simulation.now)));
    var piles = ledger.blocks().stream().flatMap(block -> block.piles().stream()).toList();
    double ticketedM3 = simulation.ticketedM3.get(state.id());
    assertThat(ledger.sites().stream().mapToDouble(LedgerDocument.SiteEntry::deliveredM3).sum())
        .isEqualTo(ticketedM3);
    assertThat(piles.stream().mapToDouble(pile -> pile.harvestedM3() - pile.roadsideM3()).sum())
        .isCloseTo(ticketedM3, within(0.01));
  }

  private static void replayEqualsLive(Simulation simulation, SeasonState replayed) {
    for (Instance instance : simulation.instances) {
      SeasonState live = instance.desk.season(replayed.id());
      assertThat(live.status(simulation.now)).isEqualTo(replayed.status(simulation.now));
      assertThat(live.ledger(simulation.now)).isEqualTo(replayed.ledger(simulation.now));
      assertThat(live.revisions().inForce()).isEqualTo(replayed.revisions().inForce());
    }
  }

  private static void revisionsRiseByOne(Simulation simulation, SeasonState state) {
    List<Integer> announced =
        data(simulation, Output.Channel.PLANS, state.id())
            .map(data -> data.path("revision").asInt())
            .toList();
    assertThat(announced)
        .isEqualTo(IntStream.rangeClosed(1, state.revisions().latest()).boxed().toList());
  }

  private static void eachPlanIsFeasibleForItsStatedInput(
      Simulation simulation, SeasonState state) {
    var history = new History(simulation.log);
    for (int revision = 1; revision <= state.revisions().latest(); revision++) {
      Plan plan =
          PlanJson.read("plan", history.plan(state, revision).getBytes(StandardCharsets.UTF_8));
      var ledger = new Ledger(state.asLoaded());
      history.events(state, revision).accept(line -> ledger.add(EventJson.parse(line)));
      assertThat(PlanChecker.check(ledger.season(), plan).faults()).isEmpty();
      assertThat(plan.firstDay()).isEqualTo(ledger.today(simulation.now));
      assertThat(hauledM3(plan.opening()))
          .isCloseTo(hauledM3(ledger.opening(plan.firstDay())), within(0.01));
    }
  }

  private static double hauledM3(Opening opening) {
    return opening.progress().hauled().stream().mapToDouble(Opening.Hauled::volumeM3).sum();
  }

  private static void compactedTopicsAreCurrent(Simulation simulation, SeasonState state) {
    Map<String, JsonNode> inventory = new HashMap<>();
    data(simulation, Output.Channel.INVENTORY, state.id())
        .forEach(data -> inventory.put(data.path("block").asText(), data.path("piles")));
    state
        .ledger(simulation.now)
        .path("blocks")
        .forEach(
            block ->
                assertThat(inventory)
                    .containsEntry(block.path("block").asText(), block.path("piles")));
    Map<String, Integer> allocations = new HashMap<>();
    data(simulation, Output.Channel.ALLOCATIONS, state.id())
        .forEach(
            data -> allocations.put(data.path("site").asText(), data.path("revision").asInt()));
    int latest = state.revisions().latest();
    assertThat(allocations).isEqualTo(Map.of("M1", latest, "M2", latest));
    long badAmendments =
        simulation.log.entries(state.id()).stream()
            .filter(
                entry ->
                    entry instanceof Entry.Received received
                        && received.event().contains("nowhere"))
            .count();
    assertThat(data(simulation, Output.Channel.REJECTED, state.id())).hasSize((int) badAmendments);
  }

  private static Stream<JsonNode> data(
      Simulation simulation, Output.Channel channel, String season) {
    return simulation.log.outputs(channel).stream()
        .filter(output -> output.key().startsWith(season))
        .map(output -> output.event().path("data"));
  }
}
