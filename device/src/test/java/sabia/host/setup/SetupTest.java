package sabia.host.setup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static sabia.host.setup.SetupMachine.CMDLINE;
import static sabia.host.setup.SetupMachine.CONFIG;
import static sabia.host.setup.SetupMachine.SETTINGS;
import static sabia.host.setup.SetupTopic.BOARD;
import static sabia.host.setup.SetupTopic.CONTROLS;
import static sabia.host.setup.SetupTopic.DISPLAY;
import static sabia.host.setup.SetupTopic.HOTSPOT;
import static sabia.host.setup.SetupTopic.PROTECT;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import sabia.host.display.DisplayChoice;
import sabia.sound.gpio.SoundBoard;
import sabia.sound.gpio.Wiring;

/** On a made-up root. systemd/qemu/test-power.sh runs it on a real system. */
class SetupTest {
  private static final String USUAL_CONFIG =
      "# canção\r\ndtparam=audio=on\r\ndtoverlay=iqaudio-dacplus\r\n[cm4]\r\notg_mode=1";
  private static final String USUAL_LINE = "console=tty1 root=PARTUUID=1-02 rootwait\n";
  private static final Map<SetupTopic, String> ALL =
      Map.of(BOARD, "miniamp", CONTROLS, "yes", DISPLAY, "sh1106", HOTSPOT, "yes", PROTECT, "yes");

  @TempDir Path root;

  private final List<String> ran = new ArrayList<>();
  private boolean hotspot;
  private String failing = "nothing";
  private SetupMachine machine;
  private SetupPlanner planner;

  @BeforeEach
  void installOnAPi() throws IOException {
    Files.createDirectories(root.resolve("var/lib/sabia"));
    machine = new SetupMachine(root, this::run);
    planner = new SetupPlanner(machine);
    machine.write(CONFIG, USUAL_CONFIG);
    machine.write(CMDLINE, USUAL_LINE);
  }

  @Test
  void itShowsItsChangesMakesThemOnceAndTakesThemBackToTheByte() {
    SetupPlan plan = planner.plan(ALL);
    assertThat(plan.describe())
        .contains("  - dtoverlay=iqaudio-dacplus", "  + dtoverlay=hifiberry-dac", "  GPIO 5: LED");
    assertUntouched();
    assertThat(ran).isEmpty();

    plan.carryOut();
    assertThat(ran)
        .containsExactly(
            "apt-get install --yes overlayroot",
            "apt-get install --yes dnsmasq-base",
            "/usr/sbin/sabia-hotspot on");
    assertThat(machine.read(CMDLINE)).isEqualTo("overlayroot=tmpfs:recurse=0 " + USUAL_LINE);
    assertThat(machine.read(CONFIG))
        .containsSubsequence("otg_mode=1\n", "[all]\nauto_initramfs=1\ndtparam=i2c_arm=on\n")
        .doesNotContain("\ndtoverlay=iqaudio");
    assertThat(machine.settings().settings().display().chip()).isEqualTo(DisplayChoice.Chip.SH1106);
    assertThat(planner.present()).isEqualTo(ALL);
    assertThat(planner.plan(ALL).isEmpty()).isTrue();

    planner.undo().carryOut();
    assertUntouched();
    assertThat(hotspot).isFalse();
    assertThatThrownBy(planner::undo).hasMessageContaining("nothing to undo");
  }

  @Test
  void undoingGoesBackRunByRunAndKeepsWhatWasChangedSince() {
    machine.write(SETTINGS, "# mine\ngpio: {led: 4}\n");
    planner.plan(Map.of(BOARD, "hifiberry-dacplus", DISPLAY, "ssd1306")).carryOut();
    planner.plan(Map.of(PROTECT, "yes")).carryOut();
    machine.write(SETTINGS, machine.read(SETTINGS) + "announce: true\n");
    machine.write(CONFIG, machine.read(CONFIG) + "arm_boost=1\n");
    planner.undo().carryOut();
    assertThat(planner.present()).containsEntry(PROTECT, "no").containsEntry(DISPLAY, "ssd1306");
    planner.undo().carryOut();
    assertThat(machine.read(CONFIG)).isEqualTo(USUAL_CONFIG + "\narm_boost=1\n");
    assertThat(machine.read(SETTINGS)).startsWith("# mine\ngpio: {led: 4}\n");
    assertThat(machine.settings().settings().announce()).isTrue();
    assertThat(machine.settings().settings().display()).isEqualTo(DisplayChoice.DEFAULT);
  }

  @ParameterizedTest
  @EnumSource
  void everyControlKeepsItsJobOnAPinThatTheBoardLeavesFree(SoundBoard board) {
    planner.plan(Map.of(BOARD, SetupTopic.word(board))).carryOut();
    Wiring wiring = machine.settings().settings().wiring();
    assertThat(wiring.pins())
        .hasSameSizeAs(Wiring.DEFAULT.pins())
        .doesNotHaveDuplicates()
        .noneMatch(board.pins()::containsKey);
    assertThat(wiring.ledIsNamed()).isTrue();
    assertThat(jobs(wiring)).containsExactlyInAnyOrderElementsOf(jobs(Wiring.DEFAULT));
  }

  @Test
  void aLineThatOnlyMovesIsShownAndOneThatStaysIsNot() {
    machine.write(CONFIG, "dtoverlay=hifiberry-dac\n[pi5]\n");
    assertThat(planner.plan(Map.of(BOARD, "i2s-dac")).describe())
        .containsSubsequence("  - dtoverlay=hifiberry-dac", "  + dtoverlay=hifiberry-dac")
        .noneMatch(line -> line.contains("[pi5]"));
  }

