package p3d.timefold;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import p3d.draft.Placer;
import p3d.draft.Recipe;
import p3d.draft.Style;
import p3d.draft.Traits;
import p3d.model.grid.Assignment;
import p3d.model.grid.Grid;
import p3d.model.grid.Venture;

/**
 * Makes the move that changes the order of the projects, or one's preferences, and places all that
 * come after the change again. It costs time for each project, but sets the shape of the whole
 * plan, which small lifts cannot.
 */
final class Reorderer {
  /** Beyond this many projects, moving a single one changes too little to be worth a move. */
  private static final int MOST_TO_MOVE_SINGLY = 400;

  private final Grid grid;
  private final Board board;
  private final Placer placer;
  private final Traits traits;
  private Genes current;
  private List<Venture> placedOrder = List.of();

  /**
   * All that decides a placement.
   *
   * @param nudges by project, what is added to the recipe's key
   * @param whims by project, the seed of its own preferences, or 0 for the usual ones
   */
  @SuppressWarnings(
      "ArrayRecordComponent") // Genes are never compared, and are copied on each move.
  private record Genes(Recipe recipe, Style usual, double[] nudges, long[] whims) {}

  Reorderer(Round round, Board board) {
    this.board = board;
    grid = round.grid();
    placer = new Placer(grid, board.occupancy(), round.scarcity());
    traits = new Traits(grid, round.scarcity());
    int count = grid.ventures().size();
    current = new Genes(recipeFor(round.aim()), Style.USUAL, new double[count], new long[count]);
  }

  /** Returns the recipe that a round of reordering begins with. */
  static Recipe recipeFor(Aim aim) {
    return aim.kind() == Aim.Kind.HASTEN || aim.flowLeads() ? Recipe.HASTY : Recipe.BALANCED;
  }

  Reassign next(RandomGenerator random) {
    Genes genes = vary(random);
    List<Venture> order = traits.order(keys(genes));
    int same = 0;
    while (genes.usual().equals(current.usual())
        && same < placedOrder.size()
        && order.get(same).equals(placedOrder.get(same))
        && genes.whims()[order.get(same).index()] == current.whims()[order.get(same).index()]) {
      same++;
    }
    Lift lift = new Lift(board);
    order
        .subList(same, order.size())
        .forEach(venture -> lift.add(venture.index(), position -> true));
    for (int at = 0; at < lift.size(); at++) {
      Assignment blank = Assignment.leftOut(lift.get(at).venture());
      long seed = genes.whims()[blank.venture().index()];
      if (seed == 0) {
        lift.place(at, placer, Assignment.NOBODY, job -> genes.usual());
      } else {
        Whims whims = new Whims(grid, new SplittableRandom(seed), Whims.BOLD);
        lift.place(at, placer, whims.manager(blank), job -> whims.style(job, blank));
      }
    }
    return lift.finish(
        "reorder",
        () -> {
          current = genes;
          placedOrder = order;
        });
  }

  private Genes vary(RandomGenerator random) {
    int count = grid.ventures().size();
    if (count > MOST_TO_MOVE_SINGLY || random.nextInt(MOST_TO_MOVE_SINGLY) < count + 20) {
      Style usual =
          random.nextInt(10) == 0
              ? Style.of(Integer.MAX_VALUE, random.nextInt(4) > 0, random.nextBoolean())
              : current.usual();
      return new Genes(current.recipe().varied(random), usual, current.nudges(), current.whims());
    }
    Genes genes =
        new Genes(
            current.recipe(), current.usual(), current.nudges().clone(), current.whims().clone());
    double[] keys = keys(current);
    do {
      int project = random.nextInt(count);
      if (random.nextInt(3) == 0) {
        genes.whims()[project] = random.nextInt(4) == 0 ? 0 : random.nextLong();
      } else {
        double toward = keys[random.nextInt(count)] - keys[project];
        genes.nudges()[project] += toward * (random.nextBoolean() ? 1.001 : random.nextDouble());
      }
    } while (random.nextInt(3) == 0);
    return genes;
  }

  private double[] keys(Genes genes) {
    double[] keys = traits.keys(genes.recipe());
    Arrays.setAll(keys, project -> keys[project] + genes.nudges()[project]);
    return keys;
  }
}
