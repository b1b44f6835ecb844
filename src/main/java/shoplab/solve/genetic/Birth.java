package shoplab.solve.genetic;

import java.util.List;

/** How one child came about: its parents, its genes after crossover, and after mutation. */
public final class Birth {
  private final Individual mother;
  private final Individual father;
  private final boolean crossed;
  private final int[] afterCrossover;
  private final int[] afterMutation;
  private final Individual child;

  Birth(
      Individual mother,
      Individual father,
      boolean crossed,
      int[] afterCrossover,
      int[] afterMutation,
      Individual child) {
    this.mother = mother;
    this.father = father;
    this.crossed = crossed;
    this.afterCrossover = afterCrossover;
    this.afterMutation = afterMutation;
    this.child = child;
  }

  /** Returns the parent whose genes it keeps in place. */
  public Individual mother() {
    return mother;
  }

  /** Returns the other parent. */
  public Individual father() {
    return father;
  }

  /** Returns whether the parents were crossed. If not, it began as a copy of the mother. */
  public boolean crossed() {
    return crossed;
  }

  /** Returns its genes after crossover, in words. */
  public List<String> afterCrossover() {
    return child.labels(afterCrossover);
  }

  /** Returns its genes after mutation, in words. */
  public List<String> afterMutation() {
    return child.labels(afterMutation);
  }

  /** Returns whether crossover left it the mother's gene at a place. */
  public boolean isFromMother(int place) {
    return afterCrossover[place] == mother.genes[place];
  }

  /** Returns whether mutation changed the gene at a place. */
  public boolean isMutated(int place) {
    return afterMutation[place] != afterCrossover[place];
  }

  /** Returns the child, after any local search. */
  public Individual child() {
    return child;
  }

  @Override
  public String toString() {
    return "mother " + mother + "\nfather " + father + "\nchild  " + child;
  }
}
