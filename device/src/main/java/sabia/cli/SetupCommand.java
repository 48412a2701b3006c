package sabia.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import sabia.SabiaException;
import sabia.host.setup.SetupDialogue;
import sabia.host.setup.SetupMachine;
import sabia.host.setup.SetupPlan;
import sabia.host.setup.SetupPlanner;
import sabia.host.setup.SetupTopic;

@Command(
    name = "setup",
    sortOptions = false,
    description = "Set up the sound board, controls, display, hotspot and a protected root.",
    footer = "With none of the five, it asks about each. It shows its changes before making them.")
final class SetupCommand implements Callable<Integer> {
  private final CommandContext context;

  @Option(
      names = "--board",
      paramLabel = "NAME",
      description =
          "none, i2s-dac, miniamp, pirate-audio, hifiberry-dacplus, rpi-dacplus, digiamp,"
              + " codec-zero or voice-hat.")
  @Nullable String board;

  @Option(names = "--controls", paramLabel = "yes|no", description = "Buttons, knob and LED.")
  @Nullable String controls;

  @Option(names = "--display", paramLabel = "CHIP", description = "none, ssd1306 or sh1106.")
  @Nullable String display;

  @Option(names = "--hotspot", paramLabel = "yes|no", description = "Its own Wi-Fi network.")
  @Nullable String hotspot;

  @Option(
      names = "--protect",
      paramLabel = "yes|no",
      description = "A system that survives a pulled plug.")
  @Nullable String protect;

  @Option(names = "--undo", description = "Take back the last run that is not yet undone.")
  boolean undo;

  @Option(names = "--dry-run", description = "Only show the changes.")
  boolean dryRun;

  @Option(names = "--yes", description = "Make the changes without asking.")
  boolean yes;

  @Option(
      names = "--root",
      paramLabel = "FOLDER",
      description = "Change the files of a system mounted there, and run no program.")
  @Nullable Path root;

  SetupCommand(CommandContext context) {
    this.context = context;
  }

  @Override
  public Integer call() {
    Map<SetupTopic, String> answers = given();
    if (undo && !answers.isEmpty()) {
      throw new SabiaException("--undo takes no answers: give one or the other.");
    }
    SetupPlanner planner = new SetupPlanner(machine());
    SetupDialogue dialogue =
        new SetupDialogue(
            new BufferedReader(new InputStreamReader(System.in, UTF_8)), context.out());
    if (!undo && answers.isEmpty()) {
      context.out().println("Enter keeps the answer in brackets. Nothing changes until you agree.");
      answers = dialogue.ask(planner.present());
      context.out().println();
    }
    SetupPlan plan = undo ? planner.undo() : planner.plan(answers);
    if (plan.isEmpty()) {
      context.out().println("There is nothing to change.");
      return 0;
    }
    plan.describe().forEach(context.out()::println);
    if (plan.needsReboot()) {
      context.out().println("These take effect at the next boot: 'sudo reboot'.");
    }
    if (dryRun || !(yes || dialogue.confirm())) {
      context.out().println("Nothing was changed.");
      return 0;
    }
    plan.carryOut();
    context.out().println(undo ? "Undone." : "Done. 'sudo sabia setup --undo' takes it back.");
    return 0;
  }

  private SetupMachine machine() {
    if (root != null) {
      return new SetupMachine(root, this::leaveToUser);
    }
    SetupMachine machine = SetupMachine.here();
    if (!dryRun && !System.getProperty("user.name").equals("root")) {
      throw new SabiaException("Only root may set up the machine: run 'sudo sabia setup'.");
    }
    return machine;
  }

  /** Another system's hotspot is taken to be off. */
  private boolean leaveToUser(List<String> command) {
    if (command.contains("is-on")) {
      return false;
    }
    context.tell("Not run; do it on that system: " + String.join(" ", command));
    return true;
  }

  private Map<SetupTopic, String> given() {
    Map<SetupTopic, String> answers = new EnumMap<>(SetupTopic.class);
    add(answers, SetupTopic.BOARD, board);
    add(answers, SetupTopic.CONTROLS, controls);
    add(answers, SetupTopic.DISPLAY, display);
    add(answers, SetupTopic.HOTSPOT, hotspot);
    add(answers, SetupTopic.PROTECT, protect);
    return answers;
  }

  private static void add(
      Map<SetupTopic, String> answers, SetupTopic topic, @Nullable String word) {
    if (word != null) {
      String cure =
          "--%s takes one of %s."
              .formatted(SetupTopic.word(topic), String.join(", ", topic.answers().keySet()));
      answers.put(
          topic, SetupDialogue.understand(topic, word).orElseThrow(() -> new SabiaException(cure)));
    }
  }
}
