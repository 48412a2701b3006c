package sabia.style.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import sabia.SabiaException;
import sabia.song.Song;
import sabia.song.SongFile;
import sabia.style.DecisionTree;
import sabia.style.NoteFeature;
import sabia.style.StyleAspect;
import sabia.style.StyleModel;
import sabia.voice.source.Performance;

/** Learns a style: aligns each score with its recording, measures the notes, and grows trees. */
public final class StyleLearner {
  /** About a minute of singing. */
  static final int LEAST_NOTES = 150;

  /** Aligning takes time in the square of a recording's notes. */
  private static final int MOST_NOTES_IN_A_SCORE = 2000;

  /** More than this adds time, and nothing to trees so small. */
  private static final int MOST_NOTES = 30_000;

  private static final double LEAST_MATCHED_SHARE = 0.6;
  private static final int LEAST_TREES = 8;
  private static final int MOST_TREES = 24;
  private static final int SPREAD_TREES = 6;
  private static final int MOST_NAMED = 12;

  /** A style, and what it was learned from. */
  public record Result(StyleModel model, int songs, int notes) {}

  private StyleLearner() {}

  /**
   * Learns from the recordings that match their scores, if those are enough and are most.
   *
   * @param reader reads a score, or throws a {@link SabiaException}
   * @param warnings is told of each recording that is left out
   */
  public static Result learn(
      List<Performance> performances,
      Function<SongFile, Song> reader,
      String credit,
      Consumer<String> warnings) {
    NoteMeasures measures = new NoteMeasures();
    List<String> used = new ArrayList<>();
    List<String> unfit = new ArrayList<>();
    int notes = 0;
    for (int i = 0; i < performances.size() && notes < MOST_NOTES; i++) {
      Performance sung = performances.get(i);
      try {
        List<AlignedNote> aligned = align(sung, reader.apply(sung.score));
        measures.add(sung, aligned);
        notes += aligned.size();
        used.add(sung.score.name());
      } catch (SabiaException e) {
        unfit.add(sung.score.name());
        warnings.accept(String.valueOf(e.getMessage()));
      }
    }
    if (unfit.size() > used.size()) {
      throw new SabiaException(
          "Most scores cannot be read, or do not match their sound: %s. Give each recording its own score."
              .formatted(named(unfit)));
    }
    if (notes < LEAST_NOTES) {
      throw new SabiaException(
          "A style needs %d sung notes, and there are only %d, in %s. Add more songs."
              .formatted(LEAST_NOTES, notes, named(used)));
    }
    StyleModel model =
        new StyleModel(credit, measures.coupling(), grow(measures, false), grow(measures, true));
    return new Result(model, used.size(), notes);
  }

  private static List<AlignedNote> align(Performance sung, Song song) {
    String name = sung.score.name();
    if (song.melody().isEmpty()
        || song.melody().size() > MOST_NOTES_IN_A_SCORE
        || sung.labels.size() > 5 * MOST_NOTES_IN_A_SCORE) {
      throw new SabiaException(name + " must have from 1 to 2,000 sung notes, and is left out.");
    }
    ScoreAligner.Result result = ScoreAligner.align(sung, song);
    if (result.matchedShare() < LEAST_MATCHED_SHARE) {
      throw new SabiaException(
          "%s does not match its recording, which has %d%% of its notes, and is left out."
              .formatted(name, Math.round(100 * result.matchedShare())));
    }
    return result.notes();
  }

  private static List<List<DecisionTree>> grow(NoteMeasures measures, boolean live) {
    List<NoteFeature> features =
        Arrays.stream(NoteFeature.values()).filter(feature -> feature.live || !live).toList();
    List<List<DecisionTree>> grown = new ArrayList<>();
    for (StyleAspect aspect : StyleAspect.values()) {
      List<TreeGrower.Example> examples = measures.of(aspect);
      int trees = (int) Math.sqrt(examples.size() * aspect.values / 20.0);
      trees = Math.max(LEAST_TREES, Math.min(MOST_TREES, trees));
      if (aspect == StyleAspect.PITCH_SPREAD) {
        List<DecisionTree> pitch = grown.get(StyleAspect.PITCH.ordinal());
        examples =
            measures.of(StyleAspect.PITCH).stream().map(note -> note.distanceFrom(pitch)).toList();
        trees = SPREAD_TREES;
      }
      grown.add(TreeGrower.grow(examples, features, aspect.values, trees));
    }
    return List.copyOf(grown);
  }

  private static String named(List<String> files) {
    String first = String.join(", ", files.subList(0, Math.min(files.size(), MOST_NAMED)));
    return files.size() > MOST_NAMED
        ? first + " and " + (files.size() - MOST_NAMED) + " more"
        : first;
  }
}
