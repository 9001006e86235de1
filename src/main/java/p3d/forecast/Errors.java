package p3d.forecast;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import p3d.model.Need;
import p3d.model.PastEstimate;

/**
 * How wrong an estimate may be, as the logarithm of actual over estimate. It is the sum of a part
 * for the firm, one for the project and one for the row.
 */
final class Errors {
  /** A normal variable lies beyond this one time in ten. */
  static final double TENTH = 1.2816;

  // Deviations, fitted to the CESAW work packages of Jones and Nichols, arXiv:2106.03679.
  private static final double FIRM = 0.05;
  private static final double PROJECT = 0.19;
  private static final double USUAL_DEVIATION = 0.68;

  // A row's own part is asymmetric Laplace: most estimates are close, and the misses are wide.
  // These are its scales.
  private static final double BELOW = 0.55;
  private static final double ABOVE = 0.30;

  // The deviations of the side that a row with only Low, or only High, leaves open.
  private static final double OPEN_BELOW = 0.66;
  private static final double OPEN_ABOVE = 0.49;

  /** The rows, and the projects, that the published record weighs as. */
  private static final double PUBLISHED_ROWS = 12;

  private static final double PUBLISHED_PROJECTS = 4;

  /** A role's own bias counts half at so many rows. */
  private static final double ROLE_ROWS = 20;

  /**
   * A row draws from this many of the record's that are nearest in size, or from a fifth of all.
   */
  private static final int ALIKE = 40;

  /** The correlation of a row that has Low or High with its project. */
  private static final double TOGETHER = 0.35;

  private final double[] sizes;
  private final double[] residuals;
  private final Map<String, Double> byRole = new HashMap<>();
  private final double projectDeviation;
  private final Map<Integer, Double> widths = new HashMap<>();

  /** One row's way to err. */
  interface Row {
    /** Draws the part that it shares with no other. */
    double own(SplittableRandom random);

    /** Takes standard normal variables for the project and the firm. */
    double whole(double own, double project, double firm);

    /** Returns how many times wider than the published record it errs, from 1 to 2. */
    default double width() {
      return 1;
    }
  }

  Errors(List<PastEstimate> record) {
    List<PastEstimate> rows =
        record.stream().sorted(Comparator.comparingDouble(PastEstimate::estimate)).toList();
    sizes = rows.stream().mapToDouble(PastEstimate::estimate).toArray();
    residuals =
        tamed(rows.stream().mapToDouble(row -> Math.log(row.actual() / row.estimate())).toArray());
    double mean = Arrays.stream(residuals).average().orElse(0);
    groups(rows, PastEstimate::role)
        .forEach(
            (role, own) -> {
              double bias =
                  role.isEmpty() ? 0 : (mean(own) - mean) * own.length / (own.length + ROLE_ROWS);
              byRole.put(role, bias);
              Arrays.stream(own).forEach(at -> residuals[at] -= bias);
            });
    List<int[]> projects =
        groups(rows, PastEstimate::project).values().stream()
            .filter(own -> own.length > 1)
            .toList();
    double within = projects.stream().mapToDouble(this::variance).average().orElse(0);
    double between =
        projects.stream()
            .mapToDouble(own -> Math.pow(mean(own) - mean, 2) - within / own.length)
            .sum();
    double variance =
        (Math.max(0, between) + PUBLISHED_PROJECTS * PROJECT * PROJECT)
            / (Math.max(0, projects.size() - 1) + PUBLISHED_PROJECTS);
    projectDeviation = Math.sqrt(variance);
    for (int[] own : projects) {
      double shared = (mean(own) - mean) * variance / (variance + within / own.length);
      Arrays.stream(own).forEach(at -> residuals[at] -= shared);
    }
  }

