package drave.files.input;

import drave.season.InvalidInputException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Supplier;

/** Refuses to give more than so many bytes. */
final class CappedStream extends FilterInputStream {
  private final long most;
  private final Supplier<InvalidInputException> refusal;
  private long given;

  CappedStream(InputStream in, long most, Supplier<InvalidInputException> refusal) {
    super(in);
    this.most = most;
    this.refusal = refusal;
  }

  /** Starts counting from zero again. */
  void renew() {
    given = 0;
  }

  @Override
  public int read() throws IOException {
    int next = in.read();
    count(next < 0 ? 0 : 1);
    return next;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int count = in.read(buffer, offset, length);
    count(Math.max(0, count));
    return count;
  }

  private void count(int bytes) {
    given += bytes;
    if (given > most) {
      throw refusal.get();
    }
  }
}
