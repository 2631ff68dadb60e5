package drave.files.input;

import static java.util.Objects.requireNonNullElse;

import drave.season.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A file, an upload or a zip's entry that can be read more than once. Close it to free its
 * temporary copy.
 */
public final class Input implements AutoCloseable {
  private static final int MOST_IN_MEMORY = 1 << 20;

  /** Gives the bytes from their start. */
  interface Opener {
    InputStream open() throws IOException;
  }

  private final String name;
  private final long size;
  private final int depth;
  private final Opener opener;
  private @Nullable Path path;
  private boolean temporary;

  Input(String name, long size, int depth, Opener opener) {
    if (size > FileLimits.FILE_BYTES) {
      throw FileLimits.tooLarge(name, FileLimits.FILE_BYTES);
    }
    this.name = name.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "?");
    this.size = size;
    this.depth = depth;
    this.opener = opener;
  }

  /** A file or a pipe, to be called {@code name} in messages. */
  public static Input of(String name, Path file) {
    if (Files.isDirectory(file)) {
      throw new InvalidInputException(file.toString(), "it is a folder", "name a file");
    }
    try {
      if (Files.isRegularFile(file)) {
        return onDisk(name, file, false);
      }
      try (InputStream pipe = Files.newInputStream(file)) {
        return of(name, pipe);
      }
    } catch (IOException e) {
      throw unreadable(file.toString(), e);
    }
  }

  /** Takes in the whole stream, on disk if it is long, and leaves it open. */
  public static Input of(String name, InputStream stream) {
    try {
      byte[] head = stream.readNBytes(MOST_IN_MEMORY);
      if (head.length < MOST_IN_MEMORY) {
        return new Input(name, head.length, 0, () -> new ByteArrayInputStream(head));
      }
      return onDisk(name, spool(name, head, stream), true);
    } catch (IOException e) {
      throw new UncheckedIOException(name + " could not be received: " + e.getMessage(), e);
    }
  }

  private static Input onDisk(String name, Path file, boolean temporary) throws IOException {
    var input = new Input(name, Files.size(file), 0, () -> Files.newInputStream(file));
    input.path = file;
    input.temporary = temporary;
    return input;
  }

  private static Path spool(String name, byte[] head, InputStream rest) throws IOException {
    Path file = Files.createTempFile("drave-", ".upload");
    try (OutputStream out = Files.newOutputStream(file)) {
      out.write(head);
      new CappedStream(
              rest,
              FileLimits.FILE_BYTES - head.length,
              () -> FileLimits.tooLarge(name, FileLimits.FILE_BYTES))
          .transferTo(out);
      return file;
    } catch (IOException | RuntimeException e) {
      Files.deleteIfExists(file);
      throw e;
    }
  }

  /** The refusal of a file that the system or its own damage keeps from being read. */
  public static InvalidInputException unreadable(String name, IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return new InvalidInputException(name, "no such file or folder", "");
    }
    return cause instanceof AccessDeniedException
        ? new InvalidInputException(name, "permission to read it is denied", "")
        : new InvalidInputException(
            name,
            "it is damaged or cut short ("
                + requireNonNullElse(cause.getMessage(), "it ends too soon")
                + ")",
            "save or copy it again");
  }

  public String name() {
    return name;
  }

  /** The name without its folders and its extension. */
  public String stem() {
    return name.substring(name.lastIndexOf('/') + 1).replaceFirst("(\\.[A-Za-z]{3,6})+$", "");
  }

  /** In lower case, without the dot; empty if there is none. */
  public String extension() {
    int dot = name.lastIndexOf('.');
    return dot <= name.lastIndexOf('/') ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  public long size() {
    return size;
  }

  public InputStream open() throws IOException {
    return opener.open();
  }

  /** How many zips it lies in. */
  int depth() {
    return depth;
  }

  byte[] head(int length) {
    try (InputStream in = open()) {
      return in.readNBytes(length);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  /** A zip is read from its end, so it has to be on disk. */
  Path path() throws IOException {
    if (path == null) {
      try (InputStream in = open()) {
        path = spool(name, new byte[0], in);
        temporary = true;
      }
    }
    return path;
  }

  @Override
  public void close() {
    try {
      if (temporary && path != null) {
        Files.deleteIfExists(path);
        path = null;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
