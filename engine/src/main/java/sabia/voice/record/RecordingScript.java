package sabia.voice.record;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;
import sabia.files.Folders;
import sabia.language.Languages;
import sabia.language.common.Language;
import sabia.phonetics.Phoneme;
import sabia.voice.record.ScriptWords.Item;

/**
 * Chooses what a singer records. Each next word is the one that adds the most, for its length, of
 * the transitions that are still wanted, so the script may be left at any point.
 */
public final class RecordingScript {
  public static final List<String> LANGUAGES =
      List.of("pt-BR", "pt-PT", "en", "es", "sv", "eu", "zh", "ja", "it", "fr", "de");

  /** A page is sung at one pitch, and the next at the other. */
  public static final int PAGE_PROMPTS = 10;

  /** Two minutes of singing. */
  public static final int ENOUGH_PROMPTS = 30;

  /** Ten minutes. */
  private static final int PROMPTS = 150;

  private static final int FEWEST_SYLLABLES = 6;
  private static final int MOST_SYLLABLES = 8;

  /** What a transition is still worth after each take at the other pitch, and at the same. */
  private static final double AFTER_OTHER_PITCH = 0.25;

  private static final double AFTER_SAME_PITCH = 0.06;

  /** A sound that is missing altogether is worth more than any transition. */
  private static final double NEW_SOUND_WORTH = 0.3;

  /** A power below 1 keeps rare transitions from waiting behind third takes of common ones. */
  private static final double FLATTENING = 0.7;

  private static final double REPEATED_WORD_WORTH = 0.5;
  private static final int SOUNDS = Phoneme.values().length;

  private final Language language;
  private final List<Item> items;

  /** For each pitch, by {@link #pair}. */
  private final double[][] worth = new double[2][SOUNDS * SOUNDS];

  private final boolean[] sung = new boolean[SOUNDS];
  private final Map<String, Integer> uses = new HashMap<>();
  private final Map<String, Map<Phoneme, List<Phoneme>>> joins = new HashMap<>();

  private RecordingScript(Language language) {
    this.language = language;
    items = ScriptWords.of(language);
    double[] often = new double[SOUNDS * SOUNDS];
    Map<Phoneme, Double> starts = new EnumMap<>(Phoneme.class);
    items.forEach(item -> starts.merge(item.head().get(0), item.share(), Double::sum));
    for (Item item : items) {
      count(item.head(), item.share(), often);
      starts.forEach((next, share) -> count(join(item, next), item.share() * share, often));
    }
    for (int pair = 0; pair < often.length; pair++) {
      worth[0][pair] = Math.pow(often[pair], FLATTENING);
      worth[1][pair] = worth[0][pair];
    }
  }

  /** The same every time for the same arguments. */
  public static List<Prompt> of(Folders folders, String tag, int lowKey, int highKey) {
    if (!LANGUAGES.contains(tag)) {
      throw new SabiaException(
          "There is no script for that language; choose one of "
              + String.join(", ", LANGUAGES)
              + ".");
    }
    RecordingScript script = new RecordingScript(new Languages(folders).of(tag));
    List<Prompt> prompts = new ArrayList<>();
    for (int i = 0; i < PROMPTS; i++) {
      int pitch = i / PAGE_PROMPTS % 2;
      prompts.add(script.next(pitch, pitch == 0 ? lowKey : highKey));
    }
    return prompts;
  }

  private Prompt next(int pitch, int key) {
    List<Item> chosen = new ArrayList<>();
    Item last = null;
    int syllables = 0;
    while (syllables < FEWEST_SYLLABLES) {
      Item best = items.get(0);
      double bestGain = -1;
      for (Item item : items) {
        if (syllables + item.syllables() <= MOST_SYLLABLES && !chosen.contains(item)) {
          double gain = gain(last, item, pitch);
          best = gain > bestGain ? item : best;
          bestGain = Math.max(gain, bestGain);
        }
      }
      take(added(last, best), pitch);
      uses.merge(best.text(), 1, Integer::sum);
      chosen.add(best);
      syllables += best.syllables();
      last = best;
    }
    take(join(chosen.get(chosen.size() - 1), Phoneme.SILENCE), pitch);
    return new Prompt(
        chosen.stream().map(Item::text).collect(Collectors.joining(" ")), syllables, key);
  }

  /** The extra syllable favours whole words over strings of little ones, which are hard to read. */
  private double gain(@Nullable Item before, Item item, int pitch) {
    List<Phoneme> sounds = added(before, item);
    double gain = 0;
    for (int i = 1; i < sounds.size(); i++) {
      gain += worth[pitch][pair(sounds, i)] + (sung[sounds.get(i).ordinal()] ? 0 : NEW_SOUND_WORTH);
    }
    return gain
        * Math.pow(REPEATED_WORD_WORTH, uses.getOrDefault(item.text(), 0))
        / (item.syllables() + 1);
  }

  /** The sounds from the last vowel of one item to the last vowel of the next. */
  private List<Phoneme> added(@Nullable Item before, Item item) {
    if (before == null) {
      return item.head();
    }
    List<Phoneme> sounds = new ArrayList<>(join(before, item.head().get(0)));
    sounds.addAll(item.head().subList(1, item.head().size()));
    return sounds;
  }

  /** An item's last vowel, its coda as it is sung before a sound, and that sound. */
  private List<Phoneme> join(Item item, Phoneme next) {
    return joins
        .computeIfAbsent(item.text(), unused -> new EnumMap<>(Phoneme.class))
        .computeIfAbsent(
            next,
            unused -> {
              List<Phoneme> sounds = new ArrayList<>(List.of(item.last().sounds().vowel()));
              if (next == Phoneme.SILENCE) {
                sounds.addAll(item.last().sounds().coda());
              } else {
                sounds.addAll(language.linked(item.last(), next).linkedCoda());
                sounds.add(next);
              }
              return List.copyOf(sounds);
            });
  }

  private void take(List<Phoneme> sounds, int pitch) {
    for (int i = 1; i < sounds.size(); i++) {
      sung[sounds.get(i).ordinal()] = true;
      worth[pitch][pair(sounds, i)] *= AFTER_SAME_PITCH;
      worth[1 - pitch][pair(sounds, i)] *= AFTER_OTHER_PITCH;
    }
  }

  /** A sound that runs into itself has no transition. */
  private static void count(List<Phoneme> sounds, double share, double[] often) {
    for (int i = 1; i < sounds.size(); i++) {
      often[pair(sounds, i)] += sounds.get(i - 1) == sounds.get(i) ? 0 : share;
    }
  }

  private static int pair(List<Phoneme> sounds, int second) {
    return sounds.get(second - 1).ordinal() * SOUNDS + sounds.get(second).ordinal();
  }
}
