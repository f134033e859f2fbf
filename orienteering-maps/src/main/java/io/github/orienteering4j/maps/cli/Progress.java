package io.github.orienteering4j.maps.cli;

import java.io.Console;
import java.io.PrintWriter;

/** A status line on a terminal, rewritten in place. Anywhere else it prints nothing. */
final class Progress implements AutoCloseable {
  private final PrintWriter err;
  private final boolean terminal;
  private int shown;

  Progress(PrintWriter err, boolean terminal) {
    this.err = err;
    this.terminal = terminal;
  }

  /** From JDK 22 on there may be a console even when output is redirected. */
  @SuppressWarnings("SystemConsoleNull")
  static boolean isTerminal() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  void show(String status) {
    if (terminal && shown + status.length() > 0) {
      err.print("\r" + " ".repeat(shown) + "\r" + status);
      err.flush();
      shown = status.length();
    }
  }

  void clear() {
    show("");
  }

  @Override
  public void close() {
    clear();
  }
}
