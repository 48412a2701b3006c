package sabia.take;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import sabia.midi.Score;
import sabia.phonetics.Phoneme;
import sabia.phonetics.Syllable;
import sabia.style.Style;
import sabia.synth.Control;
import sabia.synth.Ensemble;
import sabia.synth.Synthesizer;
import sabia.synth.calls.EnsembleCall;
import sabia.synth.calls.TimedCall;

/**
 * A take's calls as bytes: its length and their number, then for each the frames since the last, a
 * letter, and its arguments. Users keep these, so sounds, controls and styles go by name.
 */
final class TakeCodec {
  private static final int MAX_FRAMES = (int) TimedCall.frameAt(Score.MAX_HOURS * 3600);
  private static final int MAX_TEXT = 200;

  /**
   * Version 2 adds the calls E (one singer's control), Q and K (a prepared syllable), F (a note's
   * plan), I (a breath) and T (a style with its amounts, in place of R), and linked codas.
   */
  static final int VERSION = 2;

  private TakeCodec() {}

  static void write(Take take, DataOutputStream out) throws IOException {
    out.writeInt((int) take.frames());
    out.writeInt(take.calls().size());
    long frame = 0;
    for (TimedCall timed : take.calls()) {
      out.writeInt((int) (timed.frame() - frame));
      frame = timed.frame();
      for (Object field : fields(timed.call())) {
        put(field, out);
      }
    }
  }

  /** What is out of range gets an {@link IllegalArgumentException}. */
  static Take read(DataInputStream in) throws IOException {
    int frames = whole(in, 0, MAX_FRAMES);
    List<TimedCall> calls = new ArrayList<>();
    int frame = 0;
    for (int left = whole(in, 0, Take.MAX_CALLS); left > 0; left--) {
      frame += whole(in, 0, frames - frame);
      calls.add(new TimedCall(frame, call(in)));
    }
    return new Take(calls, frames);
  }

  private static List<Object> fields(EnsembleCall call) {
    if (call instanceof EnsembleCall.Begin begin) {
      return List.of('B', begin.slot(), begin.syllable(), begin.pace(), begin.closingPace());
    } else if (call instanceof EnsembleCall.Prolong prolong) {
      return List.of('P', prolong.ending());
    } else if (call instanceof EnsembleCall.Vocalise vocalise) {
      return List.of('V', vocalise.slot());
    } else if (call instanceof EnsembleCall.Sing sing) {
      return List.of('S', sing.singer(), sing.key(), sing.velocity());
    } else if (call instanceof EnsembleCall.Drop drop) {
      return List.of('D', drop.singer());
    } else if (call instanceof EnsembleCall.Close close) {
      return List.of('C', close.pace());
    } else if (call instanceof EnsembleCall.Move move) {
      return List.of('M', move.control().name(), move.value());
    } else if (call instanceof EnsembleCall.MoveSinger move) {
      return List.of('E', move.singer(), move.control().name(), move.value());
    } else if (call instanceof EnsembleCall.Restyle restyle) {
      Style style = restyle.style();
      return List.of('T', style.name(), (float) style.expression(), (float) style.vibrato());
    } else if (call instanceof EnsembleCall.Prepare next) {
      return List.of('Q', next.slot(), next.syllable(), next.pace(), next.closingPace());
    } else if (call instanceof EnsembleCall.Cancel) {
      return List.of('K');
    } else if (call instanceof EnsembleCall.Foresee foresee) {
      return List.of('F', foresee.plan());
    } else if (call instanceof EnsembleCall.Inhale inhale) {
      return List.of('I', inhale.slot(), inhale.frames());
    } else if (call instanceof EnsembleCall.ChangeVoice changeVoice) {
      return List.of('N', changeVoice.slot(), changeVoice.voice());
    } else if (call instanceof EnsembleCall.Word word) {
      return List.of('W', word.step(), word.text(), word.startsWord() ? 1 : 0, word.hold() ? 1 : 0);
    } else if (call instanceof EnsembleCall.Accompany backing) {
      return List.of('A', backing.frame(), backing.semitones(), backing.level());
    }
    return List.of('X');
  }

