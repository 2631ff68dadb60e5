package drave.web.access;

import drave.files.input.FileLimits;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How large a request's body may be. */
public final class Sizes {
  private Sizes() {}

  /** A body that is one JSON document, and so is held in memory whole. */
  public static byte[] document(InputStream body) throws IOException {
    byte[] bytes = body.readNBytes(FileLimits.EVENT_CHARS + 1);
    require(bytes.length, FileLimits.EVENT_CHARS);
    return bytes;
  }

  /** Refuses a file by its stated length, before any of it is read. Its reader counts the rest. */
  static void checkStated(@Nullable String contentLength) {
    if (contentLength != null) {
      require(Long.parseLong(contentLength.strip()), FileLimits.FILE_BYTES);
    }
  }

  private static void require(long bytes, long mostBytes) {
    if (bytes > mostBytes) {
      throw new Denial(
          413,
          "the body is larger than " + mostBytes / FileLimits.MB + " MB, which is the limit here",
          Map.of());
    }
  }
}
