package drave.web.access;

import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The OpenID Connect provider that people sign in at.
 *
 * @param url where people open Drave
 * @param audience what a bearer token must be meant for, if not the client itself
 * @param groups what each value of the groups claim gives
 */
record Provider(
    URI issuer,
    URI url,
    String clientId,
    String audience,
    List<String> scopes,
    String groupsClaim,
    Map<String, Grant> groups) {
  Grant grantOf(Set<String> memberships) {
    return memberships.stream()
        .map(group -> groups.getOrDefault(group, Grant.NOTHING))
        .reduce(Grant.NOTHING, Grant::plus);
  }
}
