package sabia.voice.record;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sabia.SabiaException;
import sabia.language.Languages;
import sabia.voice.VoiceInfo;

/**
 * Who sings, what they agreed to, and their script. It is stored whole and never changed, so a
 * recording can be resumed under a release that would choose another script.
 *
 * @param consent the sentence that the singer agreed to, in their own language
 * @param date of that, as 2026-12-31
 */
public record RecordingPlan(
    String singer, String consent, String date, String language, List<Prompt> prompts) {
  static final int MAX_BYTES = 256 << 10;

  private static final int FORMAT = 1;
  private static final int MAX_PROMPTS = 999;
  private static final Pattern PROMPT =
      Pattern.compile("(1[01]\\d|[1-9]\\d) ([1-9]\\d?) (\\S.{0,200})");

  /** Refuses what could not be stored on a line. */
  public RecordingPlan {
    if (!singer.matches("(?=.*\\S)[^\\p{Cc}\\p{Zl}\\p{Zp}]{1,100}")) {
      throw new SabiaException("Give the singer's name, in 1 to 100 characters.");
    } else if (!consent.matches("(?=.*\\S)[^\\p{Cc}\\p{Zl}\\p{Zp}]{1,500}")
        || !date.matches("\\d{4}-\\d\\d-\\d\\d")) {
      throw new SabiaException("A voice is recorded only with the singer's consent, and its date.");
    }
    prompts = List.copyOf(prompts);
  }

  /** Whether a voice carries this singer's name and consent. */
  public boolean isOf(VoiceInfo voice) {
    return voice.credit().equals(singer) && voice.licence().equals(licence());
  }

  private String licence() {
    return date + ": " + consent;
  }

  String text() {
    StringBuilder text = new StringBuilder("format=" + FORMAT + "\n");
    text.append("language=" + language + "\nsinger=" + singer + "\n");
    text.append("consent=" + consent + "\ndate=" + date + "\n");
    text.append("credit=" + singer + "\nlicence=" + licence() + "\n");
    for (Prompt prompt : prompts) {
      text.append(
          "prompt=" + prompt.key() + " " + prompt.syllables() + " " + prompt.words() + "\n");
    }
    return text.toString();
  }

  static RecordingPlan parse(String file, String text) {
    Map<String, String> values = new HashMap<>();
    List<Prompt> prompts = new ArrayList<>();
    boolean whole = true;
    for (String line : text.lines().filter(each -> !each.isBlank()).toList()) {
      String[] sides = line.split("=", 2);
      String value = sides[sides.length - 1].strip();
      Matcher prompt = PROMPT.matcher(value);
      if (!sides[0].strip().equals("prompt")) {
        values.put(sides[0].strip(), value);
      } else if (prompt.matches()) {
        prompts.add(
            new Prompt(
                prompt.group(3),
                Integer.parseInt(prompt.group(2)),
                Integer.parseInt(prompt.group(1))));
      } else {
        whole = false;
      }
    }
    String format = values.getOrDefault("format", "");
    if (format.matches("\\d{1,9}") && Integer.parseInt(format) > FORMAT) {
      throw new SabiaException(file + " was made by a newer Sabiá; update Sabiá.");
    }
    String language = values.getOrDefault("language", "");
    if (!whole
        || !format.equals(Integer.toString(FORMAT))
        || !values.keySet().containsAll(List.of("singer", "consent", "date"))
        || !Languages.isTag(language)
        || prompts.isEmpty()
        || prompts.size() > MAX_PROMPTS) {
      throw new SabiaException(file + " is damaged; restore it from a backup.");
    }
    return new RecordingPlan(
        values.getOrDefault("singer", ""),
        values.getOrDefault("consent", ""),
        values.getOrDefault("date", ""),
        language,
        prompts);
  }
}
