package shoplab.io.internal;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.UUID;
import shoplab.model.InputException;

/** Writes a file whole or not at all: a failure leaves the old file as it was. */
public final class AtomicFiles {
  private AtomicFiles() {}

  /** What goes into a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes it all. There is no need to close the stream. */
    void writeTo(OutputStream out) throws IOException;
  }

  /** Writes text as UTF-8, and returns the file. */
  public static Path write(Path file, String text) {
    return write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Writes bytes, and returns the file. */
  public static Path write(Path file, byte[] bytes) {
    return write(file, out -> out.write(bytes));
  }

  /**
   * Writes to a hidden file beside the target and then renames it. Missing folders are made, a link
   * is followed, and an old file's permissions are kept. Returns the file.
   */
  public static Path write(Path file, Content content) {
    try {
      boolean exists = Files.exists(file);
      if (exists && !Files.isRegularFile(file)) {
        throw new InputException(
            "Cannot write " + file + ": it is a folder or a device, not a file.");
      }
      if (exists && !Files.isWritable(file)) {
        throw new InputException("Cannot write " + file + ": it is read-only.");
      }
      replace(exists ? file.toRealPath() : file.toAbsolutePath(), exists, content);
      return file;
    } catch (AccessDeniedException e) {
      throw new InputException(
          "Cannot write " + file + ": permission is denied, or another program has it open.", e);
    } catch (FileAlreadyExistsException e) {
      throw new InputException(
          "Cannot write " + file + ": " + e.getFile() + " is not a folder.", e);
    } catch (IOException e) {
      throw new InputException("Cannot write " + file + ": " + e.getMessage() + ".", e);
    }
  }

  private static void replace(Path target, boolean exists, Content content) throws IOException {
    Path folder = Objects.requireNonNull(target.getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path draft = Files.createFile(folder.resolve(".shoplab-" + UUID.randomUUID() + ".tmp"));
    try {
      PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
      if (exists && old != null) {
        Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
      }
      // Unlike a channel, a FileOutputStream still writes on a thread that was interrupted.
      try (FileOutputStream stream = new FileOutputStream(draft.toFile())) {
        OutputStream out =
            new BufferedOutputStream(stream, 1 << 16) {
              @Override
              public void close() throws IOException {
                flush();
              }
            };
        content.writeTo(out);
        out.flush();
        stream.getFD().sync();
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
