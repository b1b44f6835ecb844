package shoplab.course;

import java.util.List;

/** The exercises of notebooks 09 and 10. */
final class ExercisesOnStudies {
  private ExercisesOnStudies() {}

  static List<Exercise> all() {
    return List.of();
  }
}
