package sabia.web.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import java.util.List;
import org.junit.jupiter.api.Test;

class QrCodeTest {
  @Test
  void aCameraReadsTheAddressOffADarkTerminal() throws Exception {
    String address = PageAddresses.of(8080).get(0);
    List<String> lines = QrCode.text(address);
    int width = 8 * lines.get(0).length();
    int height = 16 * lines.size();
    int[] pixels = new int[width * height];
    for (int i = 0; i < pixels.length; i++) {
      int y = i / width;
      char cell = lines.get(y / 16).charAt(i % width / 8);
      pixels[i] = cell == '█' || cell == (y % 16 < 8 ? '▀' : '▄') ? 0xFFFFFF : 0;
    }
    var picture = new HybridBinarizer(new RGBLuminanceSource(width, height, pixels));
    assertThat(new QRCodeReader().decode(new BinaryBitmap(picture)).getText()).isEqualTo(address);
  }
}