  /**
   * Draws in the values that lie far beyond the bulk, so that a few of them cannot swing the fit.
   */
  private static double[] tamed(double[] errors) {
    double[] sorted = Arrays.stream(errors).sorted().toArray();
    if (sorted.length == 0) {
      return errors;
    }
    double low = sorted[Math.min(sorted.length / 2, 1 + sorted.length / 8)];
    double high = sorted[Math.max(sorted.length / 2, sorted.length - 2 - sorted.length / 8)];

    double reach = Math.max(PROJECT, 0.75 * (high - low));
    return Arrays.stream(errors)
        .map(error -> Math.max(low - reach, Math.min(high + reach, error)))
        .toArray();
  }

  private static Map<String, int[]> groups(
      List<PastEstimate> rows, Function<PastEstimate, String> by) {
    return IntStream.range(0, rows.size())
        .boxed()
        .collect(
            Collectors.groupingBy(
                at -> by.apply(rows.get(at)).toLowerCase(Locale.ROOT),
                TreeMap::new,
                Collectors.collectingAndThen(
                    Collectors.toList(), some -> some.stream().mapToInt(at -> at).toArray())));
  }

  private double mean(int[] rows) {
    return Arrays.stream(rows).mapToDouble(at -> residuals[at]).average().orElse(0);
  }

  private double variance(int[] rows) {
    double mean = mean(rows);
    return Arrays.stream(rows).mapToDouble(at -> Math.pow(residuals[at] - mean, 2)).sum()
        / (rows.length - 1);
  }

  /** Returns how much the firm's own record counts against the published one, from 0 to 1. */
  double weight() {
    return sizes.length / (sizes.length + PUBLISHED_ROWS);
  }

  Row of(Need need) {
    return need.hours() > 0 && (need.low() != null || need.high() != null)
        ? stated(need)
        : recorded(need);
  }

  private static Row stated(Need need) {
    Double low = need.low();
    Double high = need.high();
    double below =
        low == null
            ? OPEN_BELOW
            : Math.log(need.hours() / Math.max(low, need.hours() / 100)) / TENTH;
    double above = high == null ? OPEN_ABOVE : Math.log(high / need.hours()) / TENTH;
    double alone = Math.sqrt(1 - TOGETHER * TOGETHER);
    return new Row() {
      @Override
      public double own(SplittableRandom random) {
        return alone * random.nextGaussian();
      }

      @Override
      public double whole(double own, double project, double firm) {
        return skewed(own + TOGETHER * project, below, above);
      }
    };
  }

  private Row recorded(Need need) {
    int count = Math.min(sizes.length, Math.max(ALIKE, sizes.length / 5));
    int smaller = rank(Math.nextDown(need.hours()));
    int first =
        Math.max(0, Math.min(sizes.length - count, (smaller + rank(need.hours()) - count) / 2));
    double bias = byRole.getOrDefault(need.role().toLowerCase(Locale.ROOT), 0.0);
    double weight = weight();
    double width =
        count < 2
            ? 1
            : widths.computeIfAbsent(
                first, from -> widthOf(IntStream.range(from, from + count).toArray()));
    return new Row() {
      @Override
      public double own(SplittableRandom random) {
        return random.nextDouble() < weight
            ? residuals[first + random.nextInt(count)] + bias
            : (random.nextBoolean() ? ABOVE : -BELOW) * random.nextExponential();
      }

      @Override
      public double whole(double own, double project, double firm) {
        return own + projectDeviation * project + FIRM * firm;
      }

      @Override
      public double width() {
        return width;
      }
    };
  }

  private double widthOf(int[] rows) {
    double deviation = Math.sqrt(variance(rows) + projectDeviation * projectDeviation);
    return 1 + weight() * Math.max(0, Math.min(1, deviation / USUAL_DEVIATION - 1));
  }

  /** Returns how many of the record's estimates are at most so large. */
  private int rank(double hours) {
    int low = 0;
    for (int high = sizes.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (sizes[middle] <= hours) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static double skewed(double normal, double below, double above) {
    return normal * (normal < 0 ? below : above);
  }
}
