package io.github.orienteering4j.maps.internal.text;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

/**
 * Writes files beside their targets, and moves them into place only when all are complete. If that
 * fails, or the program is ended first, every target stays as it was.
 */
public final class WholeFiles implements AutoCloseable {
  private final Map<Path, Path> draftsByTarget = new LinkedHashMap<>();
  private final List<Path> outdated = new ArrayList<>();
  private final Thread onExit = new Thread(this::discard, "orienteering-maps drafts");
  private boolean isDiscarded;

  public WholeFiles() {
    try {
      Runtime.getRuntime().addShutdownHook(onExit);
    } catch (IllegalStateException e) {
      // This is the work of a shutdown hook, which the program waits for.
    }
  }

  /** The bytes of one file. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** The bytes of a file whose start can be written only when the rest is known. */
  public interface SeekableContent {
    void writeTo(SeekableByteChannel out) throws IOException;
  }

  /** In lower case, without the dot. */
  public static String extension(Path file) {
    return String.valueOf(file.getFileName())
        .replaceFirst("(?s).*\\.|.*", "")
        .toLowerCase(Locale.ROOT);
  }

  /** The file of the same name with another extension, which is given with its dot. */
  public static Path beside(Path file, String extension) {
    return file.resolveSibling(
        String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "") + extension);
  }

  /** Fails for the reasons that can be known before any work is done. */
  public static void checkTarget(Path file) throws IOException {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || (Files.exists(file) && !Files.isRegularFile(file))) {
      throw new IOException("cannot write " + file + ": it is not a plain file");
    }
    if (!Files.isDirectory(folder)) {
      throw new IOException("cannot write " + file + ": its folder does not exist");
    }
    if (!Files.isWritable(folder) || (Files.exists(file) && !Files.isWritable(file))) {
      throw new IOException("cannot write " + file + ": permission denied");
    }
  }

  public void add(Path file, Content content) throws IOException {
    addSeekable(
        file,
        channel -> {
          try (OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel))) {
            content.writeTo(out);
          }
        });
  }

  public void addSeekable(Path file, SeekableContent content) throws IOException {
    checkTarget(file);
    // Write through a link, so that it stays one.
    Path target =
        Files.exists(file)
            ? file.toRealPath()
            : file.resolveSibling(".").toRealPath().resolve(file.getFileName());
    if (draftsByTarget.containsKey(target)) {
      return;
    }
    Path draft = hiddenBeside(target);
    try (SeekableByteChannel out = open(target, draft)) {
      content.writeTo(out);
    } catch (IOException | CancellationException e) {
      if (Thread.currentThread().isInterrupted()) {
        throw (IOException)
            new InterruptedIOException("cannot write " + file + ": the thread was interrupted")
                .initCause(e);
      }
      throw new IOException("cannot write " + file + ": " + e.getMessage(), e);
    }
    if (Files.exists(target)
        && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
    }
  }

  private synchronized SeekableByteChannel open(Path target, Path draft) throws IOException {
    checkNotDiscarded();
    draftsByTarget.put(target, draft);
    return Files.newByteChannel(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
  }

  /** Deletes a plain file, if there is one, when the others are moved into place. */
  public void remove(Path file) {
    if (Files.isRegularFile(file)) {
      outdated.add(file);
    }
  }

  public synchronized void commit() throws IOException {
    checkNotDiscarded();
    // For each file that has been changed, its earlier content, which is not there if it had none.
    Map<Path, Path> earlier = new LinkedHashMap<>();
    try {
      for (Path file :
          Stream.concat(outdated.stream(), draftsByTarget.keySet().stream()).distinct().toList()) {
        Path draft = draftsByTarget.get(file);
        earlier.put(file, keep(file));
        if (draft == null) {
          Files.deleteIfExists(file);
        } else {
          Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        }
      }
    } catch (IOException e) {
      for (Map.Entry<Path, Path> change : earlier.entrySet()) {
        if (Files.exists(change.getValue(), LinkOption.NOFOLLOW_LINKS)) {
          Files.move(change.getValue(), change.getKey(), StandardCopyOption.ATOMIC_MOVE);
        } else {
          Files.deleteIfExists(change.getKey());
        }
        delete(change.getValue());
      }
      throw new IOException("cannot replace " + e.getMessage(), e);
    }
    earlier.values().forEach(WholeFiles::delete);
  }

  /** Gives a file a second name. A link is best, since readers then never miss the file. */
  private static Path keep(Path file) throws IOException {
    Path kept = hiddenBeside(file);
    if (Files.isRegularFile(file)) {
      try {
        Files.createLink(kept, file);
      } catch (IOException | UnsupportedOperationException e) {
        Files.move(file, kept);
      }
    } else if (Files.exists(file)) {
      throw new IOException(file + ": it is not a plain file");
    }
    return kept;
  }

  private static Path hiddenBeside(Path file) {
    return file.resolveSibling("." + UUID.randomUUID() + ".part");
  }

  private void checkNotDiscarded() throws IOException {
    if (isDiscarded) {
      throw new InterruptedIOException("the program was interrupted");
    }
  }

  private synchronized void discard() {
    isDiscarded = true;
    draftsByTarget.values().forEach(WholeFiles::delete);
  }

  private static void delete(Path hidden) {
    try {
      Files.deleteIfExists(hidden);
    } catch (IOException e) {
      // The targets are right, and a failure here would say that they are not.
    }
  }

  @Override
  public void close() {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException e) {
      // The program is ending, and the hook has nothing left to do.
    }
  }
}
