package sabia.sound.audio;

/** Keeps time while there is no sound card, so that keys are taken and none piles up. */
public final class NoOutput implements Output {
  private final Shape shape;
  private final OutputPacer pacer;

  public NoOutput() {
    this(new Shape(48_000, 256, 512));
  }

  public NoOutput(Shape shape) {
    this.shape = shape;
    pacer = new OutputPacer(shape);
  }

  @Override
  public Shape shape() {
    return shape;
  }

  @Override
  public void start() {
    pacer.start();
  }

  @Override
  public long awaitRoom() {
    return pacer.await();
  }

  @Override
  public void write(float[] left, float[] right) {}

  @Override
  public long underruns() {
    return 0;
  }

  @Override
  public boolean isLost() {
    return false;
  }

  @Override
  public void close() {}
}
