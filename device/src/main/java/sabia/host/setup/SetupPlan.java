package sabia.host.setup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;

/** Changes that are worked out in full, so that they can be shown before they are made. */
public final class SetupPlan {
  private static final List<String> RESTART = List.of("systemctl", "try-restart", "sabia.service");

  private final SetupMachine machine;
  private final SetupDraft draft;
  private final Map<String, @Nullable String> files;
  private final List<String> wiring;
  private final String recordFile;
  private final @Nullable String record;
  private final List<List<String>> first = new ArrayList<>();
  private final List<List<String>> last = new ArrayList<>();

  /** A file with no text is deleted; with no record, the plan is an undoing. */
  SetupPlan(
      SetupMachine machine,
      SetupDraft draft,
      Map<String, @Nullable String> files,
      List<String> wiring,
      String recordFile,
      @Nullable String record) {
    this.machine = machine;
    this.draft = draft;
    this.files = files;
    this.wiring = wiring;
    this.recordFile = recordFile;
    this.record = record;
    if (files.keySet().stream().anyMatch(machine::isForgotten)) {
      throw new SabiaException(
          "This overlay would forget the changes: turn it off in 'sudo raspi-config', and reboot.");
    }
    planPrograms();
  }

  private void planPrograms() {
    if (changes(SetupDraft.OVERLAY) && !draft.get(SetupDraft.OVERLAY).isEmpty()) {
      need("overlayroot", "usr/share/initramfs-tools/scripts/init-bottom/overlayroot");
    }
    // With new boot files, the new pins are not yet safe to use.
    if (files.containsKey(SetupMachine.SETTINGS) && !needsReboot()) {
      last.add(RESTART);
    }
    // Last of all, since it may end the login.
    if (changes(SetupDraft.HOTSPOT)) {
      boolean on = draft.get(SetupDraft.HOTSPOT).equals(SetupTopic.YES);
      if (on) {
        need("dnsmasq-base", "usr/sbin/dnsmasq");
      }
      last.add(List.of(SetupMachine.HOTSPOT, on ? "on" : "off"));
    }
  }

  private boolean changes(String name) {
    return draft.earlier().containsKey(name);
  }

  private void need(String debianPackage, String file) {
    if (machine.has(file)) {
      return;
    } else if (machine.isUnderOverlay()) {
      throw new SabiaException(
          "A protected system would forget %s: run 'sudo sabia setup --protect no', and reboot."
              .formatted(debianPackage));
    }
    first.add(List.of("apt-get", "install", "--yes", debianPackage));
  }

  /** Whether there is nothing to do. An undoing always has its record to remove. */
  public boolean isEmpty() {
    return files.isEmpty() && last.isEmpty() && record != null;
  }

  public boolean needsReboot() {
    return files.containsKey(SetupMachine.CONFIG) || files.containsKey(SetupMachine.CMDLINE);
  }

  /** Each command, and each line that goes or comes, in the order of the work. */
  public List<String> describe() {
    List<String> lines = new ArrayList<>();
    first.forEach(command -> lines.add("Run " + String.join(" ", command)));
    files.forEach(
        (file, text) -> {
          lines.add((text == null ? "Delete " : "Change ") + machine.root().resolve(file));
          difference(linesOf(draft.found(file)), linesOf(text))
              .forEach(line -> lines.add(line.replaceAll("\\p{Cc}", " ")));
        });
    last.forEach(command -> lines.add("Run " + String.join(" ", command)));
    if (!wiring.isEmpty()) {
      lines.add("The controls' pins will be");
      wiring.forEach(line -> lines.add("  " + line));
    }
    return lines;
  }

  private static List<String> difference(List<String> before, List<String> after) {
    Deque<String> going = new ArrayDeque<>(before);
    Deque<String> coming = new ArrayDeque<>(after);
    List<String> lines = new ArrayList<>();
    while (!going.isEmpty() || !coming.isEmpty()) {
      if (Objects.equals(going.peek(), coming.peek())) {
        going.remove();
        coming.remove();
      } else if (going.isEmpty()
          || (coming.contains(going.peek()) && !going.contains(coming.peek()))) {
        lines.add("  + " + coming.remove());
      } else {
        lines.add("  - " + going.remove());
      }
    }
    return lines;
  }

  private static List<String> linesOf(@Nullable String text) {
    return text == null ? List.of() : new String(text.getBytes(ISO_8859_1), UTF_8).lines().toList();
  }

  /** The record is written first and removed last, so that work cut short can be undone. */
  public void carryOut() {
    first.forEach(command -> run(command, "nothing was changed"));
    for (String file : files.keySet()) {
      if (!Objects.equals(machine.read(file), draft.found(file))) {
        throw new SabiaException(
            machine.root().resolve(file) + " has changed meanwhile: run setup again.");
      }
    }
    if (record != null) {
      machine.write(recordFile, record);
    }
    files.forEach(machine::write);
    last.forEach(command -> run(command, "the files were changed, and --undo takes that back"));
    if (record == null) {
      machine.write(recordFile, null);
    }
  }

  private void run(List<String> command, String outcome) {
    if (!machine.programs().test(command)) {
      throw new SabiaException("'" + String.join(" ", command) + "' failed; " + outcome + ".");
    }
  }
}
