package sabia.voice.builder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;
import sabia.phonetics.Manner;
import sabia.phonetics.Phoneme;
import sabia.style.StyleModel;
import sabia.voice.BankWriter;
import sabia.voice.UnitRole;
import sabia.voice.VoiceInfo;
import sabia.voice.source.Diphone;
import sabia.voice.source.PitchLayer;
import sabia.voice.source.VoiceMaterial;

/** Builds a bank from recordings: choose, split, level, make what lacks, and pack. */
public final class VoiceBuilder {
  private static final int MAX_LAYERS = 16;

  /** A voice sounds natural from about a fifth below its recordings to a tenth above. */
  private static final int KEYS_BELOW = 7;

  private static final int KEYS_ABOVE = 16;

  /** Frames of one sung transition that differ by less than this share a grain. */
  private static final double SUNG_ALIKE_DECIBELS = 2;

  private VoiceBuilder() {}

  /** Describes a voice by what was measured and read in its material. */
  public static VoiceInfo describe(String name, String language, VoiceMaterial material) {
    var keys = layers(name, material).stream().mapToDouble(PitchLayer::key).summaryStatistics();
    return new VoiceInfo(
        name,
        language,
        (int) Math.round(keys.getMin()) - KEYS_BELOW,
        (int) Math.round(keys.getMax()) + KEYS_ABOVE,
        material.licence(),
        material.credit());
  }

  /**
   * Builds the bank and writes it, all or nothing.
   *
   * @param timbre for the pitch of a layer, as a MIDI key
   * @param style the singer's own, if it is known
   * @return the sounds that were recorded rather than derived
   */
  public static Set<Phoneme> build(
      VoiceMaterial material,
      DoubleFunction<TimbreCorrection> timbre,
      VoiceInfo info,
      @Nullable StyleModel style,
      Path file,
      Consumer<String> progress) {
    BankWriter writer = new BankWriter();
    if (style != null) {
      writer.setStyle(style);
    }
    Set<Phoneme> recorded = EnumSet.noneOf(Phoneme.class);
    List<PitchLayer> layers = layers(info.name(), material);
    for (int i = 0; i < layers.size(); i++) {
      PitchLayer layer = layers.get(i);
      String heading =
          "Building the voice "
              + info.name()
              + (layers.size() > 1 ? ", pitch " + (i + 1) + " of " + layers.size() : "");
      progress.accept(heading + ": analysing the recordings");
      HalfInventory inventory = analyse(layer, timbre.apply(layer.key()));
      List.copyOf(inventory.sounds()).stream().filter(inventory::has).forEach(recorded::add);
      derive(inventory, timbre.apply(layer.key()));
      progress.accept(heading + ": making its grains");
      BankPacker packer =
          new BankPacker(writer, (float) layer.key(), timbre.apply(layer.key()).alikeDecibels());
      packer.pack(inventory);
      layer.syllables().forEach(whole -> packer.pack(WholeSyllables.cut(whole)));
      if (layer.isSung()) {
        progress.accept(heading + ": keeping what was sung");
        keepInstances(layer, new BankPacker(writer, (float) layer.key(), SUNG_ALIKE_DECIBELS));
      }
    }
    try {
      writer.write(info, file);
    } catch (IOException e) {
      throw new SabiaException(
          "The voice cannot be saved as " + file + " (" + e.getMessage() + ").", e);
    }
    return recorded;
  }

  private static List<PitchLayer> layers(String name, VoiceMaterial material) {
    List<PitchLayer> layers =
        material.layers().stream().filter(layer -> !Double.isNaN(layer.key())).toList();
    if (layers.isEmpty()) {
      throw new SabiaException("The recordings for " + name + " hold no vowel that can be used.");
    }
    if (layers.size() > MAX_LAYERS) {
      throw new SabiaException(
          "The recordings for " + name + " are at more than 16 pitches; leave some out.");
    }
    return layers;
  }

  private static HalfInventory analyse(PitchLayer layer, TimbreCorrection timbre) {
    List<Diphone> diphones =
        DiphoneChooser.best(
            layer.diphones().stream().filter(pair -> isSung(pair.get(0))).toList(), layer.key());
    double vowelDecibels = vowelDecibels(diphones);
    HalfInventory inventory = new HalfInventory();
    for (Diphone diphone : diphones) {
      DiphoneSplitter.Halves halves = DiphoneSplitter.split(diphone, vowelDecibels);
      inventory.of(diphone.first(), UnitRole.EXIT).put(diphone.second(), halves.exit());
      inventory.of(diphone.second(), UnitRole.ENTRY).put(diphone.first(), halves.entry());
    }
    layer
        .vowels()
        .forEach(
            (vowel, moments) ->
                inventory.setSteady(
                    vowel,
                    moments.stream()
                        .map(moment -> FrameAnalyser.frame(moment, moment.seconds() / 2))
                        .toList()));
    Leveller.level(inventory, timbre.correction());
    MissingTransitions.fill(inventory);
    return inventory;
  }

  private static void keepInstances(PitchLayer layer, BankPacker packer) {
    List<Diphone> diphones =
        layer.diphones().stream().flatMap(List::stream).filter(VoiceBuilder::isSung).toList();
    SungInstances instances = new SungInstances(packer, vowelDecibels(diphones));
    diphones.forEach(instances::add);
    layer.breaths().forEach(instances::addBreath);
  }

  private static double vowelDecibels(List<Diphone> diphones) {
    return diphones.stream()
        .filter(diphone -> diphone.second().isVowel())
        .mapToDouble(DiphoneSplitter::vowelDecibels)
        .average()
        .orElse(0);
  }

  private static void derive(HalfInventory inventory, TimbreCorrection timbre) {
    DerivedVowels vowels = new DerivedVowels(inventory, timbre);
    vowels.changeAccent();
    vowels.deriveOpenMids();
    DerivedConsonants.derive(inventory);
    EdgeHalves.complete(inventory);
    vowels.deriveMissing();
  }

  /** {@link EdgeHalves} makes the rest better than speech has them. */
  private static boolean isSung(Diphone diphone) {
    Phoneme first = diphone.first();
    Phoneme second = diphone.second();
    if (first == Phoneme.SILENCE || second == Phoneme.SILENCE) {
      return false;
    }
    boolean liquid = second.manner() == Manner.LATERAL || second.manner() == Manner.TAP;
    return Leveller.isOpen(first)
        || Leveller.isOpen(second)
        || (liquid && DiphoneSplitter.isObstruent(first));
  }
}
