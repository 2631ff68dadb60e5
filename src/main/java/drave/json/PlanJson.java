package drave.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import drave.plan.Plan;
import drave.season.InvalidInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The plan document. It is streamed, without the object mapper: plans are large, and a cold {@code
 * drave plan} should not wait for the mapper to start.
 *
 * <p>Quantities are rounded to a millionth and no further, since rounding adds up in stock
 * balances. A document that is read and written again is the same, byte for byte.
 */
public final class PlanJson {
  public static final int FORMAT_VERSION = 1;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .build();

  private PlanJson() {}

  /** As UTF-8, on one line. */
  public static byte[] bytes(Plan plan) {
    var bytes = new ByteArrayOutputStream(1 << 16);
    try (JsonGenerator out = FACTORY.createGenerator(bytes)) {
      write(plan, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** On one line; the writer is flushed and left open. */
  public static void write(Plan plan, Writer writer) throws IOException {
    try (JsonGenerator out = FACTORY.createGenerator(writer)) {
      write(plan, out);
    }
  }

  /** As the next value of a larger document. */
  public static void write(Plan plan, JsonGenerator out) throws IOException {
    new PlanWriter(out).write(plan);
  }

  /**
   * Reads a plan by Drave or by another tool, which may leave out the revision, the limits, any
   * empty list, and a haul's pile and loads. It is not checked against a season.
   *
   * @param source what to call it in an error
   * @throws InvalidInputException if it is no plan document, or one of a later format
   */
  public static Plan read(String source, byte[] bytes) {
    try (JsonParser in = FACTORY.createParser(bytes)) {
      Plan plan = new PlanReader(source, in).read();
      if (in.nextToken() != null) {
        throw new InvalidInputException(source, "there is more text after the plan", "");
      }
      return plan;
    } catch (IOException e) {
      throw new InvalidInputException(source, Json.reason(e), "");
    }
  }

  /** Reads a plan that is part of a larger document. */
  public static Plan read(String source, JsonNode document) {
    try (JsonParser in = document.traverse()) {
      return new PlanReader(source, in).read();
    } catch (IOException e) {
      throw new InvalidInputException(source, Json.reason(e), "");
    }
  }

  public static Plan read(Path file) {
    try {
      return read(file.toString(), Files.readAllBytes(file));
    } catch (IOException e) {
      throw new InvalidInputException(
          file.toString(),
          Files.exists(file) ? "it cannot be read as a file" : "there is no such file",
          "give a plan written by drave plan --json or --out PLAN.json");
    }
  }
}
