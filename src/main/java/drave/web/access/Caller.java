package drave.web.access;

import drave.season.Spelling;
import jakarta.ws.rs.core.SecurityContext;
import java.security.Principal;
import java.time.Instant;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Who sent a request.
 *
 * @param name as the journal records it
 * @param until when the proof of it expires, if it does
 */
public record Caller(String name, Proof proof, Grant grant, @Nullable Instant until)
    implements Principal {
  /** The only caller there is when no authentication is configured. */
  static final Caller ANONYMOUS = new Caller("anonymous", Proof.NONE, Grant.EVERYTHING, null);

  /** How the caller showed who it is. */
  public enum Proof {
    NONE,
    TOKEN,
    /** A browser's cookie, after signing in at the provider. */
    SESSION
  }

  /** The caller that the gate let in. */
  public static Caller of(SecurityContext security) {
    if (security.getUserPrincipal() instanceof Caller caller) {
      return caller;
    }
    throw Denial.unknown();
  }

  @Override
  public String getName() {
    return name;
  }

  void require(Role... anyOf) {
    if (Arrays.stream(anyOf).noneMatch(grant::has)) {
      String wanted = Arrays.stream(anyOf).map(Role::label).collect(Collectors.joining(" or "));
      throw Denial.forbidden(
          "this needs the role "
              + wanted
              + ", which "
              + Spelling.quote(name)
              + " has not been given");
    }
  }
}
