package sabia.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sabia.files.AtomicFile;

/**
 * The paired phones, on disk as a version and then a line each. Only a hash of a phone's token is
 * kept, so the file lets nobody in.
 */
public final class PairedPhones {
  private static final String HEADER = "sabia phones ";
  private static final int VERSION = 1;
  private static final int MAX_PHONES = 64;
  private static final Pattern LINE = Pattern.compile("([0-9a-f]{64}) (\\S+) (.*)");

  /** The day is the instrument's, which may have no true clock. */
  record Paired(String hash, String day, String name) {
    String id() {
      return hash.substring(0, 12);
    }
  }

  private final Path file;
  private volatile List<Paired> all = List.of();
  private volatile List<String> faults = List.of();
  private boolean untouchable;

  public PairedPhones(Path file) {
    this.file = file;
    try {
      if (Files.exists(file)) {
        parse(new String(Files.readAllBytes(file), UTF_8).lines().map(String::strip).toList());
      }
    } catch (IOException e) {
      untouchable = true;
      faults = List.of(file + " could not be read; check its permissions.");
    }
  }

  List<Paired> all() {
    return all;
  }

  public List<String> faults() {
    return faults;
  }

  Optional<String> idOf(String token) {
    String hash = hash(token);
    return all.stream().filter(phone -> phone.hash().equals(hash)).map(Paired::id).findFirst();
  }

  public boolean has(String id) {
    return all.stream().anyMatch(phone -> phone.id().equals(id));
  }

  /** Past the limit, the phone that was paired longest ago makes room. */
  synchronized void add(String token, String name) {
    List<Paired> next = new ArrayList<>(all);
    next.add(new Paired(hash(token), LocalDate.now(ZoneId.systemDefault()).toString(), name));
    save(next.subList(Math.max(0, next.size() - MAX_PHONES), next.size()));
  }

  synchronized void revoke(String id) {
    save(all.stream().filter(phone -> !phone.id().equals(id)).toList());
  }

  private void parse(List<String> lines) {
    String first = lines.isEmpty() ? "" : lines.get(0);
    if (first.matches(HEADER + "[1-9]\\d*") && !first.equals(HEADER + VERSION)) {
      untouchable = true;
      faults = List.of(file + " was saved by a newer Sabiá; update Sabiá.");
      return;
    }
    all =
        lines.stream()
            .map(LINE::matcher)
            .filter(Matcher::matches)
            .map(line -> new Paired(line.group(1), line.group(2), line.group(3)))
            .toList();
    if (all.size() != lines.stream().filter(line -> !line.isEmpty()).count() - 1) {
      faults = List.of(file + " is damaged; pair any phone that it has lost again.");
    }
  }

  /** On a read-only card the change still holds, until the next start. */
  private void save(List<Paired> next) {
    all = List.copyOf(next);
    if (untouchable) {
      return;
    }
    StringBuilder text = new StringBuilder(HEADER + VERSION + "\n");
    next.forEach(p -> text.append(String.join(" ", p.hash(), p.day(), p.name())).append('\n'));
    try {
      AtomicFile.write(file, text.toString().getBytes(UTF_8));
      faults = List.of();
    } catch (IOException e) {
      faults = List.of(file + " could not be written, so its changes last until Sabiá stops.");
    }
  }

  private static String hash(String token) {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(token.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}
