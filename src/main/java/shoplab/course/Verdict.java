package shoplab.course;

/**
 * What an exercise says of an answer.
 *
 * @param isRight whether the answer is right
 * @param reason why it is right, or what is wrong with it
 */
public record Verdict(boolean isRight, String reason) {
  static Verdict right(String reason) {
    return new Verdict(true, reason);
  }

  static Verdict wrong(String reason) {
    return new Verdict(false, reason);
  }

  @Override
  public String toString() {
    return (isRight ? "Right. " : "Not yet. ") + reason;
  }
}
