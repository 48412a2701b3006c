package sabia.sound.audio;

/** The cause of a failure to open a device that is there and free, but takes no format of ours. */
final class FormatRefusal extends Exception {
  FormatRefusal() {
    super(null, null, /* enableSuppression= */ false, /* writableStackTrace= */ false);
  }
}
