package shoplab.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** Reads the whole of a stream or a bundled file as UTF-8 text. */
public final class Utf8 {
  private Utf8() {}

  /** Reads a stream to its end, and closes it. */
  public static String of(InputStream stream) {
    try (stream) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads a file that the build has put on the class path. */
  public static String resource(String path) {
    InputStream stream = Utf8.class.getResourceAsStream(path);
    if (stream == null) {
      throw new IllegalStateException(path + " is not on the class path. Build ShopLab again.");
    }
    return of(stream);
  }
}
