package sabia.host.stage;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sabia.backing.BackingStream;
import sabia.link.CommandSender;
import sabia.link.SharedMemory;
import sabia.link.SharedMemory.Word;
import sabia.link.SoundCommand;
import sabia.link.SoundCommand.BankFile;
import sabia.link.SoundCommand.StartPlaying;
import sabia.link.SoundCommand.UseBacking;
import sabia.link.SoundCommand.UseDevices;
import sabia.link.SoundCommand.UseRules;
import sabia.link.SoundCommand.UseVoices;

/**
 * What the sound process should have, and what it has been sent. A new sound process is sent
 * everything; one that a new host finds playing, nothing that would disturb it.
 */
@SuppressWarnings("ReferenceEquality") // Each wish is a new object.
final class SoundHandover {
  /**
   * What obeying allocates for each byte of a command, at most: when it is decoded, and when not.
   */
  private static final int COST_PER_BYTE = 16;

  private static final int COPYING_COST_PER_BYTE = 2;

  /** A bank's index takes at most this share of its file's size. */
  private static final int FILE_BYTES_PER_INDEX_BYTE = 3;

  /** Comparing records for the first time, and opening devices. */
  private static final int DEVICE_COST = 1 << 19;

  /** One of each kind of command. */
  private static final class Commands {
    @Nullable UseVoices voices;
    @Nullable UseRules rules;
    @Nullable UseDevices devices;
    @Nullable KeyedSongs songs;
    @Nullable StartPlaying start;
    @Nullable UseBacking backing;
  }

  private final SharedMemory memory;
  private final CommandSender sender;
  private final Commands wanted = new Commands();
  private Commands sent = new Commands();
  private Runnable beforeStart = () -> {};
  private int life;

  /** Whether this life was playing before this host came. */
  private boolean adopted;

  SoundHandover(SharedMemory memory) {
    this.memory = memory;
    sender = new CommandSender(memory.commands);
  }

  synchronized void want(UseVoices voices) {
    wanted.voices = voices;
  }

  synchronized void wantFirst(UseVoices voices) {
    wanted.voices = wanted.voices == null ? voices : wanted.voices;
  }

  synchronized void want(UseRules rules) {
    wanted.rules = rules;
  }

  synchronized void want(UseDevices devices) {
    wanted.devices = devices;
  }

  synchronized void want(KeyedSongs songs) {
    wanted.songs = songs;
  }

  synchronized void want(UseBacking backing) {
    wanted.backing = backing;
  }

  /** Once all else is wanted. {@code place} may {@link #send} what each start must come after. */
  synchronized void want(StartPlaying start, Runnable place) {
    wanted.start = start;
    beforeStart = place;
  }

  /** A command that is not sent again. */
  synchronized void send(SoundCommand command) {
    sender.send(command, COPYING_COST_PER_BYTE, 0);
  }

  /**
   * Sends what is missing, and returns whether all has been obeyed.
   *
   * @param songsNow whether changed songs go even while the sound process is short of room
   */
  synchronized boolean catchUp(boolean songsNow) {
    int now = memory.get(Word.LIFE);
    if (now == 0) {
      return false;
    }
    if (now != life) {
      life = now;
      adopted = memory.get(Word.PLAYING_LIFE) == now;
      sent = new Commands();
      sender.address(now);
    }
    if (adopted && wanted.start == null) {
      return true;
    }
    boolean idle = sender.pump();
    sendSettings();
    if (sent.start == null || songsNow || (idle && memory.get(Word.HAS_SPARE_ROOM) != 0)) {
      sendSongs();
    }
    StartPlaying start = wanted.start;
    if (start != null && sent.start == null) {
      sent.start = start;
      if (!adopted) {
        beforeStart.run();
        send(start);
      }
    }
    UseBacking backing = wanted.backing;
    if (backing != null && backing != sent.backing) {
      sent.backing = backing;
      sender.send(
          backing, COPYING_COST_PER_BYTE, backing.file() == null ? 0 : BackingStream.MEMORY_BYTES);
    }
    return sender.pump();
  }

  private void sendSettings() {
    UseVoices voices = wanted.voices;
    if (voices != null && voices != sent.voices) {
      List<BankFile> held = sent.voices == null ? voices.banks() : sent.voices.banks();
      long bytes = 0;
      // Nothing need wait for room before the start, and the first comparison is slow.
      for (int i = 0; sent.start != null && i < voices.banks().size(); i++) {
        BankFile bank = voices.banks().get(i);
        bytes += held.contains(bank) ? 0 : bank.path().toFile().length();
      }
      sender.send(voices, COST_PER_BYTE, bytes / FILE_BYTES_PER_INDEX_BYTE);
      sent.voices = voices;
    }
    UseRules rules = wanted.rules;
    if (rules != null && rules != sent.rules) {
      sender.send(rules, sent.rules == null ? COPYING_COST_PER_BYTE : COST_PER_BYTE, 0);
      sent.rules = rules;
    }
    UseDevices devices = wanted.devices;
    if (devices != null && devices != sent.devices) {
      if (!adopted || sent.devices != null) {
        sender.send(devices, COST_PER_BYTE, DEVICE_COST);
      }
      sent.devices = devices;
    }
  }

  private void sendSongs() {
    KeyedSongs songs = wanted.songs;
    KeyedSongs held = sent.songs;
    sent.songs = songs;
    if (songs == null || songs == held) {
      return;
    }
    int heldDigest = held == null ? memory.get(Word.SONGS) : held.command().digest();
    if (songs.command().digest() != heldDigest) {
      for (KeyedSongs.Keyed keyed : songs.all()) {
        if (held == null || held.song(keyed.add().key()) == null) {
          sender.send(keyed.add(), COST_PER_BYTE, 0);
        }
      }
      sender.send(songs.command(), COST_PER_BYTE, 0);
    }
  }
}
