package sabia.voice.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sabia.files.TextDecoder;

/**
 * Reads the text of an UTAU bank, which is in the code page of its maker's Windows.
 *
 * @param usual the code page of the files that are not Unicode and do not name their own
 */
record UtauText(Charset usual) {
  /** A tie goes to the earlier. */
  private static final List<Charset> CODE_PAGES =
      charsets("windows-31j", "GB18030", "windows-1252", "x-windows-949", "Big5");

  /** What the names in a zip are also written in, or taken for. */
  private static final List<Charset> NAME_PAGES =
      Stream.concat(CODE_PAGES.stream(), charsets("UTF-8", "IBM850", "IBM437").stream()).toList();

  private static final Pattern DECLARED = Pattern.compile("(?im)^#Charset:\\h*(\\S+)");
  private static final int SAMPLE_BYTES = 64 << 10;

  /** Takes the encoding that the bank declares, or else the likeliest for its oto.ini files. */
  static UtauText of(String declared, List<byte[]> otos) {
    List<byte[]> samples = otos.stream().filter(oto -> !isUtf8(oto)).limit(8).toList();
    Charset best = CODE_PAGES.get(0);
    long bestScore = Long.MIN_VALUE;
    for (Charset page : CODE_PAGES) {
      long score = samples.stream().mapToLong(oto -> likelihood(oto, page)).sum();
      if (score > bestScore) {
        best = page;
        bestScore = score;
      }
    }
    return new UtauText(codePage(declared).orElse(best));
  }

  /** Unicode if it is valid as such, else what a Charset line says, else the usual code page. */
  String decode(byte[] content) {
    String text = new String(content, UTF_8);
    if (text.indexOf(0) >= 0) {
      text = TextDecoder.decode(content).orElse("");
    } else if (!isUtf8(content)) {
      Charset charset = usual;
      for (Matcher declared = DECLARED.matcher(text); declared.find(); ) {
        charset = codePage(declared.group(1)).orElse(charset);
      }
      text = new String(content, charset);
    }
    return Normalizer.normalize(text.replace("\ufeff", ""), Normalizer.Form.NFC);
  }

  /** A file's name, and then what unzipping it under a wrong code page makes of it. */
  static Stream<String> spellings(String name) {
    if (name.chars().allMatch(c -> c < 0x80)) {
      return Stream.of(name);
    }
    return Stream.concat(
        Stream.of(name),
        NAME_PAGES.stream()
            .filter(written -> written.newEncoder().canEncode(name))
            .map(name::getBytes)
            .flatMap(bytes -> NAME_PAGES.stream().map(read -> new String(bytes, read))));
  }

  /** Editors write UTF-8 or Shift-JIS there whatever the file is in, so those say nothing. */
  private static Optional<Charset> codePage(String name) {
    if (!name.matches("(?i)(?!utf|shift)[a-z0-9][\\w-]*") || !Charset.isSupported(name)) {
      return Optional.empty();
    }
    // Windows means the larger set by the name of the smaller.
    return Optional.of(Charset.forName(name.matches("(?i)gb.*") ? "GB18030" : name));
  }

  /** Aliases are kana or letters. A wrong code page gives signs, half-width kana or nothing. */
  private static long likelihood(byte[] content, Charset page) {
    return new String(content, 0, Math.min(content.length, SAMPLE_BYTES), page)
        .chars()
        .filter(c -> c >= 0x80)
        .mapToLong(
            c -> {
              if (c >= 'ぁ' && c <= 'ー') {
                return 3;
              } else if (c >= 'À' && c <= 'ü' && Character.isLetter(c)) {
                return "àáâãçéêíñóôõúü".indexOf(c) >= 0 ? 1 : 0;
              }
              return Character.isIdeographic(c) || (c >= '가' && c <= '힣') ? 0 : -3;
            })
        .sum();
  }

  private static boolean isUtf8(byte[] content) {
    return !new String(content, UTF_8).contains("\ufffd");
  }

  private static List<Charset> charsets(String... names) {
    return Stream.of(names).filter(Charset::isSupported).map(Charset::forName).toList();
  }
}
