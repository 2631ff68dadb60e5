package drave.web.access;

import static org.assertj.core.api.Assertions.assertThat;

import drave.event.Event;
import drave.json.EventJson;
import drave.replanning.Mail;
import drave.season.Season;
import drave.season.Seasons;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RemitTest {
  private static final Season SEASON =
      Seasons.twoMills("# aliases\nalias,name\nours,M1\ntheirs,M2\nN,North\n");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      M1 |       | load.scaled      | 'to':'M1','ticket':'1','void':true       | true
      M1 |       | load.scaled      | 'to':'ours','ticket':'1','void':true     | true
      M1 |       | load.scaled      | 'to':'m1','ticket':'1','void':true       | true
      M1 |       | load.scaled      | 'to':'theirs','ticket':'1','void':true   | false
      M1 |       | load.scaled      | 'to':'unknown','ticket':'1','void':true  | false
      M1 |       | load.scaled      | 'from':'M1','to':'M2','ticket':'1','pile':'softwood','volume_m3':1 | false
      M1 |       | sale.reported    | 'site':'M1','report':'1','product':'boards','quantity':1 | true
      M1 |       | sale.reported    | 'site':'M2','report':'1','product':'boards','quantity':1 | false
      M1 |       | process.reported | 'site':'M2','report':'1','process':'saw-fir','quantity':1 | false
      M1 |       | stock.counted    | 'site':'M1','count':'1','piles':{'softwood':1} | true
      M1 |       | stock.counted    | 'site':'M2','count':'1','piles':{'softwood':1} | false
      M1 |       | block.finished   | 'block':'North'                          | false
      *  |       | load.scaled      | 'to':'unknown','ticket':'1','void':true  | true
      *  |       | stock.counted    | 'site':'North','count':'1','void':true   | false
      *  |       | stock.counted    | 'site':'unknown','count':'1','void':true | false
      *  | *     | stock.counted    | 'site':'unknown','count':'1','void':true | true
      *  | *     | season.amended   | 'put':{'modes':[{'mode':'rail','payload':80}]} | false
         | North | harvest.reported | 'block':'N','report':'1','volumes_m3':{'fir':1} | true
         | North | harvest.reported | 'block':'South','report':'1','void':true | false
         | North | stock.counted    | 'site':'North','count':'1','void':true   | true
         | *     | load.scaled      | 'to':'M1','ticket':'1','void':true       | false
      """)
  void aFeederReportsForItsOwnPlaces(
      String site, String block, String type, String data, boolean allowed) throws Exception {
    var grant =
        new Grant(
            Set.of(Role.FEEDER),
            site == null ? Set.of() : Set.of(site),
            block == null ? Set.of() : Set.of(block));
    Event event = EventJson.parse(Mail.TWO_MILLS.event("e", type, 1, "{" + data + "}"));

    assertThat(
            new Remit(new Caller("f", Caller.Proof.TOKEN, grant, null), SEASON)
                .objection(event)
                .isEmpty())
        .isEqualTo(allowed);
    assertThat(new Remit(Caller.ANONYMOUS, SEASON).objection(event)).isEmpty();
  }
}
