package sabia.web.access;

import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import java.util.ArrayList;
import java.util.List;

/** A QR code for a terminal. */
public final class QrCode {
  private static final int MARGIN = 4;
  private static final String BLOCKS = " ▄▀█";

  private QrCode() {}

  /** Lines of text, two modules high. The ink is the code's light, as on a dark terminal. */
  public static List<String> text(String url) {
    ByteMatrix code;
    try {
      code = Encoder.encode(url, ErrorCorrectionLevel.L).getMatrix();
    } catch (WriterException e) {
      throw new IllegalArgumentException("too long for a QR code", e);
    }
    List<String> lines = new ArrayList<>();
    for (int y = -MARGIN; y < code.getHeight() + MARGIN; y += 2) {
      StringBuilder line = new StringBuilder();
      for (int x = -MARGIN; x < code.getWidth() + MARGIN; x++) {
        line.append(BLOCKS.charAt(2 * light(code, x, y) + light(code, x, y + 1)));
      }
      lines.add(line.toString());
    }
    return lines;
  }

  private static int light(ByteMatrix code, int x, int y) {
    boolean inside = x >= 0 && y >= 0 && x < code.getWidth() && y < code.getHeight();
    return inside && code.get(x, y) == 1 ? 0 : 1;
  }
}
