package drave.planner.solver;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.linearsolver.MPSolver;
import drave.planner.model.Program;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BasisTest {
  private final Compact compact = new Compact();

  /**
   * Every column is as good as the others, so the solver has no reason to leave where it starts.
   */
  @ParameterizedTest
  @CsvSource({"0,1,AT_LOWER,5", "1,2,AT_UPPER,8", "2,0,AT_UPPER,8", "2,1,AT_LOWER,5"})
  void glopStartsFromTheBasisThatItIsGiven(int basic, int atUpper, Status side, double level) {
    row(5, 8).status = side;
    for (int i = 0; i < 3; i++) {
      column(i == atUpper ? 2 : Program.INFINITY, 1).status =
          i == basic ? Status.BASIC : i == atUpper ? Status.AT_UPPER : Status.AT_LOWER;
    }
    try (Glop glop = new Glop(compact, new Watch(Duration.ofMinutes(1)), Duration.ofMinutes(1))) {
      assertThat(glop.solve(false)).isEqualTo(MPSolver.ResultStatus.OPTIMAL);
    }
    assertThat(compact.columns.get(atUpper).quantity).isEqualTo(2);
    assertThat(compact.columns.get(basic).quantity).isEqualTo(level - 2);
  }

  @Test
  void aColumnThatAllButDependsOnOthersLeavesTheBasisWithOneRow() {
    for (int i = 0; i < 4; i++) {
      row(1, 1).status = Status.AT_LOWER;
    }
    List<Compact.Column> dependent =
        List.of(column(9, 1, 2, 0, 0), column(9, 0, 1, 3, 0), column(9, 1, 3, 3 + 1e-9, 0));
    Compact.Column needed = column(9, 1, 1, 1, 1);
    compact.columns.forEach(column -> column.status = Status.BASIC);
    Elimination.trim(compact);
    assertThat(dependent).filteredOn(column -> column.status == Status.BASIC).hasSize(2);
    assertThat(needed.status).isEqualTo(Status.BASIC);
    assertThat(compact.rows.subList(0, 3)).filteredOn(row -> row.status == Status.BASIC).hasSize(1);
    assertThat(compact.rows.get(3).status).isEqualTo(Status.AT_LOWER);
  }

  private Compact.Row row(double lower, double upper) {
    compact.rows.add(new Compact.Row(compact.rows.size(), lower, upper));
    return compact.rows.get(compact.rows.size() - 1);
  }

  private Compact.Column column(double upper, double... amounts) {
    int[] rows = IntStream.range(0, amounts.length).filter(row -> amounts[row] != 0).toArray();
    var terms =
        new Compact.Terms(0, rows, Arrays.stream(rows).mapToDouble(row -> amounts[row]).toArray());
    compact.columns.add(new Compact.Column(compact.columns.size(), terms, 0, upper));
    return compact.columns.get(compact.columns.size() - 1);
  }
}
