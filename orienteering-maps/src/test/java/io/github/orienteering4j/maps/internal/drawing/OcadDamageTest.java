package io.github.orienteering4j.maps.internal.drawing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.orienteering4j.maps.internal.text.BadInput;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OcadDamageTest {
  private static final int OBJECT_INDEX_AT = 12;
  private static final int TRIALS = 400;
  private static final int[] EXTREMES = {
    0, 1, -1, 0x7FFF, 0xFFFF, 0x1000_0000, Integer.MAX_VALUE, Integer.MIN_VALUE
  };

  @TempDir Path folder;

  private static ByteBuffer meadow(int version) {
    return ByteBuffer.wrap(OcadSketch.meadow(version).bytes()).order(ByteOrder.LITTLE_ENDIAN);
  }

  private void assertRefused(byte[] bytes, String message) throws IOException {
    Path file = Files.write(folder.resolve("damaged.ocd"), bytes);
    assertThatThrownBy(() -> Drawing.read(file))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 9, 10, 11, 12, 2018})
  void aFileThatIsCutShortIsNeverAMap(int version) throws IOException {
    byte[] whole = meadow(version).array();
    SplittableRandom random = new SplittableRandom(version);
    for (int i = 1; i <= 60; i++) {
      assertRefused(Arrays.copyOf(whole, i), "cut short");
      assertRefused(Arrays.copyOf(whole, whole.length - i), "cut short");
      assertRefused(Arrays.copyOf(whole, random.nextInt(1, whole.length)), "cut short");
    }
  }

  @Test
  void anIndexThatLeadsToItselfIsRefused() throws IOException {
    ByteBuffer file = meadow(11);
    int index = file.getInt(OBJECT_INDEX_AT);
    assertRefused(file.putInt(index, index).array(), "runs in a circle");
  }

  @Test
  void aCountPastTheEndIsRefused() throws IOException {
    ByteBuffer file = meadow(12);
    int entry = file.getInt(OBJECT_INDEX_AT) + 4;
    file.putInt(file.getInt(entry + 16) + 44, Integer.MAX_VALUE);
    assertRefused(file.array(), "no room for them");
    assertRefused(file.putInt(entry + 20, Integer.MAX_VALUE).array(), "does not lie within");
  }

  @Test
  void oneObjectCannotBeListedUntilItFillsTheMemory() throws IOException {
    ByteBuffer file = meadow(12);
    int entry = file.getInt(OBJECT_INDEX_AT) + 4;
    for (int i = 1; i < 256; i++) {
      file.put(entry + 40 * i, file, entry, 40);
    }
    assertRefused(file.array(), "more than a file of its size");
  }

  @Test
  void aFilePastTheLimitIsRefused() throws IOException {
    Path file = Files.write(folder.resolve("large.ocd"), meadow(12).array());
    try (SeekableByteChannel channel = Files.newByteChannel(file, StandardOpenOption.WRITE)) {
      channel.position(128 << 20).write(ByteBuffer.allocate(1));
    }
    assertThatThrownBy(() -> Drawing.read(file)).hasMessageContaining("limit of 128 MB");
  }

  /** The format has no checksum, so a changed coordinate or name still makes a map. */
  @Test
  void randomDamageGivesAMapOrOneLineInASmallHeap() throws IOException, InterruptedException {
    String classPath =
        System.getProperty("java.class.path")
            + File.pathSeparator
            + System.getProperty("jdk.module.path", "");
    Path outcomes = folder.resolve("outcomes.txt");
    Path errors = folder.resolve("errors.txt");
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-cp",
                classPath,
                Trials.class.getName(),
                folder.toString())
            .redirectOutput(outcomes.toFile())
            .redirectError(errors.toFile())
            .start();
    assertThat(child.waitFor()).as(Files.readString(errors, ISO_8859_1)).isZero();
    List<String> lines = Files.readAllLines(outcomes, ISO_8859_1);
    assertThat(lines)
        .hasSize(6 * TRIALS)
        .allMatch(line -> line.matches("read|refused: [^\\n]{10,300}"));
    assertThat(lines).filteredOn(line -> line.startsWith("refused")).hasSizeGreaterThan(TRIALS);
  }

  /** Prints one outcome for each damaged file. Any failure but a refusal ends it. */
  static final class Trials {
    private Trials() {}

    public static void main(String[] arguments) throws IOException {
      Path file = Path.of(arguments[0], "damaged.ocd");
      for (int version : new int[] {8, 9, 10, 11, 12, 2018}) {
        byte[] whole = meadow(version).array();
        // Most of a small file is empty index, where damage would show little.
        int[] inUse = IntStream.range(0, whole.length).filter(at -> whole[at] != 0).toArray();
        SplittableRandom random = new SplittableRandom(version);
        for (int trial = 0; trial < TRIALS; trial++) {
          ByteBuffer bytes = ByteBuffer.wrap(whole.clone()).order(ByteOrder.LITTLE_ENDIAN);
          for (int left = random.nextInt(1, 4); left > 0; left--) {
            int near = inUse[random.nextInt(inUse.length)] + random.nextInt(-4, 5);
            int value =
                random.nextBoolean() ? random.nextInt() : EXTREMES[random.nextInt(EXTREMES.length)];
            bytes.putInt(Math.max(0, Math.min(whole.length - Integer.BYTES, near)), value);
          }
          System.out.println(outcome(Files.write(file, bytes.array())));
        }
      }
    }

    private static String outcome(Path file) throws IOException {
      try {
        for (Feature feature : Drawing.read(file).features()) {
          feature.symbol().parts().forEach(part -> part.ink().apply(feature).getBounds2D());
        }
        return "read";
      } catch (BadInput e) {
        return "refused: " + e.getMessage();
      }
    }
  }
}
