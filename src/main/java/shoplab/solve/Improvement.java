package shoplab.solve;

/**
 * A moment at which a solver found a better schedule.
 *
 * @param iteration how many iterations it had done
 * @param seconds how long it had run
 * @param value the new best value of the objective
 */
public record Improvement(long iteration, double seconds, double value) {}
