package sabia.song.assemble;

import static sabia.song.draft.SongInput.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sabia.midi.Midi;
import sabia.midi.Score;
import sabia.song.MelodyNote;
import sabia.song.draft.DraftNote;
import sabia.song.draft.DraftTrack;
import sabia.song.draft.MelodyFinder;
import sabia.song.draft.SongDraft;
import sabia.song.draft.SongInput;
import sabia.song.draft.Underlay;

/** Who sings in a file that has notes, the lead first, and which tracks are left to instruments. */
public record PartSelection(List<DraftTrack> singers, List<DraftTrack> players) {
  private static final int MAX_SINGERS = 32;
  private static final Pattern CHOIR =
      Pattern.compile(
          "(?iu)((mezzo[- ]?)?sopran[oi]?|mezzo|(contr)?alt[oi]?|tenor[ei]?|bar[ií]ton[eo]?"
              + "|bass[eoi]?|baixo)s?\\.?( ?(\\d|I{1,3}))?");

  /** The file's own words, led by the track that the user names, if any. */
  public static PartSelection of(SongInput input, SongDraft draft, @Nullable String track) {
    List<DraftTrack> tracks = new ArrayList<>(draft.tracks);
    DraftTrack named = track == null ? null : MelodyFinder.named(input, tracks, track);
    int at = named == null ? -1 : tracks.indexOf(named);
    if (!draft.looseWords.isEmpty()) {
      DraftTrack tune = named == null ? MelodyFinder.byWords(tracks, draft.looseWords) : named;
      tracks.set(
          tracks.indexOf(tune), tune.singing(Underlay.of(draft.looseWords, tune.tune(), draft)));
    }
    long most = tracks.stream().mapToLong(DraftTrack::syllables).max().orElse(0);
    if (most == 0) {
      throw input.fault(
          "has notes but no words; add a lyric to it, or give it as the melody of a lyric file.");
    }
    DraftTrack first =
        tracks.stream()
            .filter(draftTrack -> 2 * draftTrack.syllables() >= most)
            .findFirst()
            .orElseThrow();
    at = at < 0 ? tracks.indexOf(first) : at;
    List<DraftTrack> singers = new ArrayList<>();
    List<DraftTrack> players = new ArrayList<>();
    for (int i = 0; i < tracks.size(); i++) {
      DraftTrack draftTrack = tracks.get(i);
      if (draftTrack.syllables() == 0 && (i == at || (isChoir(first) && isChoir(draftTrack)))) {
        draftTrack = draftTrack.singing(BorrowedWords.under(first.cues(), draftTrack.tune()));
      }
      if (draftTrack.syllables() > 0) {
        singers.add(i == at ? 0 : singers.size(), draftTrack);
      } else if (i == at) {
        throw input.fault(
            "has no words near the notes of " + quote(draftTrack.name()) + "; name another track.");
      } else {
        players.add(draftTrack);
      }
    }
    if (singers.size() > MAX_SINGERS) {
      throw input.fault("has over " + MAX_SINGERS + " sung parts; export fewer.");
    }
    return new PartSelection(singers, players);
  }

  /** The lead alone sings. */
  public PartSelection solo() {
    List<DraftTrack> others =
        Stream.concat(singers.stream().skip(1), players.stream())
            .map(draftTrack -> draftTrack.singing(List.of()))
            .toList();
    return new PartSelection(singers.subList(0, 1), others);
  }

  /** Every note that nobody sings, so also the interludes and lower notes of a singer's track. */
  public Score backing(SongDraft draft) {
    List<Score.Event> offs = new ArrayList<>();
    List<Score.Event> ons = new ArrayList<>();
    for (DraftTrack draftTrack : Stream.concat(singers.stream(), players.stream()).toList()) {
      Set<MelodyNote> sung =
          draftTrack.cues().stream().map(DraftNote::note).collect(Collectors.toSet());
      for (MelodyNote note : draftTrack.notes()) {
        if (!sung.contains(note)) {
          int on =
              Midi.pack(
                  Midi.NOTE_ON | draftTrack.channel(), note.key(), Math.max(1, note.velocity()));
          int off = Midi.pack(Midi.NOTE_OFF | draftTrack.channel(), note.key(), 0);
          ons.add(new Score.Event(note.startSeconds(), on));
          offs.add(new Score.Event(Math.max(note.endSeconds(), note.startSeconds() + 0.001), off));
        }
      }
    }
    // At one instant notes end, then controls change, then notes start.
    List<Score.Event> events =
        ons.isEmpty() ? ons : Stream.of(offs, draft.controls, ons).flatMap(List::stream).toList();
    return new Score(events, draft.seconds).untangled();
  }

  private static boolean isChoir(DraftTrack draftTrack) {
    return CHOIR.matcher(draftTrack.name()).matches();
  }
}
