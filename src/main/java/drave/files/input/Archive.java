package drave.files.input;

import drave.season.InvalidInputException;
import drave.season.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * The files in a zip, read in place. The sizes that it declares are checked before anything is
 * unzipped, and each entry is held to its size and its checksum.
 */
public final class Archive implements AutoCloseable {
  private final ZipFile zip;
  private final Map<String, Input> files = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  private Archive(ZipFile zip) {
    this.zip = zip;
  }

  public static Archive open(Input input) {
    if (input.depth() >= FileLimits.ZIP_DEPTH) {
      throw FileLimits.exceeded(input.name(), FileLimits.ZIP_DEPTH, "levels of zip within zip");
    }
    try {
      var archive = new Archive(zipFile(input.path()));
      try {
        archive.list(input);
        return archive;
      } catch (RuntimeException e) {
        archive.close();
        throw e;
      }
    } catch (IOException e) {
      throw Input.unreadable(input.name(), e);
    } catch (IllegalArgumentException e) {
      throw Input.unreadable(input.name(), new ZipException("an entry's name cannot be read"));
    }
  }

  private static ZipFile zipFile(Path path) throws IOException {
    try {
      return new ZipFile(path.toFile());
    } catch (ZipException e) {
      // Windows writes accented names in its DOS code page.
      return new ZipFile(path.toFile(), Charset.forName("IBM850"));
    }
  }

  private void list(Input input) {
    if (zip.size() > FileLimits.ZIP_ENTRIES) {
      throw FileLimits.exceeded(input.name(), FileLimits.ZIP_ENTRIES, "files");
    }
    // What a zip within a zip may hold shrinks with its own size, or many small ones would add up.
    long room =
        input.depth() == 0
            ? FileLimits.FILE_BYTES
            : Math.min(FileLimits.FILE_BYTES, 100 * input.size());
    long left = room;
    for (ZipEntry entry : Collections.list(zip.entries())) {
      left -= entry.getSize();
      if (left < 0 || entry.getSize() < 0) {
        throw FileLimits.exceeded(input.name(), room, "bytes once unzipped");
      }
      String path = entry.getName().replace('\\', '/');
      String name = input.name() + "/" + path;
      if (!path.endsWith("/")
          && files.put(
                  path,
                  new Input(name, entry.getSize(), input.depth() + 1, () -> open(entry, name)))
              != null) {
        throw new InvalidInputException(
            input.name(), "it holds " + Spelling.quote(path) + " twice", "zip the files again");
      }
    }
  }

  private InputStream open(ZipEntry entry, String name) throws IOException {
    var capped =
        new CappedStream(
            zip.getInputStream(entry),
            entry.getSize(),
            () -> Input.unreadable(name, new ZipException("it is larger than its zip says")));
    return new CheckedInputStream(capped, new CRC32()) {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = super.read(buffer, offset, length);
        if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
          throw new ZipException("its checksum is wrong");
        }
        return count;
      }
    };
  }

  public @Nullable Input file(String path) {
    return files.get(path);
  }

  /** By name, without what systems and Excel leave beside a user's files. */
  public List<Input> usersFiles() {
    return files.entrySet().stream()
        .filter(file -> !isLitter(file.getKey()))
        .map(Map.Entry::getValue)
        .toList();
  }

  public static boolean isLitter(String path) {
    return path.matches("(?is)(.*/)?(__MACOSX/.*|\\.[^./].*|~\\$.*|Thumbs\\.db|desktop\\.ini)");
  }

  @Override
  public void close() {
    files.values().forEach(Input::close);
    try {
      zip.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
