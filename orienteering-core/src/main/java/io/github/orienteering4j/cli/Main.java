package io.github.orienteering4j.cli;

import io.github.orienteering4j.problem.Problem;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.math.BigInteger;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Prints the answer to a problem file. Avoids lambdas, which take a cold JVM 30 ms to link. */
public final class Main {
  private static final int BAD_INPUT = 2;
  private static final String USAGE =
      """
      Usage: java -jar orienteering-core.jar [FILE]

      Prints the least time for an orienteering problem, rounded up to a whole number.
      Reads standard input if FILE is missing or is -.

      The file holds: rows and columns; the number of controls; the start and each
      control as row and column from 0; the runnability matrix; the elevation matrix.

        -h, --help     show this text
        -V, --version  show the version

      Exit status: 0 for an answer; 2 for bad input, with one line on standard error.
      """;

  private Main() {}

  /**
   * Runs the command and exits.
   *
   * @param args at most one file or option
   */
  public static void main(String[] args) {
    // A command ends before it could earn back the warm-up of the vector kernel.
    System.getProperties().putIfAbsent("orienteering4j.kernel", "scalar");
    if (Runtime.getRuntime().availableProcessors() > 1) {
      new Thread(new WarmUp(), "warm-up").start();
    }
    System.exit(run(args, System.in, System.out, System.err));
  }

  static int run(String[] args, InputStream in, PrintStream out, PrintStream err) {
    for (String arg : args) {
      if (arg.equals("--help") || arg.equals("-h")) {
        out.print(USAGE);
        return 0;
      }
      if (arg.equals("--version") || arg.equals("-V")) {
        String version = Main.class.getPackage().getImplementationVersion();
        out.println("orienteering " + (version == null ? "(unpackaged)" : version));
        return 0;
      }
      if (arg.startsWith("-") && !arg.equals("-")) {
        return fail(err, "unknown option " + arg + "; try --help");
      }
    }
    if (args.length > 1) {
      return fail(err, "expected one file, but got " + args.length + "; try --help");
    }
    return answer(args.length == 0 ? "-" : args[0], in, out, err);
  }

  private static int answer(String file, InputStream in, PrintStream out, PrintStream err) {
    try {
      out.println(solve(file.equals("-") ? Problem.read(in) : read(file)));
      return out.checkError() ? fail(err, "cannot write to standard output") : 0;
    } catch (FileNotFoundException e) {
      return fail(err, "cannot read " + e.getMessage());
    } catch (IOException e) {
      return fail(err, (file.equals("-") ? "standard input" : file) + ": " + e.getMessage());
    } catch (OutOfMemoryError e) {
      long megabytes = 4 * (Runtime.getRuntime().maxMemory() >> 20);
      return fail(err, "the search does not fit the heap; run java with -Xmx" + megabytes + "m");
    }
  }

  /** A FileInputStream loads far fewer classes than a Path's channel. */
  private static Problem read(String file) throws IOException {
    try (InputStream in = new FileInputStream(file)) {
      return Problem.read(in);
    }
  }

  private static BigInteger solve(Problem problem) {
    ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    try {
      return problem.minimumTime(pool);
    } finally {
      pool.shutdownNow();
    }
  }

  private static int fail(PrintStream err, String message) {
    err.println("orienteering: " + message.replace('\n', ' ').replace('\r', ' '));
    return BAD_INPUT;
  }
}
