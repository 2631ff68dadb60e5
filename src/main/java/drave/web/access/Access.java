package drave.web.access;

import drave.season.InvalidInputException;
import java.net.InetAddress;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Where the service listens, and whom it serves.
 *
 * @param accounts null if no authentication is configured: then whoever connects is a planner
 * @param clientSecret Drave's secret at the provider; empty without one
 * @param hostNames the names that an unauthenticated service answers to, besides this machine's own
 */
public record Access(
    InetAddress address,
    @Nullable Accounts accounts,
    String clientSecret,
    Set<String> hostNames,
    int requestsPerSecond) {
  /** In the environment, where other users of the machine cannot read it. */
  public static final String SECRET_VARIABLE = "DRAVE_OIDC_CLIENT_SECRET";

  public Access {
    if (accounts != null && accounts.provider() != null && clientSecret.isBlank()) {
      throw new InvalidInputException(
          SECRET_VARIABLE,
          "it is not set, and the access file names a provider",
          "set it to the secret that the provider gave for this client");
    }
    hostNames =
        hostNames.stream()
            .map(name -> name.toLowerCase(Locale.ROOT))
            .collect(Collectors.toUnmodifiableSet());
  }

  /** Without the secret. */
  @Override
  public String toString() {
    return address.getHostAddress()
        + (accounts == null ? ", without" : ", with")
        + " authentication";
  }
}
