package drave.web.access;

import static java.util.Objects.requireNonNullElse;

import drave.season.Spelling;
import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Keeps the pages of other sites from using a person's browser against the service. */
final class Origins {
  private Origins() {}

  /**
   * Where nothing is authenticated, another site could point its own name at this machine and read
   * the answers. It cannot make a browser send one of our names, or an address, as the host.
   */
  static void checkHost(@Nullable String authority, Access access) {
    String host =
        requireNonNullElse(authority, "").replaceFirst(":\\d*$", "").toLowerCase(Locale.ROOT);
    boolean byAddress = !access.address().isLoopbackAddress() && literal(host) != null;
    if (!isLoopback(host) && !byAddress && !access.hostNames().contains(host)) {
      throw Denial.forbidden(
          "the Host header names "
              + Spelling.quote(host)
              + ", which is not known here; use the service's address, or start it with --allow-host");
    }
  }

  /** Browsers say where a request comes from. Other programs say nothing, and are let through. */
  static void checkSource(
      @Nullable String fetchSite, @Nullable String origin, @Nullable String authority) {
    boolean ours =
        fetchSite != null
            ? fetchSite.equals("same-origin") || fetchSite.equals("none")
            : origin == null || origin.replaceFirst("^https?://", "").equalsIgnoreCase(authority);
    if (!ours) {
      throw Denial.forbidden(
          "a page of another origin cannot change anything here; use Drave's own page");
    }
  }

  /** Judged by its spelling alone: what a name resolves to is up to its owner. */
  static boolean isLoopback(String host) {
    InetAddress address = literal(host);
    return host.equals("localhost") || (address != null && address.isLoopbackAddress());
  }

  private static @Nullable InetAddress literal(String host) {
    return NetUtil.createInetAddressFromIpAddressString(host);
  }
}
