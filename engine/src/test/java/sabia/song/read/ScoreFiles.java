package sabia.song.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MetaMessage;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;
import sabia.midi.Midi;
import sabia.midi.Score;
import sabia.song.MelodyNote;
import sabia.song.Song;
import sabia.song.SongFile;
import sabia.song.SongText;

/** Writes small song files for tests. */
public final class ScoreFiles {
  static final String DOCTYPE =
      "<!DOCTYPE score-partwise PUBLIC \"-//Recordare//DTD MusicXML 4.0 Partwise//EN\" \"partwise.dtd\">";

  private static final Map<String, String> SIGNS =
      Map.of(
          "[:", "<barline location='left'><repeat direction='forward'/></barline>",
          ":]", "<barline><repeat direction='backward'/></barline>",
          "1.", "<barline location='left'><ending type='start' number='1'/></barline>",
          "2.", "<barline location='left'><ending type='start' number='2'/></barline>",
          ".", "<barline><ending type='discontinue' number='2'/></barline>",
          "<<", "<backup><duration>1</duration></backup>",
          "r", "<note><rest/><duration>1</duration></note>");

  private ScoreFiles() {}

  /**
   * MusicXML of parts such as {@code Voice=C:ca- D:-sa | r @tempo=60}. A note is a quarter, with
   * its verses after colons; {@code +} puts it in a chord, {@code ~} ties it back, and {@code 2}
   * puts it in the second voice.
   */
  public static String xml(String... parts) {
    StringBuilder list = new StringBuilder();
    StringBuilder music = new StringBuilder();
    for (int i = 0; i < parts.length; i++) {
      String[] part = parts[i].split("=", 2);
      list.append(
          "<score-part id='P%d'><part-name>%s</part-name><midi-instrument id='I'><midi-program>%d</midi-program></midi-instrument></score-part>\n"
              .formatted(i, part[0], i + 5));
      music.append("<part id='P").append(i).append("'>");
      for (String bar : part[1].split("\\|", -1)) {
        music.append("<measure>");
        Arrays.stream(bar.strip().split(" +", -1)).map(ScoreFiles::element).forEach(music::append);
        music.append("</measure>");
      }
      music.append("</part>");
    }
    return "<?xml version='1.0' encoding='UTF-8'?>\n%s\n<score-partwise><movement-title>Canção</movement-title><part-list>%s</part-list>%s</score-partwise>"
        .formatted(DOCTYPE, list, music);
  }

  private static String element(String token) {
    if (SIGNS.containsKey(token)) {
      return SIGNS.get(token);
    } else if (token.startsWith("@")) {
      return "<sound " + token.substring(1).replace("=", "='") + "'/>";
    }
    String[] fields = token.split(":", -1);
    StringBuilder note =
        new StringBuilder("<note>").append(fields[0].contains("+") ? "<chord/>" : "");
    note.append(
        "<pitch><step>%c</step><octave>4</octave></pitch><duration>1</duration>"
            .formatted(token.charAt(0)));
    note.append(fields[0].contains("~") ? "<tie type='stop'/>" : "");
    note.append(fields[0].contains("2") ? "<voice>2</voice>" : "");
    for (int verse = 1; verse < fields.length; verse++) {
      String text = fields[verse];
      String syllabic =
          text.startsWith("-")
              ? (text.endsWith("-") ? "middle" : "end")
              : text.endsWith("-") ? "begin" : "single";
      note.append(
          "<lyric number='%d'><syllabic>%s</syllabic><text>%s</text></lyric>"
              .formatted(
                  verse, syllabic, text.replace("-", "").replace("_", "</text><elision/><text>")));
    }
    return note + "</note>\n";
  }

  public static byte[] mxl(byte[] score) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("scores/canção.xml"));
      zip.write(score);
      zip.putNextEntry(new ZipEntry("META-INF/container.xml"));
      zip.write(
          "<container><rootfiles><rootfile full-path='scores/canção.xml'/></rootfiles></container>"
              .getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /**
   * A MIDI file of tracks such as {@code Tune=60:ca|62:sa |r}, a field for each quarter. Texts are
   * meta events of this type, and each track has its own channel.
   */
  public static byte[] midi(int type, Charset charset, String... tracks) {
    try {
      Sequence sequence = new Sequence(Sequence.PPQ, 100);
      for (int i = 0; i < tracks.length; i++) {
        Track track = sequence.createTrack();
        String[] named = tracks[i].split("=", 2);
        track.add(text(3, named[0].getBytes(charset), 0));
        long tick = 0;
        for (String beat : named[1].split("\\|", -1)) {
          String[] fields = beat.split(":", -1);
          for (int f = 1; f < fields.length; f++) {
            track.add(text(type, fields[f].getBytes(charset), tick));
          }
          for (String key : fields[0].equals("r") ? new String[0] : fields[0].split(",", -1)) {
            track.add(
                new MidiEvent(new ShortMessage(Midi.NOTE_ON, i, Integer.parseInt(key), 80), tick));
            track.add(
                new MidiEvent(
                    new ShortMessage(Midi.NOTE_OFF, i, Integer.parseInt(key), 0), tick + 100));
          }
          tick += 100;
        }
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      MidiSystem.write(sequence, 1, bytes);
      return bytes.toByteArray();
    } catch (InvalidMidiDataException | IOException e) {
      throw new IllegalArgumentException(e);
    }
  }

  private static MidiEvent text(int type, byte[] bytes, long tick) throws InvalidMidiDataException {
    return new MidiEvent(new MetaMessage(type, bytes, bytes.length), tick);
  }

  public static Arrangement arrange(byte[] file) {
    return TestLyrics.READER.arrange(new SongFile("song", file), null, null);
  }

  public static String words(Song song) {
    return String.join(" ", SongText.written(song));
  }

  public static List<Integer> keys(Song song) {
    return song.melody().stream().map(MelodyNote::key).toList();
  }

  /** Each note's start as key@seconds. */
  public static List<String> starts(Score score) {
    return score.only(message -> Midi.kind(message) == Midi.NOTE_ON).events().stream()
        .map(event -> Midi.data1(event.message()) + "@" + event.seconds())
        .toList();
  }

  /** An archive of one file. */
  public static byte[] zip(String name, String content) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry(name));
      zip.write(content.getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
