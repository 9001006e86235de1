package p3d.timefold;

/**
 * How long a round runs: a number of moves, which repeats exactly, or else a time.
 *
 * @param millis 0 when the moves count
 */
public record Allowance(long moves, long millis) {

  /** About what one core manages, to turn one measure into the other. */
  public static final int MOVES_A_SECOND = 15_000;

  public static Allowance ofMoves(long moves) {
    return new Allowance(Math.max(1, moves), 0);
  }

  public static Allowance ofSeconds(double seconds) {
    return new Allowance((long) (seconds * MOVES_A_SECOND), Math.max(1, (long) (1000 * seconds)));
  }
}