  private static EnsembleCall call(DataInputStream in) throws IOException {
    return switch (in.readByte()) {
      case 'B' -> new EnsembleCall.Begin(slot(in), syllable(in), finite(in), finite(in), 0);
      case 'P' -> new EnsembleCall.Prolong(syllable(in));
      case 'V' -> new EnsembleCall.Vocalise(slot(in));
      case 'S' -> new EnsembleCall.Sing(singer(in), whole(in, 0, 127), whole(in, 0, 127));
      case 'D' -> new EnsembleCall.Drop(singer(in));
      case 'C' -> new EnsembleCall.Close(finite(in));
      case 'M' -> new EnsembleCall.Move(Control.valueOf(text(in)), finite(in));
      case 'E' -> new EnsembleCall.MoveSinger(singer(in), Control.valueOf(text(in)), finite(in));
      case 'R' -> new EnsembleCall.Restyle(style(in));
      case 'T' -> new EnsembleCall.Restyle(style(in).withAmounts(amount(in), amount(in)));
      case 'Q' -> new EnsembleCall.Prepare(slot(in), syllable(in), finite(in), finite(in));
      case 'K' -> new EnsembleCall.Cancel();
      case 'F' -> new EnsembleCall.Foresee(in.readLong());
      case 'I' -> new EnsembleCall.Inhale(slot(in), whole(in, 0, Synthesizer.SAMPLE_RATE));
      case 'N' -> new EnsembleCall.ChangeVoice(slot(in), text(in));
      case 'W' ->
          new EnsembleCall.Word(
              whole(in, 0, Integer.MAX_VALUE),
              text(in),
              whole(in, 0, 1) == 1,
              whole(in, 0, 1) == 1);
      case 'A' ->
          new EnsembleCall.Accompany(
              whole(in, -1, Integer.MAX_VALUE), whole(in, -127, 127), finite(in));
      case 'X' -> new EnsembleCall.Silence();
      default -> throw new IllegalArgumentException("no such call");
    };
  }

  private static void put(Object field, DataOutputStream out) throws IOException {
    if (field instanceof Character letter) {
      out.writeByte(letter);
    } else if (field instanceof Integer number) {
      out.writeInt(number);
    } else if (field instanceof Float number) {
      out.writeFloat(number);
    } else if (field instanceof Syllable syllable) {
      boolean linked = !syllable.linkedCoda().equals(syllable.coda());
      out.writeUTF(symbols(syllable.onset()));
      out.writeUTF(syllable.vowel().ipa());
      out.writeUTF(symbols(syllable.coda()) + (linked ? "/" + symbols(syllable.linkedCoda()) : ""));
    } else if (field instanceof Long bits) {
      out.writeLong(bits);
    } else {
      String text = (String) field;
      out.writeUTF(text.substring(0, Math.min(text.length(), MAX_TEXT)));
    }
  }

  private static Syllable syllable(DataInputStream in) throws IOException {
    List<Phoneme> onset = phonemes(text(in));
    Phoneme vowel = phoneme(text(in));
    String[] codas = text(in).split("/", 2);
    return new Syllable(onset, vowel, phonemes(codas[0]), phonemes(codas[codas.length - 1]));
  }

  private static String symbols(List<Phoneme> phonemes) {
    return String.join(" ", phonemes.stream().map(Phoneme::ipa).toList());
  }

  /** A learned style is known only by its name until the take is sung. */
  private static Style style(DataInputStream in) throws IOException {
    String name = text(in);
    Style preset = Style.preset(name);
    return preset != null ? preset : Style.learned(name, null);
  }

  private static float amount(DataInputStream in) throws IOException {
    float value = in.readFloat();
    require(value >= 0 && value <= Style.MOST_AMOUNT);
    return value;
  }

  private static List<Phoneme> phonemes(String text) {
    return text.isEmpty()
        ? List.of()
        : List.of(text.split(" ", -1)).stream().map(TakeCodec::phoneme).toList();
  }

  private static Phoneme phoneme(String ipa) {
    return Phoneme.of(ipa).orElseThrow(() -> new IllegalArgumentException(ipa));
  }

  private static int slot(DataInputStream in) throws IOException {
    return whole(in, 0, Ensemble.VOICE_SLOTS - 1);
  }

  private static int singer(DataInputStream in) throws IOException {
    return whole(in, 0, Ensemble.SINGERS - 1);
  }

  private static int whole(DataInputStream in, int lowest, int highest) throws IOException {
    int value = in.readInt();
    require(value >= lowest && value <= highest);
    return value;
  }

  private static float finite(DataInputStream in) throws IOException {
    float value = in.readFloat();
    require(Math.abs(value) <= 10_000);
    return value;
  }

  private static String text(DataInputStream in) throws IOException {
    String text = in.readUTF();
    require(text.length() <= MAX_TEXT);
    return text;
  }

  private static void require(boolean inRange) {
    if (!inRange) {
      throw new IllegalArgumentException("out of range");
    }
  }
}
