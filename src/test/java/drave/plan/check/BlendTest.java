package drave.plan.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class BlendTest {
  @Test
  void findsEveryTrueBlendEvenOfLotsThatAreAlike() {
    Random random = new Random(7);
    for (int trial = 0; trial < 5000; trial++) {
      int products = 1 + random.nextInt(6);
      double[][] lots = new double[1 + random.nextInt(5)][products];
      double likeness = Math.pow(10, -random.nextInt(12));
      double[] usual = random.doubles(products, 0, 20_000).toArray();
      double[] most = random.doubles(lots.length).toArray();
      double[] mix = new double[products];
      double[] everything = new double[products];
      for (int lot = 0; lot < lots.length; lot++) {
        double share = most[lot] * Math.max(0, Math.min(1, 2 * random.nextDouble() - 0.5));
        for (int i = 0; i < products; i++) {
          lots[lot][i] = usual[i] * (1 - likeness * random.nextDouble());
          mix[i] += share * lots[lot][i];
          everything[i] += most[lot] * lots[lot][i];
        }
      }
      Blend blend = new Blend(lots);
      assertThat(blend.makes(mix, most, 0.05)).as("trial %d", trial).isTrue();
      everything[0] += 1;
      assertThat(blend.makes(everything, most, 0.05)).as("trial %d", trial).isFalse();
    }
  }
}
