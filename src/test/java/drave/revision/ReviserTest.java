package drave.revision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import drave.json.Json;
import drave.json.PlanJson;
import drave.plan.Opening;
import drave.revision.Notice.Code;
import drave.season.Season;
import drave.season.Seasons;
import drave.season.Tables;
import drave.wording.Language;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ReviserTest {
  private static final LocalDate JUNE_1 = LocalDate.of(2026, 6, 1);

  /** The crews can just cut both blocks in the four weeks, so every week has work. */
  private static final Tables BUSY =
      Seasons.TWO_MILLS.put(
          Seasons.parse(
              "# limits\nlimit,activity,site,per,max\nnorth-crew,harvest,North,week,250\nsouth-crew,harvest,South,week,500\n"
                  + "# blocks\nblock,harvest_cost,holding_cost\nNorth,20,0.01\nSouth,20,0.01"));

  private final Season season = Season.of(BUSY);
  private final Opening untouched = Opening.untouched(season);
  private final Reviser reviser = new Reviser();
  private final Published first = published(new Review(season, JUNE_1, untouched, null));

  private Published published(Review review) {
    Decision decision = reviser.review(review);
    assertThat(decision).isInstanceOf(Decision.Publish.class);
    return ((Decision.Publish) decision).published();
  }

  private Review amended(String rows) {
    return new Review(Season.of(BUSY.put(Seasons.parse(rows))), JUNE_1, untouched, first);
  }

  private Review opened(double northShare, List<Opening.Stock> stock, List<Opening.Served> served) {
    List<Opening.Standing> standing =
        untouched.standing().stream()
            .map(
                line ->
                    line.block().equals("North")
                        ? new Opening.Standing(
                            "North", line.pattern(), line.product(), line.volumeM3() * northShare)
                        : line)
            .toList();
    return new Review(
        season,
        JUNE_1,
        new Opening(standing, stock, List.of(), served, Map.of(), untouched.progress()),
        first);
  }

  @Test
  void publishesAFirstPlanThenKeepsItWithoutSolving() {
    assertThat(first.plan().revision()).isEqualTo(1);
    assertThat(first.revision().reason().code()).isEqualTo(Code.FIRST_PLAN);
    assertThat(reviser.review(new Review(season, JUNE_1, untouched, first)))
        .isEqualTo(new Decision.Keep(null, 0));
  }

  @Test
  void keepsWithoutSolvingAfterARestart() {
    Published stored =
        new Published(
            PlanJson.read("", PlanJson.bytes(first.plan())),
            RevisionJson.read(RevisionJson.write(first.revision())));
    Reviser restarted = new Reviser();
    assertThat(restarted.review(new Review(Season.of(BUSY), JUNE_1, untouched, stored)))
        .isEqualTo(new Decision.Keep(null, 0));
  }

  @Test
  void publishesWhenForcedAndWhenTheDayTurns() {
    Revision forced =
        published(
                new Review(
                    season, JUNE_1, untouched, first, List.of(Notice.note("Audit")), true, null))
            .revision();
    assertThat(forced.revision()).isEqualTo(2);
    assertThat(forced.sentences(Language.EN))
        .startsWith(
            "A new plan was asked for.",
            "Audit",
            "Nothing changes for crews and trucks until 14 June 2026.");
    assertThat(
            published(new Review(season, JUNE_1.plusDays(1), untouched, first))
                .revision()
                .reason()
                .text(Language.FR))
        .isEqualTo("Le plan commence maintenant le 2 juin 2026.");
  }

  @Test
  void keepsWhileTheDaysWorkGoesAsPlannedAndSolvesOnlyOnceForIt() {
    Review review =
        opened(
            0.98,
            List.of(new Opening.Stock("North", "spruce", 16), new Opening.Stock("North", "fir", 4)),
            List.of());
    assertThat(reviser.review(review)).isInstanceOf(Decision.Keep.class);
    assertThat(reviser.review(review).solves()).isZero();
  }

  @Test
  void publishesWhenABlockIsFinishedOrTheOpeningHasMoved() {
    Revision finished = published(opened(0, List.of(), List.of())).revision();
    assertThat(finished.reason().code()).isEqualTo(Code.BLOCK_STILL_PLANNED);
    assertThat(finished.changes().byBlock())
        .extracting(Difference.Moved::name)
        .containsExactly("North");
    assertThat(finished.seasonChanges().byMill())
        .containsExactly(new Difference.Moved("M1", 0, 1000));
    assertThat(
            published(opened(1, List.of(new Opening.Stock("M2", "fir", 900)), List.of()))
                .revision()
                .reason()
                .values())
        .containsEntry("place", "M2");
  }

  @Test
  void publishesWhenAStrayLoadUsesUpAPilesOnlyDestination() {
    Season strict = Season.of(BUSY.set("max_destinations_per_pile", "1"));
    Published inForce = published(new Review(strict, JUNE_1, untouched, null));
    Opening strayed =
        opened(1, List.of(), List.of(new Opening.Served("North", "softwood", "M2"))).opening();
    Published next = published(new Review(strict, JUNE_1, strayed, inForce));
    assertThat(next.revision().reason().code()).isEqualTo(Code.PILE_RULE_BROKEN);
    assertThat(Dispatch.of(strict, next.plan()).from("North"))
        .extracting(Dispatch.Trip::to)
        .containsOnly("M2");
  }

  @Test
  void publishesWhenActualsLeaveNoRoomForTheFirmWork() {
    Season capped = amended("# limits\nlimit,activity,site,max\nquota,harvest,North,1000").season();
    Published inForce = published(new Review(capped, JUNE_1, untouched, null));
    Opening spent =
        new Opening(
            untouched.standing(),
            List.of(),
            List.of(),
            List.of(),
            Map.of("quota", 900.0),
            untouched.progress());
    assertThat(published(new Review(capped, JUNE_1, spent, inForce)).revision().reason().code())
        .isEqualTo(Code.CANNOT_BE_FOLLOWED);
  }

  @Test
  void sendsTheWoodElsewhereWhenARoadCloses() {
    Revision revision =
        published(amended("# limits\nlimit,activity,site,to,per,max\nbridge,haul,North,M1,day,0"))
            .revision();
    assertThat(revision.reason().code()).isEqualTo(Code.AMENDED);
    assertThat(revision.seasonChanges().byMill())
        .containsExactlyInAnyOrder(
            new Difference.Moved("M1", 0, 1000), new Difference.Moved("M2", 1000, 0));
  }

  @Test
  void statesWhatANewPriceGainsOverThePlanInForce() {
    Decision decision = reviser.review(amended("# markets\nsite,product,price\nM2,boards,600"));
    // North's 240 Mbf sell for 200 more at M2, less 10 a m³ of extra haul.
    assertThat(((Decision.Publish) decision).revision().gain()).isCloseTo(38_000, within(300.0));
    assertThat(decision.solves()).isEqualTo(1);
  }

  @Test
  void publishesAnOpportunityOnlyIfItPassesTheThreshold() {
    String block =
        "# blocks\nblock,first_day\nEast,2026-06-22\n# routes\nfrom,to,mode\nEast,M1,truck\n# inventory\nblock,pattern,product,volume_m3\nEast,16ft,fir,";
    for (int volume : List.of(1, 70)) {
      Season grown = amended(block + volume).season();
      Decision decision =
          reviser.review(new Review(grown, JUNE_1, Opening.untouched(grown), first));
      assertThat(decision).isInstanceOf(volume == 1 ? Decision.Keep.class : Decision.Publish.class);
    }
  }

  @Test
  void reportsAnImpossiblePin() {
    Revision revision =
        published(amended("# limits\nlimit,activity,site,to,min\npin-1,haul,North,M2,1500"))
            .revision();
    assertThat(revision.warnings().get(0).text(Language.EN))
        .isEqualTo("The pin pin-1 cannot be kept: it is short by 500 m³.");
  }

  @Test
  void warnsOfASilentScaleAcrossRevisionsUntilItSpeaks() {
    Published inForce = first;
    for (int day = 1; day <= 5; day++) {
      LocalDate today = JUNE_1.plusDays(day);
      Map<String, LocalDate> tickets =
          day < 5 ? Map.of("M1", today) : Map.of("M1", today, "M2", today);
      inForce = published(new Review(season, today, untouched, inForce, List.of(), false, tickets));
      assertThat(
              inForce.revision().warnings().stream()
                  .filter(notice -> notice.code() == Code.SCALE_SILENT)
                  .map(notice -> notice.values().get("site")))
          .isEqualTo(day == 4 ? List.of("M2") : List.of());
    }
  }

  @Test
  void readsAndWritesFormatOne() throws IOException {
    Path fixture = Path.of("src/test/resources/fixtures/revision-v1.json");
    var stored = Json.parse("", Files.readAllBytes(fixture));
    Revision revision = RevisionJson.read(stored);
    assertThat(revision.warnings().get(0).code()).isEqualTo(Code.PIN_IMPOSSIBLE);
    assertThat(Json.write(RevisionJson.write(revision))).isEqualTo(Json.write(stored));
    assertThat(first.revision().basis().tables().get("routes"))
        .isEqualTo(revision.basis().tables().get("routes"));
  }
}
