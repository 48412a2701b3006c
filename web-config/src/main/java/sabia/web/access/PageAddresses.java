package sabia.web.access;

import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Where the page can be reached. Nothing here waits for the network. */
public final class PageAddresses {
  private PageAddresses() {}

  /** URLs, best first: each network's address, Wi-Fi first, then the name. Never empty. */
  public static List<String> of(int port) {
    List<String> hosts = networkAddresses();
    hosts.add(hosts.isEmpty() ? "localhost" : hostName() + ".local");
    return hosts.stream().map(host -> "http://" + host + (port == 80 ? "" : ":" + port)).toList();
  }

  /** The names that this machine answers to. */
  static Set<String> names() {
    String own = hostName();
    return Set.copyOf(Stream.of("localhost", "sabia.local", own, own + ".local").toList());
  }

  private static List<String> networkAddresses() {
    List<String> hosts = new ArrayList<>();
    try {
      List<NetworkInterface> networks = Collections.list(NetworkInterface.getNetworkInterfaces());
      networks.sort(Comparator.comparingInt(network -> rank(network.getName())));
      for (NetworkInterface network : networks) {
        if (network.isUp() && !network.isLoopback()) {
          network
              .inetAddresses()
              .filter(Inet4Address.class::isInstance)
              .map(InetAddress::getHostAddress)
              .forEach(hosts::add);
        }
      }
      return hosts;
    } catch (SocketException noNetwork) {
      return hosts;
    }
  }

  /** Bridges and tunnels come last, since a phone is seldom on one. */
  private static int rank(String network) {
    return network.startsWith("wl") ? 0 : network.startsWith("e") ? 1 : 2;
  }

  /** The JDK's own way of finding it asks a name server. */
  private static String hostName() {
    try {
      String name = Files.readString(Path.of("/proc/sys/kernel/hostname"));
      return name.strip().toLowerCase(Locale.ROOT).replaceFirst("\\..*", "");
    } catch (IOException notLinux) {
      return "sabia";
    }
  }
}
