package sabia;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Maven keeps the engine from seeing the device. These are the rules that it cannot keep. */
class ArchitectureTest {
  private static final Path MAP = Path.of("../docs/architecture.md");
  private static final JavaClasses ALL =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("sabia");

  @Test
  void dependenciesBetweenPackagesRunOneWay() {
    slices().matching("sabia.(**)").should().beFreeOfCycles().check(ALL);
  }

  @Test
  void eachPackageUsesOnlyWhatTheMapAllows() throws IOException {
    Map<String, Set<String>> allowed = new HashMap<>();
    Map<String, String> modules = new HashMap<>();
    String module = "";
    Matcher row =
        Pattern.compile("(?m)^\\|(?: `([a-z-]+)`)? \\| `([\\w.]+)` \\|[^|]+\\|([^|]*)\\|$")
            .matcher(Files.readString(MAP));
    while (row.find()) {
      module = row.group(1) == null ? module : row.group(1);
      modules.put(row.group(2), module);
      allowed.put(row.group(2), Set.of(row.group(3).strip().split(", ")));
    }
    Set<String> present = new TreeSet<>();
    Set<String> forbidden = new TreeSet<>();
    for (JavaClass user : ALL) {
      String from = rowOf(user);
      present.add(from);
      Set<String> mayUse = allowed.getOrDefault(from, Set.of());
      for (Dependency dependency : user.getDirectDependenciesFromSelf()) {
        String to = rowOf(dependency.getTargetClass());
        boolean listed = mayUse.contains(to) || mayUse.contains(modules.getOrDefault(to, "none"));
        if (!to.isEmpty() && !to.equals(from) && !listed) {
          forbidden.add(user.getName() + " uses " + to);
        }
      }
    }
    present.remove("");
    assertThat(allowed.keySet()).containsExactlyInAnyOrderElementsOf(present);
    assertThat(forbidden).isEmpty();
  }

  @Test
  void theMapNamesOnlyClassesThatExist() throws IOException {
    List<String> named =
        Pattern.compile("`([A-Z]\\w+)`")
            .matcher(Files.readString(MAP))
            .results()
            .map(name -> name.group(1))
            .filter(name -> !name.equals(getClass().getSimpleName()))
            .toList();
    assertThat(named).isNotEmpty().isSubsetOf(topLevelNames());
  }

  @Test
  void aClassNameHasOneMeaning() {
    assertThat(topLevelNames()).doesNotHaveDuplicates();
    assertThat(ALL.stream().filter(JavaClass::isMemberClass).map(JavaClass::getSimpleName))
        .doesNotContainAnyElementsOf(topLevelNames());
  }

  private static List<String> topLevelNames() {
    return ALL.stream()
        .filter(JavaClass::isTopLevelClass)
        .map(JavaClass::getSimpleName)
        .filter(name -> !name.equals("package-info"))
        .toList();
  }

  /** The package just below sabia, or below one of its two processes; empty for other classes. */
  private static String rowOf(JavaClass type) {
    String[] parts = type.getPackageName().split("\\.");
    if (parts.length < 2 || !parts[0].equals("sabia")) {
      return "";
    }
    boolean inProcess = parts.length > 2 && Set.of("sound", "host").contains(parts[1]);
    return inProcess ? parts[1] + "." + parts[2] : parts[1];
  }

  @Test
  void nothingKnowsTheCommandLine() {
    noClasses()
        .that()
        .resideOutsideOfPackages("sabia.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("sabia.cli..", "picocli..")
        .check(ALL);
  }

  @Test
  void theDriversKnowNothingOfTheSettingsFile() {
    noClasses()
        .that()
        .resideInAnyPackage("sabia.sound.audio..", "sabia.sound.keyboard..", "sabia.sound.live..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("sabia.host.settings..", "sabia.host.stage..")
        .check(ALL);
  }

  @Test
  void onlyTheDriversTouchDevices() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "sabia.audiofile..",
            "sabia.sound.audio..",
            "sabia.sound.keyboard..",
            "sabia.threads..",
            "sabia.host.phone.capture..",
            "sabia.sound.gpio..",
            "sabia.sound.service..",
            "sabia.doctor..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("com\\.sun\\.jna\\..*|javax\\.sound\\..*\\.(MidiDevice|SourceDataLine)")
        .check(ALL);
  }

  @Test
  void whatPlaysKnowsNothingOfPreparingFilesOrLocks() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "sabia.synth..", "sabia.perform..", "sabia.take.capture..", "sabia.sound.live..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "sabia\\.(audiofile|files|language|library)\\..*"
                + "|sabia\\.song\\.(read|draft|format|assemble)\\..*"
                + "|sabia\\.voice\\.(builder|catalog|source)\\..*|sabia\\.style\\.learn\\..*"
                + "|java\\.(io|net|nio\\.file|nio\\.channels|util\\.logging)\\..*"
                + "|java\\.util\\.concurrent\\..*(Lock|Queue)")
        .check(ALL);
  }

  @Test
  void theSoundProcessReachesNoHostParserNetworkOrOtherProgram() {
    Set<String> reached = new TreeSet<>();
    reach(ALL.get("sabia.sound.server.SoundProcess"), reached);
    assertThat(reached)
        .contains("sabia.synth.Singer", "sabia.sound.audio.Asound", "sabia.sound.gpio.Pi4jPins")
        .noneMatch(
            name ->
                name.matches(
                    "sabia\\.(host|web|cli|bench|doctor|language|render)\\..*"
                        + "|sabia\\.library\\.(?!SongCodec|StoredSong).*"
                        + "|sabia\\.song\\.(read|draft|format|assemble|fit)\\..*"
                        + "|sabia\\.voice\\.\\w+\\..*|sabia\\.style\\.learn\\..*"
                        + "|(io\\.javalin|org\\.eclipse|org\\.yaml|picocli|java\\.net|javax\\.xml)\\..*"
                        + "|java\\.lang\\.Process(Builder)?"));
  }

  @Test
  void theHostRunsNoPartOfTheSoundProcess() {
    noClasses()
        .that()
        .resideInAnyPackage("sabia.host..", "sabia.web..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "sabia\\.sound\\.(server|service)\\..*|.*\\.(AudioLoop|OutputKeeper|PortKeeper|Panel)")
        .check(ALL);
  }

  private static void reach(JavaClass type, Set<String> reached) {
    if (reached.add(type.getName()) && type.getName().startsWith("sabia.")) {
      type.getDirectDependenciesFromSelf()
          .forEach(use -> reach(use.getTargetClass().getBaseComponentType(), reached));
    }
  }

  @Test
  void nothingPrintsBehindTheCommandLinesBack() {
    GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(ALL);
  }
}
