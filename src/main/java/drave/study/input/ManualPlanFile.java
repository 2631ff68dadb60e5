package drave.study.input;

import static java.util.Objects.requireNonNullElse;

import drave.files.input.ReadOptions;
import drave.files.sheet.BadCell;
import drave.files.sheet.CellReader;
import drave.files.sheet.Grid;
import drave.files.sheet.Line;
import drave.files.sheet.Measure;
import drave.files.sheet.Vocabulary;
import drave.season.Problem;
import drave.season.Spelling;
import drave.study.ManualPlan;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a manual plan: block, pile, destination, volume_m3 or share, and pattern. */
public final class ManualPlanFile {
  private static final Vocabulary COLUMNS =
      new Vocabulary(
          List.of("block", "pile", "destination", "volume_m3", "share", "pattern"),
          "columns of a manual plan",
          "columns");

  private final UserTable table;
  private final CellReader cells;

  private ManualPlanFile(UserTable table, ReadOptions options) {
    this.table = table;
    cells =
        new CellReader(
            table.grid(), List.of("volume_m3", "share"), List.of(), options, table.notes());
  }

  /** Whether the file is a table of decisions, rather than a season or a scenario. */
  public static boolean isOne(Path file, ReadOptions options) {
    return Files.isRegularFile(file)
        && String.valueOf(file.getFileName()).matches("(?i).*\\.(csv|tsv|txt|xls[xm])")
        && hasColumns(UserTable.read(file, COLUMNS, options, problem -> {}).grid());
  }

  /**
   * The plan in a CSV file or a workbook. Its names are checked when it meets a season.
   *
   * @throws InvalidInputException with every row that cannot be read
   */
  public static ManualPlan read(Path file, ReadOptions options, Consumer<Problem> warnings) {
    List<Problem> problems = new ArrayList<>();
    UserTable table = UserTable.read(file, COLUMNS, options, problems::add);
    if (!hasColumns(table.grid()) || table.grid().rows().isEmpty()) {
      throw table
          .notes()
          .refusal(
              table.grid().headerLine(),
              "a manual plan has the columns block, destination, and volume_m3 or share, and at least one row",
              "pile and pattern are optional");
    }
    table
        .grid()
        .others()
        .forEach(
            other ->
                table
                    .notes()
                    .warn(
                        table.grid().headerLine(),
                        "",
                        "the column " + Spelling.quote(other.text()) + " is not read",
                        ""));
    List<ManualPlan.Line> lines = table.rows(new ManualPlanFile(table, options)::line);
    UserTable.settle(problems, warnings);
    return new ManualPlan(table.notes().source(), List.copyOf(lines));
  }

  private static boolean hasColumns(Grid grid) {
    return grid.has("block")
        && grid.has("destination")
        && (grid.has("volume_m3") || grid.has("share"));
  }

  private ManualPlan.Line line(Line row) {
    Double volume = number(row, "volume_m3", Measure.VOLUME);
    Double share = number(row, "share", Measure.SHARE);
    if ((volume == null) == (share == null)) {
      throw new BadCell(
          "volume_m3",
          volume == null
              ? "the row has neither a volume nor a share"
              : "the row has both a volume and a share",
          "give one of the two");
    }
    if (share != null && share > 1) {
      throw new BadCell("share", "a share is at most 1", "write half as 0.5 or 50%");
    }
    return new ManualPlan.Line(
        table.required(row, "block"),
        table.optional(row, "pile"),
        table.required(row, "destination"),
        requireNonNullElse(volume, share),
        share != null,
        table.optional(row, "pattern"),
        row.number());
  }

  private @Nullable Double number(Line row, String column, Measure measure) {
    Grid.Heading heading = table.grid().fields().get(column);
    String text = heading == null ? "" : cells.number(row, column, measure, heading.unit());
    if (text.isEmpty()) {
      return null;
    }
    double number = Double.parseDouble(text);
    if (number < 0 || number > 1e12) {
      throw new BadCell(
          column, Spelling.quote(text) + (number < 0 ? " is negative" : " is too large"), "");
    }
    return number;
  }
}
