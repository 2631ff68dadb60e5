package drave.files;

import drave.event.Event;
import drave.event.InvalidEventException;
import drave.files.input.Encodings;
import drave.files.input.FileLimits;
import drave.files.input.Input;
import drave.files.input.ReadOptions;
import drave.files.input.Receipt;
import drave.files.input.Tally;
import drave.json.EventJson;
import java.io.IOException;
import java.io.Reader;

/**
 * Reads JSON events, one to a line, in an array or laid out over many lines. The text is cut into
 * events before any is parsed, so that a damaged one spoils only itself.
 */
final class JsonEvents {
  private final String name;
  private final Reader text;
  private final Tally tally;
  private final char[] buffer = new char[1 << 16];
  private final StringBuilder piece = new StringBuilder();
  private int at;
  private int end;
  private int line = 1;
  private boolean inArray;

  private JsonEvents(String name, Reader text, Tally tally) {
    this.name = name;
    this.text = text;
    this.tally = tally;
  }

  static void read(Input input, ReadOptions options, Tally tally) {
    try (Reader text = Encodings.reader(input, options, tally.notes(input.name()))) {
      new JsonEvents(input.name(), text, tally).readAll();
    } catch (IOException e) {
      throw Input.unreadable(input.name(), e);
    }
  }

  private void readAll() throws IOException {
    for (int c = peek(); c >= 0; c = peek()) {
      if (c == (inArray ? ']' : '[')) {
        inArray = !inArray;
        next();
      } else if (c == ',' || c == '\uFEFF' || c == 0x1a || Character.isWhitespace(c)) {
        next();
      } else {
        int start = line;
        cut(c == '{');
        parse(start);
      }
    }
    if (inArray) {
      tally
          .notes(name)
          .warn(line, "", "the list of events is not closed", "check that the file is whole");
    }
  }

  /**
   * Takes an object up to its closing brace, or anything else up to the end of its line or its
   * item.
   */
  private void cut(boolean object) throws IOException {
    piece.setLength(0);
    int depth = 0;
    boolean quoted = false;
    boolean escaped = false;
    for (int c = peek(); c >= 0; c = peek()) {
      if (inArray && depth == 0 && !quoted && (c == ',' || c == ']')) {
        return;
      }
      next();
      if (piece.length() <= FileLimits.EVENT_CHARS) {
        piece.append((char) c);
      }
      if (c == '\n' || c == '\r') {
        if (quoted || !object || " \t\r\n\"}]".indexOf(peek()) < 0) {
          return;
        }
      } else if (quoted) {
        quoted = escaped || c != '"';
        escaped = !escaped && c == '\\';
      } else if (c == '"') {
        quoted = true;
      } else if (c == '{' || c == '[') {
        depth++;
      } else if ((c == '}' || c == ']') && --depth == 0 && object) {
        return;
      }
    }
  }

  private void parse(int start) {
    String json = piece.toString().strip();
    if (piece.length() > FileLimits.EVENT_CHARS) {
      tally.reject(
          name,
          start,
          "the event is longer than the limit of " + FileLimits.EVENT_CHARS / FileLimits.MB + " MB",
          json);
      return;
    }
    Event event;
    try {
      event = EventJson.parse(json);
    } catch (InvalidEventException e) {
      tally.reject(new Receipt.Rejected(name, start, e.source(), e.id(), e.reason(), json));
      return;
    }
    tally.take(event, 1);
  }

  private int peek() throws IOException {
    if (at == end) {
      at = 0;
      end = Math.max(0, text.read(buffer));
    }
    return at < end ? buffer[at] : -1;
  }

  private void next() throws IOException {
    char c = buffer[at++];
    if (c == '\n' || (c == '\r' && peek() != '\n')) {
      line++;
    }
  }
}
