package drave.files.tables;

import static java.util.Objects.requireNonNull;

import drave.files.output.Page;
import drave.files.sheet.Vocabulary;
import drave.json.Json;
import drave.json.TablesJson;
import drave.season.Column;
import drave.season.Setting;
import drave.season.Table;
import drave.season.Tables;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What a season's tables, columns and settings mean, and a small season to start from. */
public final class SeasonGuide {
  private final boolean french;
  private final Map<String, String> meanings = new HashMap<>();

  SeasonGuide(boolean french) {
    this.french = french;
    new String(resource("guide.txt"), StandardCharsets.UTF_8)
        .lines()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.split(" \\| ", -1))
        .forEach(parts -> meanings.put(parts[0], parts[french ? 2 : 1]));
  }

  /** Two blocks and two mills, for a year from the first of this day's month. */
  public static Tables starter(LocalDate today) {
    LocalDate first = today.withDayOfMonth(1);
    return TablesJson.read(Json.parse("starter", resource("starter.json")), "starter")
        .set("first_day", first.toString())
        .set("last_day", first.plus(Period.ofYears(1)).minusDays(1).toString());
  }

  private static byte[] resource(String name) {
    try (InputStream in = requireNonNull(SeasonGuide.class.getResourceAsStream(name))) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whether a sheet is a page of explanations, which needs no warning for not being a table. */
  static boolean isGuide(String name) {
    return name.matches("(?i)guide|read ?me|lisez[- ]?moi");
  }

  Page page() {
    List<List<String>> rows = new ArrayList<>();
    for (Table table : Table.values()) {
      String sheet = word(SeasonWords.TABLES, table.label());
      rows.add(List.of(sheet, "", "", meanings.getOrDefault(table.label(), "")));
      Vocabulary columns = SeasonWords.columns(table);
      for (Column column : table.columns()) {
        rows.add(
            List.of(
                "",
                word(columns, column.name()),
                column.required() ? (french ? "oui" : "yes") : "",
                meaning(table, column)));
      }
      for (Setting setting :
          table == Table.SETTINGS ? List.of(Setting.values()) : List.<Setting>of()) {
        rows.add(List.of("", word(SeasonWords.SETTINGS, setting.label()), "", meaning(setting)));
      }
    }
    return new Page(
        "Guide",
        french
            ? List.of("feuille", "colonne ou paramètre", "requis", "signification")
            : List.of("sheet", "column or setting", "required", "meaning"),
        rows);
  }

  String meaning(Table table, Column column) {
    String meaning =
        meanings.getOrDefault(
            table.label() + "." + column.name(), meanings.getOrDefault("." + column.name(), ""));
    return meaning + choices(SeasonWords.choices(table, column));
  }

  String meaning(Setting setting) {
    String usual =
        setting.choices().isEmpty()
            ? setting.defaultValue()
            : word(SeasonWords.values(setting.choices()), setting.defaultValue());
    return meanings.getOrDefault("=" + setting.label(), "")
        + choices(setting.choices())
        + (usual.isEmpty() ? "" : (french ? " Par défaut : " : " Default: ") + usual + ".");
  }

  private String choices(List<String> choices) {
    return choices.isEmpty()
        ? ""
        : choices.stream()
            .map(choice -> word(SeasonWords.values(choices), choice))
            .collect(Collectors.joining(", ", french ? " Au choix : " : " One of: ", "."));
  }

  String word(Vocabulary vocabulary, String name) {
    return french ? vocabulary.french(name) : name;
  }
}
