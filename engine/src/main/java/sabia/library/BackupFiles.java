package sabia.library;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import sabia.SabiaException;
import sabia.files.AtomicFile;
import sabia.files.Folders;
import sabia.files.NamedFiles;
import sabia.voice.Voicebank;
import sabia.voice.catalog.ImportedVoices;
import sabia.voice.catalog.LearnedStyles;

/**
 * The part of a backup that is streamed: voices, styles, tables of aliases, backings, takes, guided
 * recordings and the soundfont.
 */
record BackupFiles(Folders folders) {
  private static final Pattern VOICE = Pattern.compile("voices/([^/]+)\\.sabiavoice");
  private static final Pattern STYLE = Pattern.compile("styles/([^/]+)\\.style");
  private static final Pattern TABLE = Pattern.compile("aliases/[^/\\\\:\\p{Cc}]{1,200}\\.txt");
  private static final Pattern BACKING = Pattern.compile("songs/([0-9]{1,9})/backing");
  private static final String SOUNDFONT = "soundfont.sf2";

  static boolean mayBeLarge(ZipEntry entry) {
    String name = entry.getName();
    return VOICE.matcher(name).matches()
        || BACKING.matcher(name).matches()
        || BackupTakes.FILE.matcher(name).matches()
        || (BackupRecordings.FILE.matcher(name).matches() && name.endsWith(".wav"))
        || name.equals(SOUNDFONT);
  }

  void write(ZipOutputStream zip, List<String> songIds) throws IOException {
    for (String name : new ImportedVoices(folders).names()) {
      put(zip, "voices/" + name + ".sabiavoice");
    }
    putAll(zip, "styles", STYLE);
    putAll(zip, "aliases", TABLE);
    putAll(zip, "takes", BackupTakes.FILE);
    put(zip, SOUNDFONT);
    for (String name : BackupRecordings.namesIn(folders.home())) {
      put(zip, name);
    }
    for (String id : songIds) {
      put(zip, "songs/" + id + "/backing");
    }
  }

  /**
   * Overwrites nothing, and returns how many files it added. The ids are by those of the backup.
   */
  int restore(
      ZipFile zip, Map<String, String> newIds, Backup.StyleCheck styles, Consumer<String> faults) {
    int added = 0;
    BackupTakes takes = new BackupTakes(folders.home(), zip);
    BackupRecordings recordings = new BackupRecordings(folders.home(), zip);
    for (ZipEntry entry : zip.stream().toList()) {
      Matcher voice = VOICE.matcher(entry.getName());
      Matcher style = STYLE.matcher(entry.getName());
      Matcher backing = BACKING.matcher(entry.getName());
      try {
        if (voice.matches()) {
          added += restoreVoice(zip, entry, voice.group(1));
        } else if (style.matches()) {
          added += restoreStyle(zip, entry, style.group(1), styles);
        } else if (BackupTakes.FILE.matcher(entry.getName()).matches()) {
          added += takes.restore(entry);
        } else if (BackupRecordings.FILE.matcher(entry.getName()).matches()) {
          added += recordings.restore(entry);
        } else if (TABLE.matcher(entry.getName()).matches() || entry.getName().equals(SOUNDFONT)) {
          added += place(zip, entry, folders.home().resolve(entry.getName()));
        } else if (backing.matches() && newIds.containsKey(backing.group(1))) {
          String name = "songs/" + newIds.get(backing.group(1)) + "/backing";
          added += place(zip, entry, folders.home().resolve(name));
        }
      } catch (SabiaException e) {
        faults.accept("The backup's " + entry.getName() + " was left out: " + e.getMessage());
      } catch (IOException | IllegalArgumentException e) {
        faults.accept(
            "The backup's " + entry.getName() + " could not be written; free some space.");
      }
    }
    return added;
  }

