package sabia.host.display;

/** A device on an I²C bus. */
interface I2cLink extends AutoCloseable {
  /** One transfer. It may block, and throws a {@link sabia.SabiaException} if nothing answers. */
  void write(byte[] bytes);

  @Override
  void close();
}
