package shoplab.course;

import java.util.List;

/** The exercises of notebooks 05 and 06. */
final class ExercisesOnSearch {
  private ExercisesOnSearch() {}

  static List<Exercise> all() {
    return List.of();
  }
}
