package sabia.phonetics;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A speech sound. Files name it by its IPA symbol, so a new language may add rows anywhere. A voice
 * that lacks a sound sings the nearest by {@link #distanceTo}.
 */
public enum Phoneme {
  SILENCE("_", Manner.SILENCE, Articulation.THROAT, false),
  I("i", Manner.VOWEL, 0, 0, false, false),
  I_LAX("ɪ", Manner.VOWEL, 1, 0.5, false, false),
  E("e", Manner.VOWEL, 2, 0, false, false),
  E_OPEN("ɛ", Manner.VOWEL, 4, 0, false, false),
  A("a", Manner.VOWEL, 6, 2, false, false),
  A_RAISED("ɐ", Manner.VOWEL, 5, 2, false, false),
  SCHWA("ə", Manner.VOWEL, 3, 2, false, false),
  O_OPEN("ɔ", Manner.VOWEL, 4, 4, true, false),
  O("o", Manner.VOWEL, 2, 4, true, false),
  U_LAX("ʊ", Manner.VOWEL, 1, 3.5, true, false),
  U("u", Manner.VOWEL, 0, 4, true, false),
  I_ROUNDED("y", Manner.VOWEL, 0, 0.5, true, false),
  E_ROUNDED("ø", Manner.VOWEL, 3, 1, true, false),
  I_CENTRAL("ɨ", Manner.VOWEL, 1, 1.75, false, false),
  A_FRONT("æ", Manner.VOWEL, 5, 0.5, false, false),
  A_BACK("ɑ", Manner.VOWEL, 6, 3, false, false),
  A_SHORT("ʌ", Manner.VOWEL, 5, 2.5, false, false),
  SCHWA_WITH_R("ɝ", Manner.VOWEL, 3, 2.25, false, false),
  I_NASAL("ĩ", Manner.VOWEL, 0, 0, false, true),
  E_NASAL("ẽ", Manner.VOWEL, 2, 0, false, true),
  A_NASAL("ɐ̃", Manner.VOWEL, 5, 2, false, true),
  O_NASAL("õ", Manner.VOWEL, 2, 4, true, true),
  U_NASAL("ũ", Manner.VOWEL, 0, 4, true, true),
  /**
   * A nasal that is held with the mouth shut. It has ũ's features, so a voice with no hum sings
   * that.
   */
  HUM("n̩", Manner.VOWEL, 0, 4, true, true),
  J("j", Manner.GLIDE, 0, 0, false, false),
  W("w", Manner.GLIDE, 0, 4, true, false),
  J_ROUNDED("ɥ", Manner.GLIDE, 0, 0.5, true, false),
  J_NASAL("j̃", Manner.GLIDE, 0, 0, false, true),
  W_NASAL("w̃", Manner.GLIDE, 0, 4, true, true),
  P("p", Manner.PLOSIVE, Articulation.LIPS, false),
  B("b", Manner.PLOSIVE, Articulation.LIPS, true),
  T("t", Manner.PLOSIVE, Articulation.RIDGE, false),
  D("d", Manner.PLOSIVE, Articulation.RIDGE, true),
  K("k", Manner.PLOSIVE, Articulation.VELUM, false),
  G("ɡ", Manner.PLOSIVE, Articulation.VELUM, true),
  TS("ts", Manner.AFFRICATE, Articulation.RIDGE, false),
  DZ("dz", Manner.AFFRICATE, Articulation.RIDGE, true),
  TSH("tʃ", Manner.AFFRICATE, Articulation.BEHIND_RIDGE, false),
  DZH("dʒ", Manner.AFFRICATE, Articulation.BEHIND_RIDGE, true),
  F("f", Manner.FRICATIVE, Articulation.LIPS, false),
  V("v", Manner.FRICATIVE, Articulation.LIPS, true),
  TH("θ", Manner.FRICATIVE, Articulation.RIDGE, false),
  DH("ð", Manner.FRICATIVE, Articulation.RIDGE, true),
  S("s", Manner.FRICATIVE, Articulation.RIDGE, false),
  Z("z", Manner.FRICATIVE, Articulation.RIDGE, true),
  SH("ʃ", Manner.FRICATIVE, Articulation.BEHIND_RIDGE, false),
  ZH("ʒ", Manner.FRICATIVE, Articulation.BEHIND_RIDGE, true),
  R_FINAL("x", Manner.FRICATIVE, Articulation.VELUM, false),
  R_STRONG("ʁ", Manner.FRICATIVE, Articulation.THROAT, true),
  H("h", Manner.FRICATIVE, Articulation.THROAT, false),
  M("m", Manner.NASAL, Articulation.LIPS, true),
  N("n", Manner.NASAL, Articulation.RIDGE, true),
  NY("ɲ", Manner.NASAL, Articulation.PALATE, true),
  NG("ŋ", Manner.NASAL, Articulation.VELUM, true),
  R_TAP("ɾ", Manner.TAP, Articulation.RIDGE, true),
  R_TRILL("r", Manner.TAP, Articulation.RIDGE, true),
  R_SMOOTH("ɹ", Manner.LATERAL, Articulation.BEHIND_RIDGE, true),
  L("l", Manner.LATERAL, Articulation.RIDGE, true),
  LY("ʎ", Manner.LATERAL, Articulation.PALATE, true);

  private enum Articulation {
    LIPS,
    RIDGE,
    BEHIND_RIDGE,
    PALATE,
    VELUM,
    THROAT
  }

  private static final Map<String, Phoneme> BY_IPA = new HashMap<>();

  // Loading songs at boot comes through here, where a first stream would cost tens of ms.
  static {
    for (Phoneme phoneme : values()) {
      BY_IPA.put(phoneme.ipa, phoneme);
    }
  }

  private final String ipa;
  private final Manner manner;
  private final double place;
  private final int openness;
  private final boolean voiced;
  private final boolean rounded;
  private final boolean nasal;

  /** A vowel or glide: openness from 0 (i) to 6 (a), backness from 0 (i) to 4 (u). */
  Phoneme(
      String ipa, Manner manner, int openness, double backness, boolean rounded, boolean nasal) {
    this.ipa = ipa;
    this.manner = manner;
    this.place = Articulation.PALATE.ordinal() + backness / 3;
    this.openness = openness;
    this.voiced = true;
    this.rounded = rounded;
    this.nasal = nasal;
  }

  Phoneme(String ipa, Manner manner, Articulation articulation, boolean voiced) {
    this.ipa = ipa;
    this.manner = manner;
    this.place = articulation.ordinal();
    this.openness = 0;
    this.voiced = voiced;
    this.rounded = false;
    this.nasal = manner == Manner.NASAL;
  }

  /** Finds the sound with this symbol, in any Unicode form; a typewriter g stands for ɡ. */
  public static Optional<Phoneme> of(String ipa) {
    Phoneme exact = BY_IPA.get(ipa);
    if (exact != null) {
      return Optional.of(exact);
    }
    return Optional.ofNullable(
        BY_IPA.get(Normalizer.normalize(ipa, Normalizer.Form.NFC).replace('g', 'ɡ')));
  }

  /** The symbol, in Unicode form NFC. */
  public String ipa() {
    return ipa;
  }

  public Manner manner() {
    return manner;
  }

  public boolean isVowel() {
    return manner == Manner.VOWEL;
  }

  /** Whether it has a closure and then a burst: a plosive or an affricate. */
  public boolean isStop() {
    return manner == Manner.PLOSIVE || manner == Manner.AFFRICATE;
  }

  public boolean isVoiced() {
    return voiced;
  }

  public boolean isNasal() {
    return nasal;
  }

  /** How unlike two sounds are: 0 for the same sound, about 1 for one small feature. */
  public double distanceTo(Phoneme other) {
    if (this == other) {
      return 0;
    }
    if (other == withAnAccent()) {
      return 0.05;
    }
    if (this == SCHWA && other == A_SHORT) {
      // English alphabets with no ə write it as ʌ.
      return 0.05;
    }
    boolean bothOpen = isOpen() && other.isOpen();
    return 0.1
        + 1.2 * Math.abs(manner.ordinal() - other.manner.ordinal())
        + (bothOpen ? 2 : 0.8) * Math.abs(place - other.place)
        + 0.5 * Math.abs(openness - other.openness)
        + (voiced == other.voiced ? 0 : 0.9)
        + (rounded == other.rounded ? 0 : 0.4)
        + (nasal == other.nasal ? 0 : bothOpen ? 0.7 : 1.5)
        + (this == SCHWA && other == SCHWA_WITH_R ? 2 : 0)
        + (isOpen() == other.isOpen() ? 0 : 2)
        + (isAccented() == other.isAccented() ? 0 : 1)
        + (this == SILENCE || other == SILENCE ? 4 : 0);
  }

  /** What speakers who lack this sound say for it, where its features would point elsewhere. */
  private Phoneme withAnAccent() {
    return this == TH ? F : this == DH ? D : this == R_SMOOTH ? R_TAP : this;
  }

  private boolean isAccented() {
    return withAnAccent() != this;
  }

  private boolean isOpen() {
    return manner == Manner.VOWEL || manner == Manner.GLIDE;
  }

  @Override
  public String toString() {
    return ipa;
  }
}
