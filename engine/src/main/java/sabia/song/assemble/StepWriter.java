package sabia.song.assemble;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import sabia.language.common.Elision;
import sabia.language.common.Language;
import sabia.language.common.SpelledSyllable;
import sabia.phonetics.Phoneme;
import sabia.phonetics.Syllable;
import sabia.song.Annotation;
import sabia.song.Step;

/** Lays syllables out as steps, each linked to the next, with what is shown beside them. */
final class StepWriter {
  private static final int MAX_PUNCTUATION_LENGTH = 20;

  final List<Step> steps = new ArrayList<>();
  final List<Annotation> annotations = new ArrayList<>();
  private final boolean linksWords;
  private @Nullable SpelledSyllable last;
  private @Nullable Language lastLanguage;
  private int lastStep;

  StepWriter(boolean linksWords) {
    this.linksWords = linksWords;
  }

  void add(SpelledSyllable next, boolean startsWord, Language language) {
    link(next, startsWord);
    put(next, startsWord, language);
  }

  /** Puts a syllable on the note of the last one, and returns the two as they are sung. */
  SpelledSyllable join(SpelledSyllable next, Language language) {
    link(next, true);
    SpelledSyllable joined = Elision.join(Objects.requireNonNull(last), next);
    // Punctuation has no place inside a step.
    while (!annotations.isEmpty() && isLast(lastStep, Annotation.Kind.CLOSING)) {
      annotations.remove(annotations.size() - 1);
    }
    put(joined, steps.remove(lastStep).startsWord(), language);
    return joined;
  }

  void hold(boolean startsWord) {
    steps.add(new Step("_", lastStep().sounds(), startsWord, true));
  }

  Step lastStep() {
    return steps.get(steps.size() - 1);
  }

  /** Annotates the last step. */
  void annotate(Annotation.Kind kind, String text) {
    int step = steps.size() - 1;
    boolean punctuation = kind == Annotation.Kind.OPENING || kind == Annotation.Kind.CLOSING;
    String before =
        punctuation && !annotations.isEmpty() && isLast(step, kind)
            ? annotations.remove(annotations.size() - 1).text()
            : "";
    annotations.add(
        new Annotation(
            step, kind, before.length() > MAX_PUNCTUATION_LENGTH ? before : before + text));
  }

  /** Adds a row above the next step. */
  void addRow(Annotation.Kind kind, String text) {
    annotations.add(new Annotation(steps.size(), kind, text));
  }

  private boolean isLast(int step, Annotation.Kind kind) {
    Annotation annotation = annotations.get(annotations.size() - 1);
    return annotation.step() == step && annotation.kind() == kind;
  }

  private void put(SpelledSyllable syllable, boolean startsWord, Language language) {
    lastStep = steps.size();
    last = syllable;
    lastLanguage = language;
    steps.add(new Step(syllable.text(), syllable.sounds(), startsWord, false, syllable.stressed()));
  }

  /** Inside a word the language has already fitted each sound to the next, but for a hum. */
  private void link(SpelledSyllable next, boolean startsWord) {
    if (last == null
        || lastLanguage == null
        || !linksWords
        || !(startsWord || last.hyphenated() || last.sounds().vowel() == Phoneme.HUM)) {
      return;
    }
    Syllable linked = lastLanguage.linked(last, next.sounds().firstSound());
    last = last.withSounds(linked);
    steps.subList(lastStep, steps.size()).replaceAll(step -> step.withSounds(linked));
  }
}
