package drave.files.input;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;

/** UTF-8 in which any other byte is Windows-1252, as when one program appends to another's file. */
final class MixedDecoder extends CharsetDecoder {
  static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();

  MixedDecoder() {
    super(StandardCharsets.UTF_8, 1, 1);
    onMalformedInput(CodingErrorAction.REPLACE);
  }

  @Override
  protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
    CoderResult result = utf8.decode(in, out, false);
    while (result.isError() && out.hasRemaining()) {
      out.put(new String(new byte[] {in.get()}, WINDOWS_1252));
      result = utf8.decode(in, out, false);
    }
    return result.isError() ? CoderResult.OVERFLOW : result;
  }
}