  @Test
  void aChangeOfSettingsAloneRestartsTheService() {
    SetupPlan plan = planner.plan(Map.of(CONTROLS, "no"));
    plan.carryOut();
    assertThat(plan.needsReboot()).isFalse();
    assertThat(ran).containsExactly("systemctl try-restart sabia.service");
    assertThat(machine.settings().settings().wiring()).isEqualTo(Wiring.NOTHING);
  }

  @Test
  void aPackageThatCannotBeHadChangesNothingAndAFailedHotspotCanBeUndone() {
    failing = "apt-get";
    assertThatThrownBy(planner.plan(ALL)::carryOut).hasMessageContaining("nothing was changed");
    assertUntouched();
    failing = "hotspot";
    assertThatThrownBy(planner.plan(ALL)::carryOut).hasMessageContaining("--undo");
    planner.undo().carryOut();
    assertUntouched();
  }

  @Test
  void whatCannotBeDoneSafelyIsRefused() throws IOException {
    SetupPlan stale = planner.plan(Map.of(CONTROLS, "no"));
    machine.write(SETTINGS, "version: 2\n");
    assertThatThrownBy(stale::carryOut).hasMessageContaining("changed meanwhile");
    assertThatThrownBy(() -> planner.plan(ALL)).hasMessageContaining("newer Sabiá");
    machine.write(SETTINGS, "gpio: [\n");
    assertThatThrownBy(() -> planner.plan(ALL)).hasMessageContaining("not YAML");
    machine.write(SETTINGS, null);
    Files.createSymbolicLink(root.resolve(SETTINGS), root.resolve(CONFIG));
    assertThatThrownBy(() -> planner.plan(ALL)).hasMessageContaining("not a plain file");
    machine.write(SETTINGS, null);
    machine.write(SetupRecord.file(1), "version=2\n");
    assertThatThrownBy(planner::undo).hasMessageContaining("newer Sabiá");
    machine.write("proc/self/mounts", "overlayroot / overlay rw 0 0\n");
    assertThatThrownBy(() -> planner.plan(Map.of(HOTSPOT, "yes")))
        .hasMessageContaining("would forget dnsmasq-base");
    machine.write(CMDLINE, "r\0o\0o\0t\0");
    assertThatThrownBy(planner::present).hasMessageContaining("save it as UTF-8");
    machine.write(CMDLINE, null);
    assertThat(planner.present()).containsOnlyKeys(HOTSPOT);
    assertThatThrownBy(() -> planner.plan(Map.of(PROTECT, "yes")))
        .hasMessageContaining("needs a Raspberry Pi");
  }

  @Test
  void theQuestionsTakeNumbersNamesAndEnterAndAskAgainAfterNonsense() {
    StringWriter shown = new StringWriter();
    SetupDialogue dialogue =
        new SetupDialogue(
            new BufferedReader(new StringReader("99\n3\n\n SSD1306 \nn\nsim\n\n")),
            new PrintWriter(shown));
    assertThat(dialogue.ask(planner.present()))
        .isEqualTo(Map.of(BOARD, "miniamp", DISPLAY, "ssd1306", HOTSPOT, "no", PROTECT, "yes"));
    assertThat(shown.toString()).contains("3  miniamp", "Answer one of none, i2s-dac");
    assertThat(dialogue.confirm()).isFalse();
    assertThatThrownBy(dialogue::confirm).hasMessageContaining("nothing was changed");
  }

  @Property(seed = "1", tries = 200)
  void theUsersOwnLinesComeBackFromAnyConfig(@ForAll("configs") String text) {
    BootConfig changed = new BootConfig(text).with("digiamp", true, true);
    assertThat(changed.board()).isEqualTo("digiamp");
    assertThat(changed.with("digiamp", true, true)).isEqualTo(changed);
    assertThat(changed.with("none", false, false).text()).isEqualTo(text);
  }

  @Provide
  Arbitrary<String> configs() {
    return Arbitraries.of("[pi5]", "", " dtoverlay=hifiberry-dac", "#dtoverlay=i2s-dac", "$1 \\é\r")
        .map(line -> line + "\n")
        .list()
        .ofMaxSize(8)
        .map(lines -> String.join("", lines));
  }

  @Test
  void anOverlayAnywhereOnTheKernelsLineIsReplaced() {
    KernelLine line = new KernelLine("quiet overlayroot=tmpfs rootwait\n");
    assertThat(line.overlay()).isEqualTo("tmpfs");
    assertThat(line.withOverlay("").text()).isEqualTo("quiet rootwait\n");
    assertThat(line.withOverlay("x").text()).isEqualTo("overlayroot=x quiet rootwait\n");
  }

  private static List<String> jobs(Wiring wiring) {
    return wiring.buttons().stream().map(button -> button.press() + " " + button.hold()).toList();
  }

  private void assertUntouched() {
    assertThat(root.resolve(CONFIG)).hasBinaryContent(USUAL_CONFIG.getBytes(ISO_8859_1));
    assertThat(machine.read(CMDLINE)).isEqualTo(USUAL_LINE);
    assertThat(root.resolve(SETTINGS)).doesNotExist();
    assertThat(SetupRecord.count(machine)).isZero();
  }

  private boolean run(List<String> command) {
    String line = String.join(" ", command);
    if (line.endsWith("is-on")) {
      return hotspot;
    } else if (line.contains(failing)) {
      return false;
    }
    ran.add(line);
    hotspot = line.contains("hotspot") ? line.endsWith(" on") : hotspot;
    return true;
  }
}
