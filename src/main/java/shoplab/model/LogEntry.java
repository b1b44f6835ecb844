package shoplab.model;

import java.util.Optional;

/**
 * One line of {@link Schedule#machineLog()}.
 *
 * @param machine the machine
 * @param job the job that it works on
 * @param operation the operation's number in the job, from 1
 * @param arrival when the job became ready for it
 * @param waiting how long the job then waited
 * @param start when the work started
 * @param time how long it took
 * @param machineIdle how long the machine had stood idle before it
 * @param finish when the work ended
 * @param nextMachine where the job went next; empty after its last operation
 */
public record LogEntry(
    Machine machine,
    Job job,
    int operation,
    double arrival,
    double waiting,
    double start,
    double time,
    double machineIdle,
    double finish,
    Optional<Machine> nextMachine) {}
