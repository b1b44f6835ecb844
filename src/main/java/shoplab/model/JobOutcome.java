package shoplab.model;

import java.util.OptionalDouble;

/**
 * How a job fares in a schedule. The last four are empty for a job with no due date.
 *
 * @param job the job
 * @param completion when its last operation ends
 * @param flowTime the completion less the release date
 * @param due its due date
 * @param lateness the completion less the due date
 * @param tardiness how late it is, or 0
 * @param earliness how early it is, or 0
 */
public record JobOutcome(
    Job job,
    double completion,
    double flowTime,
    OptionalDouble due,
    OptionalDouble lateness,
    OptionalDouble tardiness,
    OptionalDouble earliness) {}
