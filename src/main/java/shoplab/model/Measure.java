package shoplab.model;

/**
 * One line of {@link Schedule#criteria()}.
 *
 * @param criterion what is measured
 * @param value its value
 */
public record Measure(String criterion, double value) {}
