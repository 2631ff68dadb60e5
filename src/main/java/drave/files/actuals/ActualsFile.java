package drave.files.actuals;

import drave.event.EventType;
import drave.files.input.Input;
import drave.files.input.Notes;
import drave.files.input.ReadOptions;
import drave.files.input.Tally;
import drave.files.sheet.Cell;
import drave.files.sheet.CsvFile;
import drave.files.sheet.Grid;
import drave.files.sheet.Vocabulary;
import drave.files.sheet.Words;
import drave.files.sheet.WorkbookFile;
import drave.season.Season;
import drave.season.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a CSV file, or every sheet of a workbook, as tickets, harvest reports or counts. */
public final class ActualsFile {
  private final String name;
  private final ReadOptions options;
  private final Season season;
  private final Tally tally;
  private final Vocabulary vocabulary;

  public ActualsFile(String name, ReadOptions options, Season season, Tally tally) {
    this.name = name;
    this.options = options;
    this.season = season;
    this.tally = tally;
    vocabulary = Fields.vocabulary(options);
  }

  public void readCsv(Input input) {
    Notes notes = tally.notes(name);
    read(new Grid(CsvFile.read(input, vocabulary, options, notes), vocabulary), notes);
  }

  /** A sheet of something else, such as a summary, is passed over with a warning. */
  public void readWorkbook(Input input) {
    try (var workbook = new WorkbookFile(input)) {
      Map<Notes, Grid> wanted = new LinkedHashMap<>();
      Map<Notes, Grid> others = new LinkedHashMap<>();
      for (String sheet : workbook.sheetNames()) {
        var grid = new Grid(workbook.sheet(sheet), vocabulary);
        boolean dated = grid.has(Fields.DATE) || grid.has(Fields.TIME);
        boolean placed =
            Stream.of(Fields.TICKET, Fields.COUNT, Fields.REPORT, Fields.FROM, Fields.TO)
                .anyMatch(grid::has);
        if (grid.headerLine() > 0) {
          (dated && placed ? wanted : others).put(tally.notes(workbook.source(sheet)), grid);
        }
      }
      if (wanted.isEmpty() && others.isEmpty()) {
        tally.notes(name).warn(0, "", "it is empty", "");
      } else if (!wanted.isEmpty()) {
        others
            .keySet()
            .forEach(
                notes ->
                    notes.warn(
                        0, "", "it holds no tickets, reports or counts and is not read", ""));
      }
      (wanted.isEmpty() ? others : wanted).forEach((notes, grid) -> read(grid, notes));
    }
  }

  private void read(Grid grid, Notes notes) {
    options
        .columns()
        .forEach(
            (field, heading) -> {
              if (!heading.isEmpty() && !grid.has(Fields.named(field))) {
                List<String> headings = grid.others().stream().map(Grid.Heading::text).toList();
                throw notes.refusal(
                    grid.headerLine(),
                    "it has no column "
                        + Spelling.quote(heading)
                        + ", which the mapping gives for "
                        + field,
                    Spelling.suggest(heading, headings, "check the mapping"));
              }
            });
    String holds = options.get("holds").orElseGet(() -> holds(grid, notes));
    var rows = new ActualRows(grid, options, season, notes, tally);
    if (holds.equals("tickets")) {
      new TicketRows(rows).read();
    } else {
      new AmountRows(
              rows, holds.equals("counts") ? EventType.STOCK_COUNTED : EventType.HARVEST_REPORTED)
          .read();
    }
  }

  /** By its columns, else by its name and its title. */
  private static String holds(Grid grid, Notes notes) {
    if (grid.has(Fields.TICKET) || grid.has(Fields.GROSS) || grid.has(Fields.NET)) {
      return "tickets";
    }
    if (grid.has(Fields.COUNT)) {
      return "counts";
    }
    if (grid.has(Fields.PATTERN)
        || grid.has(Fields.AREA)
        || (grid.has(Fields.REPORT) && !grid.has(Fields.TO))) {
      return "harvests";
    }
    if (grid.has(Fields.TO)) {
      return grid.has(Fields.FROM) ? "tickets" : "counts";
    }
    String titles =
        grid.titles().stream()
            .flatMap(line -> line.filled().stream())
            .map(Cell::text)
            .collect(Collectors.joining(" "));
    String said =
        String.join(" ", Words.of(notes.source() + " " + titles + " " + grid.title(Fields.VOLUME)));
    boolean counted = said.matches(".*\\b(count|stock|invent|decompte|comptage|roadside).*");
    if (counted != said.matches(".*\\b(harvest|recolt|product|coupe|cut\\b).*")) {
      return counted ? "counts" : "harvests";
    }
    if (grid.has(Fields.FROM) && grid.has(Fields.PRODUCT) && !grid.has(Fields.PILE)) {
      notes.warn(
          grid.headerLine(),
          "",
          "it is read as harvest reports",
          "if it holds roadside counts, give --holds counts");
      return "harvests";
    }
    throw notes.refusal(
        grid.headerLine(),
        "its headings do not show whether it holds tickets, harvest reports or counts",
        "give --holds, or a --mapping with a line such as column.ticket = Slip");
  }
}
