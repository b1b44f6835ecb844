package shoplab.io.internal;

import java.nio.file.Path;
import java.util.Locale;
import shoplab.model.InputException;
import shoplab.model.internal.Words;

/** The end of a file's name, which chooses the format to write. */
public final class Extension {
  private Extension() {}

  /** In lower case and without the dot; empty if there is none. */
  public static String of(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** The name without its extension. */
  public static String stem(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot <= 0 ? name : name.substring(0, dot);
  }

  public static InputException unknown(Path file, String what, String choices) {
    return new InputException(
        "Cannot write "
            + what
            + " as "
            + Words.quote(String.valueOf(file.getFileName()))
            + ". End the name in "
            + choices
            + ".");
  }

  /** The refusal of a format that would lose something. */
  public static InputException cannotHold(Path file, String what, String choices) {
    return new InputException(
        "Cannot write "
            + file
            + ": a ."
            + of(file)
            + " file cannot hold "
            + what
            + ". Write "
            + choices
            + " instead.");
  }
}
