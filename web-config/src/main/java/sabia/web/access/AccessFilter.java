package sabia.web.access;

import io.javalin.http.HttpStatus;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import sabia.web.http.Json;
import sabia.web.http.PageFiles;
import sabia.web.http.RequestRefusal;

/** Who gets in. It stands before every route and the live channel, and reads no request's body. */
public final class AccessFilter extends HttpFilter {
  static final String COOKIE = "sabia";

  /** The request's attribute that holds a paired phone's id, or {@link #LOCAL}. */
  public static final String CALLER = "sabia.caller";

  public static final String LOCAL = "local";

  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
          + " media-src 'self'; connect-src 'self' ws://%s; base-uri 'none'; form-action 'none';"
          + " frame-ancestors 'none'; require-trusted-types-for 'script'; trusted-types 'none'";

  private final PairedPhones phones;
  private final Set<String> names = PageAddresses.names();

  public AccessFilter(PairedPhones phones) {
    this.phones = phones;
  }

  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    response.setHeader("X-Content-Type-Options", "nosniff");
    response.setHeader("Referrer-Policy", "same-origin");
    response.setHeader("Cross-Origin-Resource-Policy", "same-origin");
    response.setHeader("Cache-Control", "no-store");
    try {
      response.setHeader("Content-Security-Policy", POLICY.formatted(checkedHost(request)));
      admit(request);
    } catch (RequestRefusal refusal) {
      Json.refuse(response, refusal.status().getCode(), String.valueOf(refusal.getMessage()));
      return;
    }
    chain.doFilter(request, response);
  }

  static String token(HttpServletRequest request) {
    return Optional.ofNullable(request.getCookies()).stream()
        .flatMap(Stream::of)
        .filter(cookie -> cookie.getName().equals(COOKIE))
        .map(Cookie::getValue)
        .findFirst()
        .orElse("");
  }

  /** A foreign name that leads here is another site's, by DNS rebinding. */
  private String checkedHost(HttpServletRequest request) {
    String host = String.valueOf(request.getHeader("Host")).toLowerCase(Locale.ROOT);
    String name = host.replaceFirst("\\.?(:\\d{1,5})?$", "");
    if (!names.contains(name) && !isOwnAddress(name, request.getLocalAddr())) {
      throw new RequestRefusal(
          HttpStatus.FORBIDDEN,
          "That Host is not this instrument; use its address or sabia.local.");
    }
    return host;
  }

  private void admit(HttpServletRequest request) {
    String origin = request.getHeader("Origin");
    String path = request.getRequestURI();
    boolean page = PageFiles.isFile(path);
    // A browser sends no Origin when another site links to a route, or embeds it.
    boolean linked = !page && "cross-site".equals(request.getHeader("Sec-Fetch-Site"));
    if (linked
        || (origin != null && !origin.equalsIgnoreCase("http://" + request.getHeader("Host")))) {
      throw new RequestRefusal(HttpStatus.FORBIDDEN, "Another site may not use this instrument.");
    }
    Optional<String> caller = isLocal(request) ? Optional.of(LOCAL) : phones.idOf(token(request));
    if (caller.isPresent()) {
      request.setAttribute(CALLER, caller.get());
    } else if (!page && !path.equals(PairingRoutes.PATH)) {
      throw new RequestRefusal(
          HttpStatus.UNAUTHORIZED, "This phone is not paired; pair it on the page.");
    }
  }

  /** What a proxy on this machine passes on came from somewhere else. */
  private static boolean isLocal(HttpServletRequest request) {
    return Stream.of("Forwarded", "X-Forwarded-For").allMatch(h -> request.getHeader(h) == null)
        && literal(request.getRemoteAddr()).filter(InetAddress::isLoopbackAddress).isPresent();
  }

  private static boolean isOwnAddress(String name, String dialled) {
    Optional<InetAddress> address = literal(name);
    return address.filter(InetAddress::isLoopbackAddress).isPresent()
        || (address.isPresent() && address.equals(literal(dialled)));
  }

  /** Never asks a name server. */
  private static Optional<InetAddress> literal(String text) {
    String octet = "(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
    String bare = text.replaceFirst("%[\\w.-]+", "");
    if (!bare.matches("(" + octet + "\\.){3}" + octet + "|\\[[0-9a-f]*:[0-9a-f:.]+]")) {
      return Optional.empty();
    }
    try {
      return Optional.of(InetAddress.getByName(bare));
    } catch (UnknownHostException malformed) {
      return Optional.empty();
    }
  }
}
