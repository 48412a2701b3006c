package sabia.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import sabia.phonetics.Phoneme;
import sabia.phonetics.Syllable;
import sabia.song.Annotation;
import sabia.song.LyricLine;
import sabia.song.LyricProblem;
import sabia.song.MelodyNote;
import sabia.song.Song;
import sabia.song.SongChoices;
import sabia.song.Step;

/**
 * A prepared song as bytes: a magic number, the version, a CRC-32 of the rest, then the fields in
 * the order written below, big-endian. Each distinct step is stored once, with its sounds in IPA.
 * Version 1 had no linked codas, stresses or annotations, and version 2 no choices.
 *
 * <p>Boot waits for both ways, so they use no lambda, stream or regular expression.
 */
public final class SongCodec {
  private static final int MAGIC = 0x53626953; // SbiS
  private static final int VERSION = 3;
  private static final int HEADER_BYTES = 12;

  /** Bytes that a later Sabiá wrote. */
  static final class NewerVersionException extends IOException {}

  /** Songs share most of their syllables. */
  private final Map<String, Syllable> syllables = new HashMap<>();

  /** For handing a song to another process. */
  public static byte[] encode(Song song) {
    try {
      return encode("", song);
    } catch (IOException inMemory) {
      throw new UncheckedIOException(inMemory);
    }
  }

  static byte[] encode(String fileName, Song song) throws IOException {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(body);
    putText(out, fileName);
    putText(out, song.title());
    putText(out, song.language());
    putText(out, song.writtenVoice() == null ? "" : song.writtenVoice());
    out.writeInt(song.writtenTranspose());
    putSteps(out, song.steps());
    out.writeInt(song.lines().size());
    for (LyricLine line : song.lines()) {
      out.writeInt(line.endStep());
      out.writeInt(line.sourceLine());
      out.writeBoolean(line.startsStanza());
    }
    out.writeInt(song.melody().size());
    for (MelodyNote note : song.melody()) {
      out.writeDouble(note.startSeconds());
      out.writeDouble(note.endSeconds());
      out.writeByte(note.key());
      out.writeByte(note.velocity());
    }
    out.writeInt(song.problems().size());
    for (LyricProblem problem : song.problems()) {
      out.writeInt(problem.sourceLine());
      putText(out, problem.sentence());
    }
    out.writeInt(song.annotations().size());
    for (Annotation annotation : song.annotations()) {
      out.writeInt(annotation.step());
      putText(out, annotation.kind().name());
      putText(out, annotation.text());
    }
    putChoices(out, song.choices());
    byte[] bytes = body.toByteArray();
    return ByteBuffer.allocate(HEADER_BYTES + bytes.length)
        .putInt(MAGIC)
        .putInt(VERSION)
        .putInt(checksum(bytes, 0))
        .put(bytes)
        .array();
  }

  private static void putChoices(DataOutputStream out, SongChoices choices) throws IOException {
    Integer transpose = choices.transpose();
    out.writeBoolean(transpose != null);
    if (transpose != null) {
      out.writeInt(transpose);
    }
    putOptional(out, choices.voice());
    putOptional(out, choices.style());
    out.writeInt(choices.tempoPercent());
    putOptional(out, choices.words());
  }

  private static void putOptional(DataOutputStream out, @Nullable String text) throws IOException {
    out.writeBoolean(text != null);
    if (text != null) {
      putText(out, text);
    }
  }

  private static void putSteps(DataOutputStream out, List<Step> steps) throws IOException {
    List<Step> distinct = new ArrayList<>();
    Map<String, Integer> byContent = new HashMap<>();
    // A song that was read back shares its steps already.
    IdentityHashMap<Step, Integer> indices = new IdentityHashMap<>();
    ByteBuffer order = ByteBuffer.allocate(Integer.BYTES * steps.size());
    for (Step step : steps) {
      Integer index = indices.get(step);
      if (index == null) {
        StringBuilder content = symbols(step.sounds()).append('/').append(step.text());
        content.append(step.startsWord()).append(step.hold()).append(step.stressed());
        index = byContent.putIfAbsent(content.toString(), distinct.size());
        if (index == null) {
          index = distinct.size();
          distinct.add(step);
        }
        indices.put(step, index);
      }
      order.putInt(index);
    }
    out.writeInt(distinct.size());
    for (Step step : distinct) {
      putText(out, step.text());
      putText(out, symbols(step.sounds()).toString());
      out.writeBoolean(step.startsWord());
      out.writeBoolean(step.hold());
      out.writeBoolean(step.stressed());
    }
    out.writeInt(steps.size());
    out.write(order.array());
  }

  /** The onset, vowel, coda and linked coda, between commas; their sounds, between spaces. */
  private static StringBuilder symbols(Syllable sounds) {
    StringBuilder text = new StringBuilder();
    append(text, sounds.onset()).append(',').append(sounds.vowel().ipa()).append(',');
    append(text, sounds.coda()).append(',');
    return append(text, sounds.linkedCoda());
  }

