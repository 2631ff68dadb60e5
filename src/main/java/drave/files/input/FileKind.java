package drave.files.input;

import drave.season.InvalidInputException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** What a file is, judged by its bytes: names and content types are too often wrong. */
public enum FileKind {
  WORKBOOK,
  ZIP,
  JSON,
  XML,
  CSV,
  EMPTY;

  private static final int HEAD_BYTES = 4096;
  private static final String SAVE_AGAIN = "save it as an Excel workbook (.xlsx) or as CSV";

  /**
   * The kind of this file.
   *
   * @throws InvalidInputException if it is of a kind that Drave does not read
   */
  public static FileKind of(Input input) {
    byte[] head = input.head(HEAD_BYTES);
    String magic = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
    return switch (magic) {
      case "504b0304", "504b0506" -> ofZip(input);
      case "d0cf11e0" ->
          throw new InvalidInputException(
              input.name(),
              "it is an Excel 97 file (.xls) or has a password",
              SAVE_AGAIN + ", with no password");
      case "25504446" ->
          throw new InvalidInputException(
              input.name(), "it is a PDF", "export the data as CSV or .xlsx");
      case "1f8b0800", "1f8b0808" ->
          throw new InvalidInputException(
              input.name(), "it is compressed with gzip", "unpack it, or use a zip");
      default ->
          ofText(
              input,
              new String(head, Encodings.marked(head).orElse(StandardCharsets.UTF_8)),
              head.length < HEAD_BYTES);
    };
  }

  private static FileKind ofZip(Input input) {
    try (Archive archive = Archive.open(input)) {
      if (archive.file("xl/workbook.bin") != null
          || archive.file("META-INF/manifest.xml") != null) {
        throw new InvalidInputException(
            input.name(), "it is an .xlsb or OpenDocument file", SAVE_AGAIN);
      }
      return archive.file("[Content_Types].xml") == null ? ZIP : WORKBOOK;
    }
  }

  private static FileKind ofText(Input input, String head, boolean whole) {
    String text = head.replace("\uFEFF", "").strip();
    if (text.isEmpty() && whole) {
      return EMPTY;
    }
    if (text.startsWith("<")) {
      return XML;
    }
    // A file of events stays one even if its first line is damaged.
    if (text.startsWith("{")
        || text.matches("(?s)\\[\\s*([{\\]].*)?")
        || text.contains("\"specversion\":")
        || input.extension().matches("(nd)?jsonl?")) {
      return JSON;
    }
    if (text.chars().filter(c -> c > 0 && c < '\t').count() > 1 + text.length() / 100) {
      throw new InvalidInputException(
          input.name(), "it is not text, a workbook or a zip", SAVE_AGAIN);
    }
    return CSV;
  }
}
