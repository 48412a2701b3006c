package sabia.host.setup;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A Pi's {@code cmdline.txt}, of which the firmware reads only the first line. */
record KernelLine(String text) {
  /** Without {@code recurse=0} the boot files would lie under the overlay, and so hold it on. */
  static final String PROTECTED = "tmpfs:recurse=0";

  private static final Pattern OVERLAY =
      Pattern.compile("^overlayroot=(\\S*) *| +overlayroot=(\\S*)");

  /** The value of {@code overlayroot}; empty if there is none. */
  String overlay() {
    Matcher found = OVERLAY.matcher(text);
    return found.find() ? found.group().strip().substring("overlayroot=".length()) : "";
  }

  KernelLine withOverlay(String value) {
    if (overlay().equals(value)) {
      return this;
    }
    String rest = OVERLAY.matcher(text).replaceAll("");
    return new KernelLine(value.isEmpty() ? rest : "overlayroot=" + value + " " + rest);
  }
}
