package shoplab.view;

/** Registers the views of the workbench, the methods' traces and the course. */
final class MethodViews {
  private MethodViews() {}

  static void register(Registry registry) {
    AttemptViews.register(registry);
    TraceViews.register(registry);
    GeneticViews.register(registry);
    SimulationViews.register(registry);
    CourseViews.register(registry);
  }
}
