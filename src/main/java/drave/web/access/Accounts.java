package drave.web.access;

import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Everyone who may use the service: the people of a provider, and machines. */
public final class Accounts {
  private final @Nullable Provider provider;
  private final Map<String, MachineToken> byDigest;

  Accounts(@Nullable Provider provider, Map<String, MachineToken> byDigest) {
    this.provider = provider;
    this.byDigest = Map.copyOf(byDigest);
  }

  @Nullable Provider provider() {
    return provider;
  }

  Caller machine(String secret, Instant now) {
    MachineToken token = byDigest.get(MachineToken.digest(secret));
    if (token == null) {
      throw Denial.unauthenticated("the token is not known here; it may be mistyped or withdrawn");
    }
    return token.caller(now);
  }
}
