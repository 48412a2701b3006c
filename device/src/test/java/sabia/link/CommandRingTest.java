package sabia.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import sabia.perform.control.Action;
import sabia.perform.control.Binding;
import sabia.perform.control.PlayingRules;
import sabia.perform.voices.VoiceLineup;
import sabia.ring.RecordRing;
import sabia.sound.audio.Buffering;
import sabia.sound.gpio.Wiring;
import sabia.sound.keyboard.PortChoice;
import sabia.style.Style;
import sabia.style.StyleFile;

class CommandRingTest {
  private static final Style LEARNED = Style.learned("mine", StyleFile.bundled());
  private static final List<SoundCommand> SAMPLES =
      List.of(
          new SoundCommand.UseRules(
              PlayingRules.DEFAULT.toBuilder()
                  .volume(0.3)
                  .bindings(List.of(Binding.keys(21, 23, Action.PANIC)))
                  .build()),
          new SoundCommand.UseDevices(
              "file:canção.wav", Buffering.DEFAULT, PortChoice.DEFAULT.withFile(Path.of("a b"))),
          new SoundCommand.StartPlaying(Wiring.DEFAULT),
          new SoundCommand.StartPlaying(Wiring.NOTHING),
          new SoundCommand.UseVoices(
              List.of(new SoundCommand.BankFile(Path.of("/x"), 5)),
              VoiceLineup.EMPTY.slots(),
              true),
          new SoundCommand.UseSongs(List.of(new SoundCommand.SongKeys("Show", new long[] {-1})), 3),
          new SoundCommand.UseBacking(4, null, new long[] {-9, 9}),
          new SoundCommand.Say(new float[] {0.5f}, 0.25f, 2),
          new SoundCommand.GoTo(1, 2, 3));

  private final RecordRing ring =
      new RecordRing(ByteBuffer.allocate(RecordRing.HEADER_BYTES + (1 << 17)));
  private final List<SoundCommand> obeyed = new ArrayList<>();
  private final List<String> refused = new ArrayList<>();
  private int room = Integer.MAX_VALUE;
  private final CommandReceiver receiver =
      new CommandReceiver(ring, 2, cost -> cost <= room, obeyed::add, refused::add);

  @Test
  void everyKindOfValueArrivesAsItWasSent() {
    CommandSender sender = sender(2);
    SAMPLES.forEach(command -> sender.send(command, 1, 0));
    deliver(sender);
    assertThat(obeyed).usingRecursiveFieldByFieldElementComparator().isEqualTo(SAMPLES);
  }

  @Test
  void aLearnedStyleTravelsOnce() {
    CommandSender sender = sender(2);
    var rules = new SoundCommand.UseRules(PlayingRules.DEFAULT.toBuilder().style(LEARNED).build());
    sender.send(rules, 1, 0);
    deliver(sender);
    sender.send(rules, 1, 0);
    assertThat(ring.usedBytes()).isLessThan(2000);
    deliver(sender);
    assertThat(obeyed)
        .hasSize(2)
        .extracting(
            command -> StyleFile.text(((SoundCommand.UseRules) command).rules().style().model()))
        .containsOnly(StyleFile.text(LEARNED.model()));
  }

  @Test
  void halfACommandFromADeadHostAndAllForADeadSoundProcessAreDropped() {
    sender(1).send(new SoundCommand.ChooseSlot(1), 1, 0);
    // More than the ring holds, and this host never comes back for the rest.
    sender(2).send(new SoundCommand.AddSong(1, new byte[300_000]), 1, 0);
    CommandSender next = sender(2);
    next.send(new SoundCommand.AddSong(2, new byte[300_000]), 1, 0);
    deliver(next);
    assertThat(obeyed).singleElement().extracting("key").isEqualTo(2L);
    assertThat(refused).isEmpty();
  }

  @Test
  void aCommandWaitsForRoomAndKeepsItsTurn() {
    CommandSender sender = sender(2);
    room = 1000;
    sender.send(new SoundCommand.ChooseSlot(1), 1, 5000);
    sender.send(new SoundCommand.ChooseSlot(2), 1, 0);
    assertThat(receiver.takeNext()).isFalse();
    room = 6000;
    deliver(sender);
    assertThat(obeyed).extracting("slot").containsExactly(1, 2);
  }

  @Test
  void damagedBytesAreRefusedOrMakeAValidCommandAndNothingWorse() {
    Random random = new Random(13);
    int refusals = 0;
    for (int turn = 0; turn < 3000; turn++) {
      byte[] bytes = RecordEncoder.encode(SoundCommand.class, SAMPLES.get(turn % SAMPLES.size()));
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      try {
        var command = new RecordDecoder().decode(SoundCommand.class, ByteBuffer.wrap(bytes));
        if (command instanceof SoundCommand.UseRules use) {
          assertThat(use.rules().volume()).isBetween(0.0, 2.0);
        }
      } catch (IOException e) {
        refusals++;
      }
    }
    assertThat(refusals).isBetween(500, 2900);
  }

  private CommandSender sender(int life) {
    CommandSender sender = new CommandSender(ring);
    sender.address(life);
    return sender;
  }

  private void deliver(CommandSender sender) {
    while (!sender.pump()) {
      assertThat(receiver.takeNext()).isTrue();
    }
  }
}
