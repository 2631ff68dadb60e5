package drave.web.access;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Base64;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * A token as the service knows it: by its digest alone. A token is 256 random bits, so a plain
 * digest is as hard to reverse as a slow one.
 *
 * @param lastDay the last day, in UTC, on which it is valid
 */
public record MachineToken(String name, String sha256, Grant grant, @Nullable LocalDate lastDay) {
  /** Tells Drave's tokens from the provider's, and lets a secret scanner find one. */
  static final String PREFIX = "drave_";

  /** Keeps machines' names apart from people's in the journal. */
  static final String NAMESPACE = "token:";

  private static final int RANDOM_BYTES = 32;

  public static String newSecret() {
    byte[] random = new byte[RANDOM_BYTES];
    new SecureRandom().nextBytes(random);
    return PREFIX + Base64.getUrlEncoder().withoutPadding().encodeToString(random);
  }

  public static String digest(String secret) {
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-256").digest(secret.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  Caller caller(Instant now) {
    Instant until =
        lastDay == null
            ? null
            : lastDay.plusDays(1).atStartOfDay(java.time.ZoneOffset.UTC).toInstant();
    if (until != null && !now.isBefore(until)) {
      throw Denial.unauthenticated("the token's last day was " + lastDay + "; ask for a new one");
    }
    return new Caller(NAMESPACE + name, Caller.Proof.TOKEN, grant, until);
  }
}
