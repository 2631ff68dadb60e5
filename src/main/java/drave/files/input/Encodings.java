package drave.files.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;

/** Turns a file's bytes into text: by its byte-order mark, else as UTF-8, else as Windows-1252. */
public final class Encodings {
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  private Encodings() {}

  /** The whole text, which may be no longer than {@link FileLimits#TEXT_BYTES}. */
  public static String text(Input input, ReadOptions options, Notes notes) {
    if (input.size() > FileLimits.TEXT_BYTES) {
      throw FileLimits.tooLarge(input.name(), FileLimits.TEXT_BYTES);
    }
    try (InputStream in = input.open()) {
      String text =
          decoder(input, options, notes).decode(ByteBuffer.wrap(in.readAllBytes())).toString();
      return text.indexOf(BYTE_ORDER_MARK) == 0 ? text.substring(1) : text;
    } catch (IOException e) {
      throw Input.unreadable(input.name(), e);
    }
  }

  public static Reader reader(Input input, ReadOptions options, Notes notes) throws IOException {
    CharsetDecoder decoder = decoder(input, options, notes);
    var reader = new PushbackReader(new InputStreamReader(input.open(), decoder));
    int first = reader.read();
    if (first >= 0 && first != BYTE_ORDER_MARK) {
      reader.unread(first);
    }
    return reader;
  }

  private static CharsetDecoder decoder(Input input, ReadOptions options, Notes notes)
      throws IOException {
    Optional<Charset> known = marked(input.head(4)).or(options::encoding);
    if (known.isPresent()) {
      return lenient(known.get());
    }
    try (var strict = new InputStreamReader(input.open(), StandardCharsets.UTF_8.newDecoder())) {
      strict.transferTo(Writer.nullWriter());
      return lenient(StandardCharsets.UTF_8);
    } catch (CharacterCodingException e) {
      return legacy(input, notes);
    }
  }

  private static CharsetDecoder lenient(Charset charset) {
    return charset
        .newDecoder()
        .onMalformedInput(CodingErrorAction.REPLACE)
        .onUnmappableCharacter(CodingErrorAction.REPLACE);
  }

  /** One bad byte in a UTF-8 file must not garble all of its accents. */
  private static CharsetDecoder legacy(Input input, Notes notes) throws IOException {
    long sound = 0;
    long broken = 0;
    char[] buffer = new char[1 << 14];
    try (var lenient = new InputStreamReader(input.open(), StandardCharsets.UTF_8)) {
      for (int count; (count = lenient.read(buffer)) >= 0; ) {
        for (int i = 0; i < count; i++) {
          broken += buffer[i] == '\uFFFD' ? 1 : 0;
          sound += buffer[i] > 127 && buffer[i] != '\uFFFD' ? 1 : 0;
        }
      }
    }
    if (sound > broken) {
      notes.warn(
          0,
          "",
          "it is UTF-8 but for " + broken + " characters, which are read as Windows-1252",
          "save it again as UTF-8");
      return new MixedDecoder();
    }
    notes.warn(
        0,
        "",
        "it is not UTF-8 and is read as Windows-1252",
        "if its accents come out wrong, give --encoding");
    return lenient(MixedDecoder.WINDOWS_1252);
  }

  /** The encoding that the first bytes give away, with a mark or with UTF-16's zeros. */
  static Optional<Charset> marked(byte[] head) {
    String hex = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
    if (hex.startsWith("efbbbf")) {
      return Optional.of(StandardCharsets.UTF_8);
    }
    if (hex.equals("fffe0000") || hex.equals("0000feff")) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (hex.startsWith("fffe")
        || (head.length >= 4 && head[0] != 0 && head[1] == 0 && head[3] == 0)) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    if (hex.startsWith("feff")
        || (head.length >= 4 && head[0] == 0 && head[1] != 0 && head[2] == 0)) {
      return Optional.of(StandardCharsets.UTF_16BE);
    }
    return Optional.empty();
  }
}
