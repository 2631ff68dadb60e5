package drave.web.board;

import drave.files.output.Page;
import drave.files.output.WorkbookWriter;
import drave.season.Days;
import drave.season.Season;
import drave.wording.Language;
import drave.wording.Wording;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** A week's dispatch list as a sheet that can be forwarded, filtered and printed. */
public record WeekWorkbook(Season season, int revision, Days week, List<WeekLine> lines) {
  private static final int FIRST_FIGURE = 4;
  private static final int LAST_FIGURE = 9;

  public void write(Language language, OutputStream out) throws IOException {
    ResourceBundle words =
        ResourceBundle.getBundle("drave.web.week", Locale.forLanguageTag(language.tag()));
    List<String> headings = List.of(words.getString("headings").split("\\|", -1));
    var page =
        new Page(
            words.getString("sheet"),
            headings,
            lines.stream().map(line -> row(line, words, Wording.in(language))).toList());
    WorkbookWriter.write(List.of(page), out, this::dress);
  }

  private List<@Nullable Object> row(WeekLine line, ResourceBundle words, Wording wording) {
    Hauling.Amount delivered = line.delivered();
    return Arrays.<@Nullable Object>asList(
        Outline.nameOf(season, line.from()),
        line.pile(),
        Outline.nameOf(season, line.to()),
        String.join(", ", line.modes()),
        line.left().loads(),
        line.planned().loads(),
        delivered == null ? null : delivered.loads(),
        line.left().quantity(),
        line.planned().quantity(),
        delivered == null ? null : delivered.quantity(),
        wording.word(line.unit()),
        line.change() == null ? null : words.getString(line.change()),
        line.change() == null ? null : Math.round(line.changeLoads() * 10) / 10.0,
        week.first(),
        week.last(),
        revision);
  }

  private void dress(Page page, Worksheet sheet) {
    if (!lines.isEmpty()) {
      sheet.range(1, FIRST_FIGURE, lines.size(), LAST_FIGURE).style().format("#,##0.0").set();
      sheet.setAutoFilter(0, 0, lines.size(), page.header().size() - 1);
    }
    sheet.pageOrientation("landscape");
    sheet.setFitToPage(true);
    sheet.fitToWidth((short) 1);
    sheet.fitToHeight((short) 0);
    sheet.repeatRows(0);
  }
}
