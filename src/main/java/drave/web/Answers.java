package drave.web;

import drave.json.Json;
import jakarta.ws.rs.core.EntityTag;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Supplier;
import java.util.zip.CRC32C;

/** Answers that a client may keep and revalidate, and files to save. */
final class Answers {
  static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

  /** Writes a workbook. */
  interface Writing {
    void to(OutputStream out) throws IOException;
  }

  private Answers() {}

  /** 304 if the client has this version. The tag is weak, since the body may be compressed. */
  static Response tagged(Request request, String version, Supplier<byte[]> json) {
    var tag = new EntityTag(version, true);
    Response.ResponseBuilder unchanged = request.evaluatePreconditions(tag);
    return (unchanged != null
            ? unchanged
            : Response.ok(json.get(), MediaType.APPLICATION_JSON_TYPE))
        .tag(tag)
        .header(HttpHeaders.CACHE_CONTROL, "private, no-cache")
        .build();
  }

  /** Tagged by its content, which spares a poor link what has not changed. */
  static Response document(Request request, Object document) {
    byte[] json = Json.bytes(document);
    var checksum = new CRC32C();
    checksum.update(json);
    return tagged(request, json.length + "-" + Long.toHexString(checksum.getValue()), () -> json);
  }

  /** The name may hold a user's text, of which only what is safe in a header is kept. */
  static Response workbook(String name, Writing writing) throws IOException {
    var bytes = new ByteArrayOutputStream();
    writing.to(bytes);
    return Response.ok(bytes.toByteArray(), XLSX)
        .header(
            HttpHeaders.CONTENT_DISPOSITION,
            "attachment; filename=\"" + name.replaceAll("[^\\w.-]", "_") + ".xlsx\"")
        .header(HttpHeaders.CACHE_CONTROL, "no-store")
        .build();
  }
}
