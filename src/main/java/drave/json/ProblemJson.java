package drave.json;

import com.fasterxml.jackson.databind.node.ObjectNode;

/** The RFC 9457 problem document. */
public final class ProblemJson {
  public static final String MEDIA_TYPE = "application/problem+json";

  private ProblemJson() {}

  public static ObjectNode write(int status, String title, String detail) {
    return Json.object()
        .put("type", "about:blank")
        .put("title", title)
        .put("status", status)
        .put("detail", detail);
  }
}