  private static StringBuilder append(StringBuilder text, List<Phoneme> phonemes) {
    for (int i = 0; i < phonemes.size(); i++) {
      text.append(i == 0 ? "" : " ").append(phonemes.get(i).ipa());
    }
    return text;
  }

  public Song decode(byte[] bytes) throws IOException {
    return decode("", bytes).song();
  }

  StoredSong decode(String id, byte[] bytes) throws IOException {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    try {
      int version = in.getInt() == MAGIC ? in.getInt() : 0;
      if (version > VERSION) {
        throw new NewerVersionException();
      }
      if (version < 1 || in.getInt() != checksum(bytes, HEADER_BYTES)) {
        throw new IOException("its checksum is wrong");
      }
      StoredSong stored = new StoredSong(id, text(in), song(in, version));
      if (in.hasRemaining()) {
        throw new IOException("it is longer than its version allows");
      }
      return stored;
    } catch (BufferUnderflowException
        | IndexOutOfBoundsException
        | IllegalArgumentException
        | NoSuchElementException e) {
      throw new IOException("it is cut short or garbled", e);
    }
  }

  private Song song(ByteBuffer in, int version) {
    String title = text(in);
    String language = text(in);
    String voice = text(in);
    int transpose = in.getInt();
    List<Step> distinct = new ArrayList<>();
    for (int left = in.getInt(); left > 0; left--) {
      distinct.add(
          new Step(
              text(in),
              syllable(text(in)),
              in.get() != 0,
              in.get() != 0,
              version > 1 && in.get() != 0));
    }
    List<Step> steps = new ArrayList<>();
    for (int left = in.getInt(); left > 0; left--) {
      steps.add(distinct.get(in.getInt()));
    }
    List<LyricLine> lines = new ArrayList<>();
    int covered = 0;
    for (int left = in.getInt(); left > 0; left--) {
      LyricLine line = new LyricLine(covered, in.getInt(), in.getInt(), in.get() != 0);
      require(line.endStep() > covered);
      lines.add(line);
      covered = line.endStep();
    }
    require(covered > 0 && covered == steps.size());
    List<MelodyNote> melody = new ArrayList<>();
    for (int left = in.getInt(); left > 0; left--) {
      melody.add(new MelodyNote(in.getDouble(), in.getDouble(), in.get(), in.get()));
    }
    List<LyricProblem> problems = new ArrayList<>();
    for (int left = in.getInt(); left > 0; left--) {
      problems.add(new LyricProblem(in.getInt(), text(in)));
    }
    List<Annotation> annotations = new ArrayList<>();
    for (int left = version > 1 ? in.getInt() : 0; left > 0; left--) {
      annotations.add(new Annotation(in.getInt(), Annotation.Kind.valueOf(text(in)), text(in)));
    }
    return new Song(
        title,
        language,
        voice.isEmpty() ? null : voice,
        transpose,
        steps,
        lines,
        melody,
        problems,
        annotations,
        version > 2 ? choices(in) : SongChoices.NONE);
  }

  private static SongChoices choices(ByteBuffer in) {
    Integer transpose = in.get() == 0 ? null : in.getInt();
    return new SongChoices(transpose, optional(in), optional(in), in.getInt(), optional(in));
  }

  private static @Nullable String optional(ByteBuffer in) {
    return in.get() == 0 ? null : text(in);
  }

  private Syllable syllable(String stored) {
    Syllable syllable = syllables.get(stored);
    if (syllable == null) {
      String[] parts = stored.split(",", -1);
      syllable =
          new Syllable(
              phonemes(parts[0]),
              Phoneme.of(parts[1]).orElseThrow(),
              phonemes(parts[2]),
              phonemes(parts[parts.length - 1]));
      syllables.put(stored, syllable);
    }
    return syllable;
  }

  private static List<Phoneme> phonemes(String symbols) {
    List<Phoneme> phonemes = new ArrayList<>();
    for (String symbol : symbols.split(" ", -1)) {
      if (!symbol.isEmpty()) {
        phonemes.add(Phoneme.of(symbol).orElseThrow());
      }
    }
    return phonemes;
  }

  private static void require(boolean linesCoverSteps) {
    if (!linesCoverSteps) {
      throw new IllegalArgumentException("the lines do not cover the steps");
    }
  }

  private static void putText(DataOutputStream out, String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static String text(ByteBuffer in) {
    int length = in.getInt();
    String text = new String(in.array(), in.arrayOffset() + in.position(), length, UTF_8);
    in.position(in.position() + length);
    return text;
  }

  private static int checksum(byte[] bytes, int from) {
    CRC32 crc = new CRC32();
    crc.update(bytes, from, bytes.length - from);
    return (int) crc.getValue();
  }
}
