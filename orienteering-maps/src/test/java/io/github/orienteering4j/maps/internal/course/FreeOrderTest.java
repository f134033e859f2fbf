package io.github.orienteering4j.maps.internal.course;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.orienteering4j.maps.internal.geo.Xy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;

class FreeOrderTest {
  /** Each entry is a code, which is also its x, and after a colon perhaps a score. */
  private static FreeOrder course(IntPredicate isFree, String... entries) {
    List<CoursePoint> points = new ArrayList<>();
    for (String entry : entries) {
      String[] words = (entry + ":").split(":", -1);
      Xy at = new Xy(Double.parseDouble(words[0]), 0);
      points.add(CoursePoint.control(words[0], null, at, null).scoring(words[1]));
    }
    return FreeOrder.of(new CourseData("A", points, List.of(), List.of()), isFree);
  }

  @Test
  void aControlThatMustBeVisitedTwiceScoresOnce() {
    FreeOrder loop = course(i -> i == 2 || i == 3, "0", "1:10", "2:3", "3:4", "1:10", "9");
    assertThat(loop.stops())
        .extracting(FreeOrder.Stop::score)
        .containsExactly(0.0, 10.0, 3.0, 4.0, 0.0, 0.0);
  }

  @Test
  void theVisitThatCannotBeLeftOutGetsTheScore() {
    FreeOrder loop = course(i -> i < 3, "0", "1:10", "2:3", "1:10", "9");
    assertThat(loop.stops())
        .extracting(FreeOrder.Stop::score)
        .containsExactly(0.0, 0.0, 3.0, 10.0, 0.0);
  }

  @Test
  void passingTheStartAgainScoresNothing() {
    FreeOrder loops = course(i -> true, "0", "1:5", "0", "2:5", "0");
    assertThat(loops.stops())
        .extracting(FreeOrder.Stop::score)
        .containsExactly(0.0, 5.0, 0.0, 5.0, 0.0);
    assertThat(loops.warnings()).isEmpty();
  }
}
