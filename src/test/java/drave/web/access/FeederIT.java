package drave.web.access;

import static drave.web.access.Client.assertProblem;
import static drave.web.access.Client.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import drave.replanning.Mail;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** M1's feeder, with every form that a report can take. */
@ExtendWith(Guarded.Shared.class)
class FeederIT {
  private static final Mail MAIL = Mail.TWO_MILLS;
  private static final String HARVESTER_FILE =
      """
      <HarvestedProduction xmlns="urn:skogforsk:stanford2010"><Machine><MachineKey>h1</MachineKey>
        <SpeciesGroupDefinition><SpeciesGroupKey>1</SpeciesGroupKey><SpeciesGroupName>spruce</SpeciesGroupName></SpeciesGroupDefinition>
        <ObjectDefinition><ObjectKey>1</ObjectKey><ObjectUserID>North</ObjectUserID></ObjectDefinition>
        <Stem><StemKey>1</StemKey><ObjectKey>1</ObjectKey><SpeciesGroupKey>1</SpeciesGroupKey><HarvestDate>2026-06-01T12:00:00Z</HarvestDate>
          <SingleTreeProcessedStem><Log><ProductKey>1</ProductKey><LogVolume logVolumeCategory="m3sub" logMeasurementCategory="Machine">0.2</LogVolume>
            <LogMeasurement logMeasurementCategory="Machine"><LogDiameter logDiameterCategory="Top ub">200</LogDiameter><LogLength>500</LogLength></LogMeasurement>
          </Log></SingleTreeProcessedStem></Stem>
      </Machine></HarvestedProduction>
      """;

  private final Guarded service;
  private final Client feeder;

  FeederIT(Guarded service) {
    this.service = service;
    feeder = service.machine("feeder");
  }

  @Test
  void inEveryFormatItsOwnRowsGoInAndAnotherMillsDoNot() throws IOException {
    String own = MAIL.ticket(101, 1, "North", "Scierie 1", 10, 1);
    String other = MAIL.ticket(102, 1, "North", "Scierie 2", 10, 1);
    double before = deliveredToM2();

    for (byte[] file :
        List.of(
            utf8(own + "\n" + other),
            utf8("[" + own + "," + other + "]"),
            utf8(table(111)),
            zip(table(121)),
            workbook(table(131)))) {
      JsonNode answer = json(feeder.send("POST", "events", file));
      assertThat(answer.path("accepted").asInt() + answer.path("repeated").asInt())
          .as("%s", answer)
          .isOne();
      assertThat(answer.path("rejected").asInt()).isOne();
      assertThat(answer.at("/rows/taken").asInt()).isOne();
      assertThat(answer.at("/problems/0/reason").asText()).contains("may not report for");
    }
    assertThat(deliveredToM2()).isEqualTo(before);
  }

  @Test
  void norByHeadersOrByADefaultForAMissingColumn() {
    Client binary =
        feeder
            .with("ce-specversion", "1.0")
            .with("ce-id", "b")
            .with("ce-source", "test")
            .with("ce-type", "drave.load.scaled")
            .with("ce-subject", "two-mills")
            .with("ce-time", "2026-06-01T12:00:00Z");

    assertProblem(
        binary.send(
            "POST",
            "events",
            "{\"from\":\"North\",\"to\":\"M2\",\"ticket\":\"141\",\"pile\":\"softwood\",\"volume_m3\":1}"),
        403,
        "'M2'");
    assertProblem(
        feeder.send(
            "POST",
            "events?site=M2",
            "ticket,time,from,pile,volume_m3\n142,2026-06-01 12:00,North,softwood,1\n"),
        403,
        "'M2'");
  }

  @Test
  void itCannotVoidAnotherMillsTicket() {
    assertThat(
            service
                .machine("planner")
                .send("POST", "events", MAIL.ticket(151, 1, "South", "M2", 30, 1))
                .statusCode())
        .isEqualTo(200);
    double before = deliveredToM2();

    assertProblem(
        feeder.send(
            "POST",
            "events",
            MAIL.event("v", "load.scaled", 1, "{'to':'m2','ticket':'151','void':true}")),
        403,
        "which is 'M2'");
    assertProblem(
        feeder.send(
            "POST",
            "events",
            "ticket,time,from,to,pile,volume_m3,status\n151,2026-06-01 08:00,South,M2,softwood,30,cancelled\n"),
        403,
        "'M2'");
    assertThat(deliveredToM2()).isEqualTo(before).isGreaterThanOrEqualTo(30);
  }

  @Test
  void itCannotAmend() {
    assertProblem(feeder.send("POST", "events", MAIL.closure(1, 1, "M1")), 403, "only a planner");
  }

  @Test
  void aHarvesterFileIsTheCrewsToSend() {
    assertProblem(feeder.send("POST", "events", HARVESTER_FILE), 403, "'North'");
    assertProblem(
        service.machine("crew").send("POST", "events?block=South", HARVESTER_FILE), 403, "'South'");
    assertThat(
            json(service.machine("crew").send("POST", "events", HARVESTER_FILE))
                .path("accepted")
                .asInt())
        .isOne();
  }

  @Test
  void itReadsNoOtherMillsDeliveries() {
    assertProblem(feeder.get("sites/M2/deliveries"), 403, "does not report for 'M2'");
  }

  private double deliveredToM2() {
    return json(service.machine("viewer").get("ledger"))
        .path("sites")
        .valueStream()
        .filter(site -> site.path("site").asText().equals("M2"))
        .mapToDouble(site -> site.path("delivered_m3").asDouble())
        .sum();
  }

  private static String table(int ticket) {
    return "ticket,time,from,to,pile,volume_m3\n%d,2026-06-01 12:00,North,M1,softwood,10\n%d,2026-06-01 12:00,North,Scierie 2,softwood,10\n"
        .formatted(ticket, ticket + 1);
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private static byte[] zip(String csv) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("tickets.csv"));
      zip.write(utf8(csv));
    }
    return bytes.toByteArray();
  }

  private static byte[] workbook(String csv) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var workbook = new Workbook(bytes, "test", null)) {
      var sheet = workbook.newWorksheet("tickets");
      List<String> rows = csv.lines().toList();
      for (int row = 0; row < rows.size(); row++) {
        String[] cells = rows.get(row).split(",", -1);
        for (int column = 0; column < cells.length; column++) {
          sheet.value(row, column, cells[column]);
        }
      }
    }
    return bytes.toByteArray();
  }
}
