package sabia.doctor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What decides whether each period is made in time: priority, memory, Java, clock and power. */
record TimingCheck(SystemFiles machine) {
  private static final String LIMITS_CURE =
      "run Sabiá as its service, or put '@audio - %s' in /etc/security/limits.d/audio.conf and log in again.";

  /** In a thread's {@code stat}, counting from the word after its name. */
  private static final int REAL_TIME_PRIORITY_FIELD = 37;

  private static final long ENOUGH_LOCKED_BYTES = 256L << 20;

  List<Finding> run() {
    Optional<Path> playing = machine.audioThread();
    Path limits = playing.orElse(Path.of("proc/self")).resolve("limits");
    List<Finding> findings = new ArrayList<>();
    if (!machine.text(limits).isEmpty()) {
      findings.add(playing.map(this::priorityOf).orElseGet(() -> allowedPriority(limits)));
      findings.add(memory(limits));
    }
    playing.ifPresent(thread -> findings.addAll(java(machine.text(thread.resolve("cmdline")))));
    findings.add(governor());
    power().ifPresent(findings::add);
    return findings;
  }

  private Finding priorityOf(Path thread) {
    String[] fields =
        machine.text(thread.resolve("stat")).replaceFirst(".*\\) ", "").split(" ", -1);
    String priority =
        fields.length > REAL_TIME_PRIORITY_FIELD ? fields[REAL_TIME_PRIORITY_FIELD] : "0";
    return priority.equals("0")
        ? ordinaryPriority("runs")
        : Finding.ok("priority", "The audio thread runs at real-time priority " + priority + ".");
  }

  private Finding allowedPriority(Path limits) {
    return limit(limits, "Max realtime priority") > 0
        ? Finding.ok("priority", "This user may run the audio thread in real time.")
        : ordinaryPriority("may have to run");
  }

  private static Finding ordinaryPriority(String verb) {
    return Finding.note(
        "priority",
        "The audio thread "
            + verb
            + " at ordinary priority: "
            + LIMITS_CURE.formatted("rtprio 95"));
  }

  private Finding memory(Path limits) {
    return limit(limits, "Max locked memory") >= ENOUGH_LOCKED_BYTES
        ? Finding.ok("memory", "The voices may be locked in RAM.")
        : Finding.note(
            "memory",
            "The voices may not all be locked in RAM: "
                + LIMITS_CURE.formatted("memlock unlimited"));
  }

  private long limit(Path limits, String name) {
    String value = machine.field(limits, name).orElse("0");
    return value.equals("unlimited") ? Long.MAX_VALUE : Long.parseLong(value);
  }

  /** The launcher leaves out what this Java cannot do. */
  private static List<Finding> java(String commandLine) {
    List<Finding> notes = new ArrayList<>();
    if (!commandLine.contains("SharedArchiveFile")) {
      notes.add(
          Finding.note(
              "java",
              "Sabiá started slowly, with no class-data archive for this Java:"
                  + " 'sudo dpkg-reconfigure sabia' makes one."));
    }
    return notes;
  }

  private Finding governor() {
    List<String> governors =
        machine
            .find("sys", "devices", "system", "cpu", "cpufreq", "policy*", "scaling_governor")
            .stream()
            .map(machine::text)
            .toList();
    return governors.stream()
        .filter(name -> !name.equals("performance"))
        .findFirst()
        .map(
            name ->
                Finding.note(
                    "governor",
                    "Under %s the processor slows down between notes:".formatted(name)
                        + " choose performance, as 'sudo systemctl enable --now sabia-governor'"
                        + " does."))
        .orElse(
            Finding.ok(
                "governor",
                governors.isEmpty() ? "This machine has none." : "The processor stays at speed."));
  }

  /** Only a Pi has this sensor. */
  private Optional<Finding> power() {
    return machine.find("sys", "class", "hwmon", "*").stream()
        .filter(sensor -> machine.text(sensor.resolve("name")).equals("rpi_volt"))
        .findFirst()
        .map(
            sensor ->
                machine.text(sensor.resolve("in0_lcrit_alarm")).equals("1")
                    ? Finding.fault(
                        "power",
                        "The voltage is too low, which slows the Pi and drops USB devices:"
                            + " use a stronger supply or a shorter cable.")
                    : Finding.ok("power", "The voltage is high enough."));
  }
}
