package shoplab.model;

/**
 * A machine, which does one operation at a time.
 *
 * @param index its place in {@link Shop#machines()}, from 0
 * @param name the user's name for it
 */
public record Machine(int index, String name) {
  @Override
  public String toString() {
    return name;
  }
}
