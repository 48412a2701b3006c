package sabia.host.setup;

import static sabia.host.setup.SetupTopic.NO;
import static sabia.host.setup.SetupTopic.NONE;
import static sabia.host.setup.SetupTopic.YES;
import static sabia.host.setup.SetupTopic.yesOrNo;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;

/** Turns answers, or the record of the last run, into a plan. It changes nothing. */
public record SetupPlanner(SetupMachine machine) {
  private static final String CHIP = "display.chip";
  private static final String CONTROLS = "gpio.enabled";

  /** The answers that would leave the machine as it is, for the topics that suit it. */
  public Map<SetupTopic, String> present() {
    SetupDraft draft = new SetupDraft(machine);
    Map<SetupTopic, String> present = new EnumMap<>(SetupTopic.class);
    present.put(SetupTopic.HOTSPOT, draft.get(SetupDraft.HOTSPOT));
    if (draft.isPi()) {
      String chip = draft.get(CHIP).toLowerCase(Locale.ROOT);
      present.put(SetupTopic.BOARD, draft.get(SetupDraft.BOARD));
      present.put(SetupTopic.CONTROLS, yesOrNo(!draft.wiring().pins().isEmpty()));
      present.put(SetupTopic.DISPLAY, SetupTopic.DISPLAY.answers().containsKey(chip) ? chip : NONE);
      present.put(
          SetupTopic.PROTECT, yesOrNo(draft.get(SetupDraft.OVERLAY).equals(KernelLine.PROTECTED)));
    }
    return present;
  }

  /** A topic with no answer is left as it is. */
  public SetupPlan plan(Map<SetupTopic, String> answers) {
    SetupDraft draft = new SetupDraft(machine);
    answers.forEach((topic, answer) -> take(draft, topic, answer));
    boolean wires =
        answers.containsKey(SetupTopic.BOARD) || answers.containsKey(SetupTopic.CONTROLS);
    if (wires) {
      SetupTopic.board(draft.get(SetupDraft.BOARD))
          .ifPresent(board -> PinMoves.of(draft.wiring(), board).forEach(draft::set));
    }
    Map<String, @Nullable String> files = draft.files();
    Map<String, String> before = new HashMap<>();
    Map<String, String> after = new HashMap<>();
    files.forEach(
        (file, text) -> {
          before.compute(file, (name, none) -> draft.found(file));
          after.compute(file, (name, none) -> text);
        });
    return new SetupPlan(
        machine,
        draft,
        files,
        wires ? PinMoves.describe(draft.wiring()) : List.of(),
        SetupRecord.file(SetupRecord.count(machine) + 1),
        new SetupRecord(draft.earlier(), before, after).text());
  }

  /** Takes back the last run that is not yet undone, and keeps what others have changed since. */
  public SetupPlan undo() {
    int last = SetupRecord.count(machine);
    if (last == 0) {
      throw new SabiaException("There is nothing to undo: setup has changed nothing here.");
    }
    SetupRecord record = SetupRecord.read(machine, last);
    SetupDraft draft = new SetupDraft(machine);
    record.earlier().forEach(draft::set);
    Map<String, @Nullable String> files = draft.files();
    files.replaceAll(
        (file, text) -> record.left(file, draft.found(file)) ? record.before().get(file) : text);
    return new SetupPlan(machine, draft, files, List.of(), SetupRecord.file(last), null);
  }

  private static void take(SetupDraft draft, SetupTopic topic, String answer) {
    switch (topic) {
      case BOARD -> draft.set(SetupDraft.BOARD, answer);
      case CONTROLS -> {
        if (answer.equals(NO) != draft.wiring().pins().isEmpty()) {
          draft.set(CONTROLS, answer.equals(NO) ? "false" : "true");
        }
      }
      case DISPLAY -> {
        draft.set(SetupDraft.I2C, yesOrNo(!answer.equals(NONE)));
        if (!answer.equals(NONE) || !draft.get(CHIP).isEmpty()) {
          draft.set(CHIP, answer);
        }
      }
      case HOTSPOT -> draft.set(SetupDraft.HOTSPOT, answer);
      case PROTECT -> draft.set(SetupDraft.OVERLAY, answer.equals(YES) ? KernelLine.PROTECTED : "");
    }
  }
}
