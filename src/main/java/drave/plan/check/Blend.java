package drave.plan.check;

/**
 * Tells whether some lots can be blended into a given mix, by least squares with a bound on each
 * lot's share (an active-set method). There are only a few lots, but they are often nearly or
 * wholly alike, so the free ones are orthogonalised instead of forming normal equations.
 */
final class Blend {
  private static final double NOISE = 1e-10;

  private final double[][] lots;
  private final double[] norms;

  Blend(double[][] lots) {
    this.lots = lots;
    norms = new double[lots.length];
    for (int lot = 0; lot < lots.length; lot++) {
      norms[lot] = Math.sqrt(dot(lots[lot], lots[lot]));
    }
  }

  /** Whether shares from 0 to {@code most} come within this distance of the mix. */
  boolean makes(double[] mix, double[] most, double tolerance) {
    double[] shares = new double[lots.length];
    boolean[] free = new boolean[lots.length];
    for (int round = 0; round < 10 * (lots.length + 1); round++) {
      double[] missing = missing(mix, shares);
      double distance = Math.sqrt(dot(missing, missing));
      if (distance <= tolerance) {
        return true;
      }
      int lot = mostUseful(missing, distance, shares, most, free);
      if (lot < 0) {
        return false;
      }
      free[lot] = true;
      boolean stopped = true;
      while (stopped) {
        stopped = advance(shares, bestMove(missing(mix, shares), free), most, free);
      }
    }
    return false;
  }

  /** The lot held at a bound that would close the distance fastest if let go, or -1. */
  private int mostUseful(
      double[] missing, double distance, double[] shares, double[] most, boolean[] free) {
    int best = -1;
    double steepest = NOISE * distance;
    for (int lot = 0; lot < lots.length; lot++) {
      if (!free[lot] && norms[lot] > 0 && most[lot] > 0) {
        double slope = dot(lots[lot], missing) / norms[lot] * (shares[lot] > 0 ? -1 : 1);
        if (slope > steepest) {
          steepest = slope;
          best = lot;
        }
      }
    }
    return best;
  }

  /** Makes the move as far as the bounds allow; true if one of them stopped it. */
  private static boolean advance(double[] shares, double[] move, double[] most, boolean[] free) {
    double reach = 1;
    int stopper = -1;
    for (int lot = 0; lot < shares.length; lot++) {
      double room = move[lot] < 0 ? shares[lot] : most[lot] - shares[lot];
      if (free[lot] && room < reach * Math.abs(move[lot])) {
        reach = Math.max(0, room) / Math.abs(move[lot]);
        stopper = lot;
      }
    }
    for (int lot = 0; lot < shares.length; lot++) {
      shares[lot] += reach * move[lot];
    }
    if (stopper >= 0) {
      shares[stopper] = move[stopper] < 0 ? 0 : most[stopper];
      free[stopper] = false;
    }
    return stopper >= 0;
  }

  /** The change in the free lots' shares that best makes up what is missing, bounds aside. */
  private double[] bestMove(double[] missing, boolean[] free) {
    int count = lots.length;
    double[][] directions = new double[count][];
    double[][] overlap = new double[count][count];
    double[] move = new double[count];
    for (int lot = 0; lot < count; lot++) {
      if (!free[lot]) {
        continue;
      }
      double[] direction = lots[lot].clone();
      for (int earlier = 0; earlier < lot; earlier++) {
        if (directions[earlier] != null) {
          overlap[earlier][lot] = removeAlong(direction, directions[earlier]);
        }
      }
      if (Math.sqrt(dot(direction, direction)) > NOISE * norms[lot]) {
        directions[lot] = direction;
        move[lot] = removeAlong(missing, direction);
      }
    }
    for (int lot = count - 1; lot >= 0; lot--) {
      for (int later = lot + 1; later < count; later++) {
        move[lot] -= overlap[lot][later] * move[later];
      }
    }
    return move;
  }

  private double[] missing(double[] mix, double[] shares) {
    double[] missing = mix.clone();
    for (int lot = 0; lot < lots.length; lot++) {
      subtract(missing, shares[lot], lots[lot]);
    }
    return missing;
  }

  /** Takes out of a vector its part along a direction, and gives how many times that it was. */
  private static double removeAlong(double[] vector, double[] direction) {
    double times = dot(vector, direction) / dot(direction, direction);
    subtract(vector, times, direction);
    return times;
  }

  private static void subtract(double[] from, double times, double[] vector) {
    for (int i = 0; i < from.length; i++) {
      from[i] -= times * vector[i];
    }
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
