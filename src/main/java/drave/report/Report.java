package drave.report;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.List;

/** A plan, a comparison or a study, ready to be written in any form. */
public abstract sealed class Report permits PlanReport, ComparisonReport, StudyReport {
  final Labels labels;

  Report(Labels labels) {
    this.labels = labels;
  }

  /** The document for programs, as UTF-8. */
  public abstract byte[] json();

  /** Every table, the summary first. */
  abstract List<Section> sections();

  /** The few tables that fit on a screen. */
  abstract List<Section> brief();

  /** The table to write when there is room for only one. */
  Section mainTable() {
    return sections().get(0);
  }

  /** The summary, for a terminal. */
  public void print(PrintWriter out) {
    TextTables.print(brief(), labels, out);
  }

  public void writeWorkbook(OutputStream out) throws IOException {
    Workbooks.write(sections(), labels.language(), out);
  }
}
