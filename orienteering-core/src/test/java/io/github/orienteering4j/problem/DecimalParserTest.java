package io.github.orienteering4j.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class DecimalParserTest {
  @Test
  void roundsAsTheJdkDoes() {
    SplittableRandom random = new SplittableRandom(1);
    DecimalParser parser = new DecimalParser();
    for (int i = 0; i < 200_000; i++) {
      StringBuilder text = new StringBuilder();
      random.ints(random.nextInt(1, 22), 0, 10).forEach(text::append);
      text.insert(random.nextInt(text.length() + 1), '.').insert(0, i % 3 == 0 ? "-" : "");
      text.append(i % 4 == 0 ? "E" + random.nextInt(-40, 40) : "");
      byte[] bytes = (text + "\n").getBytes(StandardCharsets.US_ASCII);
      assertThat(parser.parse(bytes, 0, false)).isEqualTo(text.length());
      assertThat(parser.value).isEqualTo(Double.parseDouble(text.toString()));
    }
  }
}
