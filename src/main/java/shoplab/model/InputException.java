package shoplab.model;

import org.jspecify.annotations.Nullable;

/** A mistake in what a user typed or gave. The message names the place and the value. */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Makes the error with its whole message. */
  public InputException(String message) {
    super(message);
  }

  /** Makes the error with its whole message and the failure behind it. */
  public InputException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  /** Returns the same error with a place, such as a file and line, in front. */
  public InputException at(String place) {
    return new InputException(place + ": " + getMessage(), getCause());
  }
}
