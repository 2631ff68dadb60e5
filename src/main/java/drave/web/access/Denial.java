package drave.web.access;

import drave.json.Json;
import drave.json.ProblemJson;
import io.netty.handler.codec.http.HttpResponseStatus;
import java.util.Map;

/** A request that is turned away for who sent it, from where, how large or how often. */
public final class Denial extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final Map<String, String> ASK_FOR_TOKEN =
      Map.of("WWW-Authenticate", "Bearer realm=\"Drave\"");

  private final int status;
  private final transient Map<String, String> headers;

  Denial(int status, String detail, Map<String, String> headers) {
    super(detail, null, false, false);
    this.status = status;
    this.headers = headers;
  }

  static Denial unknown() {
    return unauthenticated(
        "sign in, or send a token as 'Authorization: Bearer TOKEN'; Drave's commands read it from DRAVE_TOKEN");
  }

  static Denial unauthenticated(String detail) {
    return new Denial(401, detail, ASK_FOR_TOKEN);
  }

  public static Denial forbidden(String detail) {
    return new Denial(403, detail, Map.of());
  }

  public int status() {
    return status;
  }

  public Map<String, String> headers() {
    return headers;
  }

  /** The answer's body, a problem document. */
  public byte[] document() {
    return Json.bytes(
        ProblemJson.write(
            status,
            HttpResponseStatus.valueOf(status).reasonPhrase(),
            String.valueOf(getMessage())));
  }
}
