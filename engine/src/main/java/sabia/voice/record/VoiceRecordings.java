package sabia.voice.record;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import sabia.SabiaException;
import sabia.files.AtomicFile;
import sabia.files.Folders;
import sabia.files.NamedFiles;
import sabia.files.TextDecoder;

/** The guided recordings: a folder each under {@code recordings}, named as its voice is. */
public final class VoiceRecordings {
  private static final String PLAN = "about.ini";
  private static final int MAX_RECORDINGS = 20;

  private final NamedFiles named;

  public VoiceRecordings(Folders folders) {
    named = new NamedFiles(folders.home().resolve("recordings"), "", "recording", List.of());
  }

  /** In alphabetical order, damaged ones too. */
  public List<String> names() {
    return named.names().stream().filter(name -> Files.isDirectory(named.place(name))).toList();
  }

  public VoiceRecording start(String name, RecordingPlan plan) {
    String plain = named.checkNew(name);
    if (names().size() >= MAX_RECORDINGS) {
      throw new SabiaException("There are " + MAX_RECORDINGS + " recordings already; remove one.");
    }
    Path folder = named.place(plain);
    try {
      AtomicFile.write(folder.resolve(PLAN), plan.text().getBytes(UTF_8));
      AtomicFile.syncFolder(named.folder());
      AtomicFile.syncFolder(named.folder().resolve(".."));
    } catch (IOException e) {
      folder.toFile().delete();
      throw new SabiaException(
          folder + " could not be written; check its permissions and free space.", e);
    }
    return new VoiceRecording(plain, folder, plan);
  }

  /** Whatever the case of its name. Throws if it is there but damaged. */
  public Optional<VoiceRecording> find(String name) {
    return named.file(name).map(VoiceRecordings::open);
  }

  /** Returns whether there was one. The voice that was built from it stays. */
  public boolean remove(String name) {
    Optional<Path> folder = named.file(name);
    if (folder.isPresent()) {
      try (Stream<Path> files = Files.walk(folder.get())) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      } catch (IOException e) {
        throw new SabiaException(folder.get() + " cannot be removed; check its permissions.", e);
      }
    }
    return folder.isPresent();
  }

  private static VoiceRecording open(Path folder) {
    String name = String.valueOf(folder.getFileName());
    String file = "recordings/" + name + "/" + PLAN;
    try (InputStream in = Files.newInputStream(folder.resolve(PLAN))) {
      String text = TextDecoder.decode(in.readNBytes(RecordingPlan.MAX_BYTES)).orElse("");
      return new VoiceRecording(name, folder, RecordingPlan.parse(file, text));
    } catch (IOException e) {
      throw new SabiaException(file + " is damaged; restore it from a backup.", e);
    }
  }
}
