package sabia.host.display;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import com.pi4j.io.i2c.I2C;
import com.pi4j.plugin.linuxfs.provider.i2c.LinuxFsI2CProvider;
import java.nio.file.Files;
import java.nio.file.Path;
import sabia.SabiaException;

/** The bus, through Pi4J's linuxfs provider. It is named, so no mock can take its place. */
record Pi4jI2cLink(Context context, I2C device) implements I2cLink {
  static I2cLink open(DisplayChoice choice) {
    Path bus = Path.of("/dev/i2c-" + choice.bus());
    if (!Files.exists(bus)) {
      throw new SabiaException(
          "There is no " + bus + " for the display: run 'sudo sabia setup', and reboot.");
    } else if (!Files.isWritable(bus)) {
      throw new SabiaException(bus + " is closed to this user: add the user to the i2c group.");
    }
    LinuxFsI2CProvider provider = LinuxFsI2CProvider.newInstance();
    Context context = Pi4J.newContextBuilder().disableShutdownHook().add(provider).build();
    try {
      return new Pi4jI2cLink(
          context,
          provider.create(
              I2C.newConfigBuilder(context)
                  .id("sabia-display")
                  .bus(choice.bus())
                  .device(choice.address())
                  .build()));
    } catch (RuntimeException | LinkageError e) {
      context.shutdown();
      throw new SabiaException(
          bus + " did not open (" + e + "): the display needs ARM, and a /tmp that can be written.",
          e);
    }
  }

  @Override
  public void write(byte[] bytes) {
    try {
      device.write(bytes, 0, bytes.length);
    } catch (RuntimeException e) {
      throw new SabiaException(
          "No display answers at 0x%X on I²C bus %d: check its wires, and display.address."
              .formatted(device.device(), device.bus()),
          e);
    }
  }

  @Override
  public void close() {
    context.shutdown();
  }
}
