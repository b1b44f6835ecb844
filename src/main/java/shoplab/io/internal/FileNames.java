package shoplab.io.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import shoplab.model.InputException;
import shoplab.model.internal.Words;

/** Turns the name of a file or folder, as a user typed it, into a path. */
public final class FileNames {
  private FileNames() {}

  /** Returns the path, or says why the text cannot be one. */
  public static Path path(String text) {
    if (text.isBlank()) {
      throw new InputException("The name of the file or folder is empty.");
    }
    try {
      return Path.of(
          text.startsWith("~/") ? System.getProperty("user.home") + text.substring(1) : text);
    } catch (InvalidPathException e) {
      throw new InputException(
          Words.quote(text) + " cannot be the name of a file or folder: " + e.getReason() + ".", e);
    }
  }
}
