package drave.files;

import static drave.files.Uploads.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import drave.files.input.ReadOptions;
import drave.season.Problem;
import drave.season.Seasons;
import drave.season.Table;
import drave.season.Tables;
import drave.season.Validation;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SeasonFilesTest {
  @TempDir Path folder;

  private static List<String> problems(List<Problem> problems) {
    return problems.stream().map(Problem::toString).toList();
  }

  private static List<String> column(Draft draft, Table table, String column) {
    return draft.orThrow().rows(table).stream().map(row -> row.get(column)).toList();
  }

  private void writeTwoMills() throws IOException {
    new SeasonWriter(Seasons.TWO_MILLS, false).write(folder);
  }

  @Test
  void readsACleanFolderAsItIsWritten() {
    Draft draft = SeasonFiles.read(Seasons.folder("five-mills"), ReadOptions.NONE);
    assertThat(draft.problems()).isEmpty();
    assertThat(draft.tables()).isEqualTo(Seasons.bundled("five-mills"));
  }

  @ParameterizedTest
  @CsvSource({"a.xlsx,false", "a.xlsx,true", "a.zip,true", "a.json,false", "a,true", "a,false"})
  void everyFormReadsBackAsTheSameSeason(String name, boolean french) throws IOException {
    Tables tables =
        Seasons.bundled("small-5").put(Seasons.parse("# aliases\nalias,name\n=1+1,007\n'-x,é\n"));
    new SeasonWriter(tables, french).write(folder.resolve(name));
    Draft draft = SeasonFiles.read(folder.resolve(name), ReadOptions.NONE);
    assertThat(SeasonChange.between(tables, draft.orThrow()).lines()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"UTF-8", "windows-1252", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM"})
  void readsAFrenchTableInAnyEncoding(String encoding) {
    String csv =
        "Inventaire 2026, secteur nord;;;\r\n;;;\r\n; Produit ;N° de bloc;VOLUME m³;Patron;Droits de coupe ($/m³)\r\n;épinette;Lac Doré;12\u00a0345,5;16 pi;9,73 $\r\n\r\n;Total;;12 345,5;;\r\n";
    Draft draft = season("Inventaire.csv", csv.getBytes(Charset.forName(encoding)));
    assertThat(draft.orThrow().rows(Table.INVENTORY))
        .singleElement()
        .satisfies(
            row -> {
              assertThat(row.cells())
                  .isEqualTo(
                      Map.of(
                          "block",
                          "Lac Doré",
                          "pattern",
                          "16 pi",
                          "product",
                          "épinette",
                          "volume_m3",
                          "12345.5",
                          "stumpage",
                          "9.73"));
              assertThat(row.line()).isEqualTo(4);
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "1 234,5|1234.5",
        "1,234.50|1234.50",
        "1.234,5|1234.5",
        "1'234|1234",
        "$1,234,567|1234567",
        "(12.5)|-12.5",
        "−3,5 $|-3.5",
        "-$4|-4",
        "0,125|0.125",
        "1234,567|1234.567",
        "1,5E+03|1500",
        "12 $/m³|12"
      })
  void readsNumbers(String written, String meant) {
    assertThat(
            column(season("markets.csv", utf8("site;price\nA;" + written)), Table.MARKETS, "price"))
        .containsExactly(meant);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,23,4", "12 34", "5%", "3k", "1.2.3", "-", "NaN", "12-15"})
  void refusesWhatIsNotANumber(String written) {
    assertThatThrownBy(season("markets.csv", utf8("site;price\nA;" + written))::orThrow)
        .hasMessageContaining("line 2, column price");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2026-07-31",
        "2026/7/31",
        "31/07/2026",
        "7/31/2026 12:00:00 AM",
        "31.07.2026",
        "20260731",
        "31 juil. 2026",
        "vendredi 31 juillet 2026",
        "July 31st, 2026",
        "31-Jul-26",
        "46234"
      })
  void readsDays(String written) {
    assertThat(
            column(
                season("blocks.csv", utf8("block;first_day\nA;" + written)),
                Table.BLOCKS,
                "first_day"))
        .containsExactly("2026-07-31");
  }

  @Test
  void anAmbiguousValueIsSettledByItsColumnOrAnOptionAndNeverGuessed() {
    String lone = "block;area_ha;first_day\nA;1,234;03/04/2026\n";
    assertThatThrownBy(season("blocks.csv", utf8(lone))::orThrow)
        .hasMessageContainingAll(
            "'1,234' could be 1234 or 1.234",
            "--decimal comma",
            "2026-04-03 or 2026-03-04",
            "--date-order dmy");
    Draft told = season("blocks.csv", utf8(lone), "decimal=point", "date_order=mdy");
    assertThat(told.orThrow().rows(Table.BLOCKS).get(0).cells().values())
        .containsExactly("A", "1234", "2026-03-04");
    Draft settled = season("blocks.csv", utf8(lone + "B;2,5;13/04/2026\n"));
    assertThat(settled.orThrow().rows(Table.BLOCKS).get(0).cells().values())
        .containsExactly("A", "1.234", "2026-04-03");
    assertThat(settled.problems()).isEmpty();
    assertThatThrownBy(
            season("blocks.csv", utf8(lone + "B;2,5;13/04/2026\nC;2.5;04/13/2026\n"))::orThrow)
        .hasMessageContainingAll("--decimal", "--date-order");
  }

  @Test
  void convertsTheUnitsThatHeadingsName() {
    assertThat(
            column(
                season("modes.csv", utf8("mode,Surcharge (%)\na,4\nb,5%")),
                Table.MODES,
                "fuel_surcharge"))
        .containsExactly("0.04", "0.05");
    assertThat(
            column(
                season("products.csv", utf8("product,Longueur (m)\na,5")),
                Table.PRODUCTS,
                "length_cm"))
        .containsExactly("500");
    assertThatThrownBy(season("inventory.csv", utf8("block,Volume (cordes)\na,5"))::orThrow)
        .hasMessageContaining("give it in m³");
  }

  @Test
  void aDecimalCommaInACommaFileIsAnErrorAndNotAShiftedRow() {
    assertThatThrownBy(season("stock.csv", utf8("site,product,quantity\nA,b,12,5\n"))::orThrow)
        .hasMessageContaining("line 2: the row has 4 cells and the header 3");
  }

  @Test
  void readsExcelsDatesFormulasPaddedIdsAndMergedRows() {
    String rows =
        sheetData(
            "bloc,secteur,début,superficie\n7@4,Nord,46234@1,<c><f>A1*2</f><v>0.30000000000000004</v></c>\n8@0,,<c t='d'><v>2026-08-01T00:00:00</v></c>,");
    Draft draft =
        season(
            "a.xlsx",
            zip(
                workbookParts(
                    "Blocs", rows + "<mergeCells><mergeCell ref='B2:B3'/></mergeCells>")));
    assertThat(draft.orThrow().rows(Table.BLOCKS))
        .extracting(row -> String.join("|", row.cells().values()))
        .containsExactly("007|Nord|0.3|2026-07-31", "8|Nord||2026-08-01");
    assertThatThrownBy(
            season(
                    "a.xlsx",
                    workbook(
                        "blocks",
                        "block,area_ha\nA,<c><f>1+1</f><v/></c>\nB,<c t='e'><v>#REF!</v></c>"))
                ::orThrow)
        .hasMessageContainingAll(
            "sheet 'blocks' line 2, column area_ha: its formula has no stored value", "#REF!");
  }

  @Test
  void restoresZerosThatExcelDropped() {
    Draft draft =
        season(
            "a.zip",
            zip(
                Map.of(
                    "blocks.csv",
                    utf8("block\n7\n1\n01"),
                    "routes.csv",
                    utf8("from,to\n007,M\n1,M"))));
    assertThat(column(draft, Table.BLOCKS, "block")).containsExactly("007", "1", "01");
    assertThat(column(draft, Table.ROUTES, "from")).containsExactly("007", "1");
    Draft again = season("blocks.csv", utf8("block\n7")).spelledAs(draft.tables());
    assertThat(column(again, Table.BLOCKS, "block")).containsExactly("007");
  }

  @Test
  void reportsReadingAndValidationErrorsTogetherAndEachOnce() throws IOException {
    writeTwoMills();
    Files.move(folder.resolve("routes.csv"), folder.resolve("rotues.csv"));
    Files.writeString(folder.resolve("notes.csv"), "who,what\nme,this\n");
    Files.writeString(
        folder.resolve("stock.csv"), "site,product,quantity\nM1,spruce,\"1,234\"\nM3,spruce,5\n");
    Validation validation = SeasonFiles.read(folder, ReadOptions.NONE).validate();
    assertThat(validation.season()).isNull();
    assertThat(problems(validation.problems()))
        .satisfiesExactly(
            text ->
                assertThat(text)
                    .isEqualTo("notes.csv: it is not named after a table and is not read"),
            text ->
                assertThat(text).isEqualTo("rotues.csv: no table 'rotues'; did you mean 'routes'?"),
            text ->
                assertThat(text).startsWith("stock.csv line 2, column quantity: '1,234' could be"),
            text ->
                assertThat(text)
                    .startsWith("stock.csv line 3, column site: no site or block 'M3'"));
  }

  @Test
  void readsAZippedFolderWithItsLitter() {
    byte[] blocks = utf8("block\nA");
    Draft draft =
        season(
            "a.zip",
            zip(
                Map.of(
                    "2026/Blocs.CSV",
                    blocks,
                    "2026/old/blocks.csv",
                    blocks,
                    "__MACOSX/2026/._Blocs.CSV",
                    new byte[9],
                    "2026/README.md",
                    blocks)));
    assertThat(column(draft, Table.BLOCKS, "block")).containsExactly("A");
    assertThat(draft.problems()).isEmpty();
  }

  @Test
  void aChangedSeasonBecomesTheAmendmentThatMakesIt() {
    Tables after =
        Seasons.TWO_MILLS
            .remove(Seasons.parse("# routes\nfrom,to,mode\nNorth,M2,truck"))
            .put(
                Seasons.parse(
                    "# markets\nsite,product,price\nM1,boards,410\nM2,boards,400.00\nM2,fir,50"));
    SeasonChange change = SeasonChange.between(Seasons.TWO_MILLS, after);
    assertThat(change.lines())
        .containsExactly(
            "routes 'North', 'M2', 'truck': removed",
            "markets 'M1', 'boards': price from 400 to 410",
            "markets 'M2', 'fir': added");
    assertThat(
            SeasonChange.between(
                    Seasons.TWO_MILLS
                        .remove(change.amendment().remove())
                        .put(change.amendment().put()),
                    after)
                .isEmpty())
        .isTrue();
  }

  @Test
  void readsALineOfUnitsAndPassesOverAFootnote() {
    Draft draft =
        season("blocks.csv", utf8("block,area\n,(km²)\nA\0,2\nLot 12,\n\nSource: 2025 cruise\n"));
    assertThat(column(draft, Table.BLOCKS, "block")).containsExactly("A", "Lot 12");
    assertThat(column(draft, Table.BLOCKS, "area_ha")).containsExactly("200", "");
    assertThat(draft.problems()).singleElement().asString().contains("line 6", "footnote");
  }

  @Test
  void readsRowsAppendedInAnotherEncoding() {
    byte[] mixed =
        (new String(utf8("block\nDoré\nCôte\n"), StandardCharsets.ISO_8859_1) + "Noël\nÉ")
            .getBytes(StandardCharsets.ISO_8859_1);
    assertThat(
            column(
                season("blocks.csv", Arrays.copyOf(mixed, mixed.length - 1)),
                Table.BLOCKS,
                "block"))
        .containsExactly("Doré", "Côte", "Noël");
    assertThat(column(season("blocks.csv", mixed), Table.BLOCKS, "block")).hasSize(4);
  }
}