  /** Reads no more than the entry claims to hold, and throws if that is not what it held. */
  static void copy(ZipFile zip, ZipEntry entry, OutputStream out) throws IOException {
    try (InputStream in = zip.getInputStream(entry)) {
      if (copy(in, entry.getSize(), out) != entry.getCrc()) {
        throw new IOException("the checksum of an entry is wrong");
      }
    }
  }

  /** Returns the checksum. */
  private static long copy(InputStream in, long mostBytes, OutputStream out) throws IOException {
    CRC32 crc = new CRC32();
    byte[] buffer = new byte[16 << 10];
    long left = mostBytes;
    for (int count; (count = in.readNBytes(buffer, 0, (int) Math.min(left, buffer.length))) > 0; ) {
      crc.update(buffer, 0, count);
      out.write(buffer, 0, count);
      left -= count;
    }
    return crc.getValue();
  }

  private int restoreVoice(ZipFile zip, ZipEntry entry, String name) throws IOException {
    ImportedVoices voices = new ImportedVoices(folders);
    Optional<Path> here = voices.file(name);
    if (here.isPresent()) {
      return place(zip, entry, here.get());
    }
    String plain = voices.checkNew(name);
    Path draft = folders.home().resolve("voices/.restored");
    try {
      extract(zip, entry, draft);
      if (!Voicebank.open(draft).info().name().equals(plain)) {
        throw new SabiaException("It holds a voice of another name.");
      }
      Files.move(draft, draft.resolveSibling(plain + ".sabiavoice"));
      AtomicFile.syncFolder(draft.resolveSibling("."));
      return 1;
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private int restoreStyle(ZipFile zip, ZipEntry entry, String name, Backup.StyleCheck check)
      throws IOException {
    Path folder = folders.home().resolve("styles");
    Optional<Path> here = new NamedFiles(folder, ".style", "style", List.of()).file(name);
    if (here.isPresent()) {
      return place(zip, entry, here.get());
    }
    NamedFiles styles =
        new NamedFiles(folder, ".style", "style", new LearnedStyles(folders).names());
    String plain = styles.checkNew(name);
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    copy(zip, entry, text);
    check.require(plain, text.toString(StandardCharsets.UTF_8));
    return place(zip, entry, styles.place(plain));
  }

  private static int place(ZipFile zip, ZipEntry entry, Path file) throws IOException {
    if (!Files.exists(file)) {
      extract(zip, entry, file);
      return 1;
    }
    if (!holds(file, entry)) {
      throw new SabiaException("Yours is different; to replace it, remove it and restore again.");
    }
    return 0;
  }

  static void extract(ZipFile zip, ZipEntry entry, Path file) throws IOException {
    AtomicFile.write(file, channel -> copy(zip, entry, Channels.newOutputStream(channel)));
  }

  static boolean holds(Path file, ZipEntry entry) throws IOException {
    if (Files.size(file) != entry.getSize()) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return copy(in, entry.getSize(), OutputStream.nullOutputStream()) == entry.getCrc();
    }
  }

  /** The files of one of the home's folders that a pattern takes, by their names in a backup. */
  static List<String> namesIn(Path home, String folder, Pattern kind) {
    File[] files = home.resolve(folder).toFile().listFiles(File::isFile);
    return Stream.of(Objects.requireNonNullElse(files, new File[0]))
        .map(file -> folder + "/" + file.getName())
        .filter(kind.asMatchPredicate())
        .sorted()
        .toList();
  }

  private void putAll(ZipOutputStream zip, String folder, Pattern kind) throws IOException {
    for (String name : namesIn(folders.home(), folder, kind)) {
      put(zip, name);
    }
  }

  private void put(ZipOutputStream zip, String name) throws IOException {
    try (InputStream in = Files.newInputStream(folders.home().resolve(name))) {
      zip.putNextEntry(new ZipEntry(name));
      in.transferTo(zip);
      zip.closeEntry();
    } catch (NoSuchFileException absent) {
      // Most songs have no recording, and a voice may be removed meanwhile.
    }
  }
}
