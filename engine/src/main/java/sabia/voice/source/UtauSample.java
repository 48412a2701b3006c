package sabia.voice.source;

/**
 * An entry of an UTAU bank, with the file that it was found in.
 *
 * @param folder of its {@code oto.ini}, from the top of the import; empty or ending in a slash
 */
record UtauSample(OtoEntry oto, String file, String folder, UtauAlias alias) {
  /** The same for the samples that were recorded together. */
  String set() {
    return folder + "\n" + alias.pitchMark() + "\n" + alias.colour();
  }

  String folderName() {
    return folder.replaceAll("/$", "").replaceAll("^.*/", "");
  }

  /** With its alias read as this text, in this colour. */
  UtauSample as(String text, String colour) {
    return new UtauSample(oto, file, folder, new UtauAlias(text, alias.pitchMark(), colour));
  }
}
