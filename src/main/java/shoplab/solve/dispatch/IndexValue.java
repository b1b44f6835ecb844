package shoplab.solve.dispatch;

import shoplab.model.Operation;

/**
 * An operation's index value, the priority of IBH and HybH.
 *
 * @param operation the operation
 * @param time its time
 * @param remainingWork the work that its job has left, this operation included
 * @param indexValue the first over the second, or 1 if no work is left
 */
public record IndexValue(
    Operation operation, double time, double remainingWork, double indexValue) {}
