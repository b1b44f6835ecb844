package shoplab.io;

import java.util.List;
import java.util.regex.Pattern;
import shoplab.model.InputException;

/**
 * The cleaned cells of a row, or the words of a line.
 *
 * @param number its line or row in the file, from 1
 */
record Row(int number, List<String> cells) {
  private static final Pattern WORD = Pattern.compile("\\S+");

  static Row words(int number, String line) {
    return new Row(number, WORD.matcher(line).results().map(word -> word.group()).toList());
  }

  int size() {
    return cells.size();
  }

  String get(int index) {
    return index < cells.size() ? cells.get(index) : "";
  }

  boolean isNumbers() {
    return !cells.isEmpty() && cells.stream().allMatch(Numbers::isNumber);
  }

  String text() {
    return String.join(" ", cells);
  }

  InputException error(String problem) {
    return new InputException(problem).at("line " + number);
  }
}
