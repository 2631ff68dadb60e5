package drave.web.access;

import drave.season.InvalidInputException;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Roles, and where a feeder reports.
 *
 * @param sites the season's own ids, or {@link #ANY}; blocks likewise
 */
public record Grant(Set<Role> roles, Set<String> sites, Set<String> blocks) {
  static final String ANY = "*";
  static final Grant NOTHING = new Grant(Set.of(), Set.of(), Set.of());
  static final Grant EVERYTHING = new Grant(Set.of(Role.PLANNER), Set.of(), Set.of());

  public Grant {
    roles = Set.copyOf(roles);
    sites = Set.copyOf(sites);
    blocks = Set.copyOf(blocks);
  }

  /** A grant as someone wrote it, where a list left out is empty. */
  public static Grant written(
      String where,
      @Nullable Set<Role> roles,
      @Nullable Set<String> sites,
      @Nullable Set<String> blocks) {
    var grant = new Grant(orNone(roles), orNone(sites), orNone(blocks));
    boolean feeder = grant.roles.contains(Role.FEEDER);
    boolean placed = !grant.sites.isEmpty() || !grant.blocks.isEmpty();
    if (grant.roles.isEmpty()) {
      throw new InvalidInputException(where, "it has no role", "give viewer, planner or feeder");
    }
    if (feeder && !placed) {
      throw new InvalidInputException(
          where,
          "a feeder needs sites or blocks to report for",
          "name them, or give \"*\" for all");
    }
    if (placed && (!feeder || grant.roles.contains(Role.PLANNER))) {
      throw new InvalidInputException(
          where,
          "sites and blocks restrict only a feeder: a viewer reads everything, and a planner reports anywhere",
          "leave them out, or change the roles");
    }
    return grant;
  }

  public boolean has(Role role) {
    return roles.contains(role) || roles.contains(Role.PLANNER);
  }

  boolean coversSite(String site) {
    return covers(sites, site);
  }

  boolean coversBlock(String block) {
    return covers(blocks, block);
  }

  Grant plus(Grant other) {
    return new Grant(
        union(roles, other.roles), union(sites, other.sites), union(blocks, other.blocks));
  }

  private boolean covers(Set<String> places, String place) {
    return roles.contains(Role.PLANNER) || places.contains(ANY) || places.contains(place);
  }

  private static <T> Set<T> orNone(@Nullable Set<T> given) {
    return given == null ? Set.of() : given;
  }

  private static <T> Set<T> union(Set<T> one, Set<T> other) {
    return Stream.concat(one.stream(), other.stream()).collect(Collectors.toSet());
  }
}
