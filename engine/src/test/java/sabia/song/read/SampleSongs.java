package sabia.song.read;

import java.util.List;

/** A small song in each text format. */
final class SampleSongs {
  static final String UST =
      """
      [#VERSION]
      UST Version1.2
      [#SETTING]
      Tempo=120,00
      ProjectName=さくら
      [#0000]
      Length=480
      Lyric=- さ_C4
      NoteNum=69
      [#0001]
      Length=480
      Lyric=R
      NoteNum=60
      [#0002]
      Length=480
      Lyric=a きょ強
      NoteNum=71
      Tempo=60
      [#0003]
      Length=240
      Lyric=-
      NoteNum=72
      [#TRACKEND]
      """;

  static final String USTX =
      """
      name: Canção
      ustx_version: "0.6"
      expressions: {}
      tempos:
      - {position: 0, bpm: 120}
      - {position: 960, bpm: 60}
      tracks:
      - {track_name: Lead, phonemizer: OpenUtau.Plugin.Builtin.ArpasingPhonemizer}
      - {track_name: Low}
      voice_parts:
      - track_no: 0
        position: 480
        notes:
        - {position: 0, duration: 480, tone: 60, lyric: hello}
        - {position: 480, duration: 480, tone: 62, lyric: +}
        - {position: 960, duration: 480, tone: 64, lyric: +~}
      - track_no: 1
        notes:
        - {position: 0, duration: 480, tone: 48, lyric: no}
      wave_parts: []
      """;

  static final String ULTRASTAR =
      """
      #TITLE:Canção
      #LANGUAGE:Português
      #BPM:150,0
      #GAP:1000
      : 0 5 0 Co
      * 5 5 2 ra
      : 10 5 -1 ção
      - 16
      : 20 5 4 meu
      F 25 5 4  so
      : 30 5 5 ~l
      E
      """;

  static final String LRC =
      """
      [ti:Canção]
      [la:por]
      [00:05.00][00:01.00]<00:01.00>Meu <00:01.50>cora<00:01.80>ção
      [00:03.00]não sei
      """;

  static final String CHORDPRO =
      """
      {title: Canção}
      # a note to self
      {soc}
      Meu [C]cora[G7/B]ção
      {eoc}
      {comment: Devagar}
      {start_of_tab}
      e|--0--|
      {end_of_tab}
      {start_of_abc}
      K: G
      w: não sei por-
      GAB|
      w: que_* não
      {end_of_abc}
      {chorus}
      """;

  static final String XML =
      ScoreFiles.xml("Voz=[: C:co-:pa- D:-ra-:-i- E:-ção:-xão :]", "Piano=C D E");

  static final List<String> ALL = List.of(UST, USTX, ULTRASTAR, LRC, CHORDPRO, XML);

  private SampleSongs() {}
}
