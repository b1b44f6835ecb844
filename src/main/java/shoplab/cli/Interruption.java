package shoplab.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Turns Ctrl-C, or a kill, into an interrupt of the thread that is solving, and keeps the JVM alive
 * until that thread has printed and written its result.
 */
final class Interruption implements AutoCloseable {
  private static final long PATIENCE_SECONDS = 10;

  private final Thread solving = Thread.currentThread();
  private final CountDownLatch searched = new CountDownLatch(1);
  private final CountDownLatch closed = new CountDownLatch(1);

  Interruption() {
    Runtime.getRuntime().addShutdownHook(new Thread(this::stop, "shoplab-interruption"));
  }

  /** From now on nothing interrupts the thread. */
  synchronized void searchEnded() {
    searched.countDown();
    Thread.interrupted();
  }

  private void stop() {
    synchronized (this) {
      if (searched.getCount() > 0) {
        solving.interrupt();
      }
    }
    try {
      if (searched.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        closed.await();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    searchEnded();
    closed.countDown();
  }
}
