package org.graetz.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graetz.model.basic.BadInputException;

/** Reads users' files, however their editor or spreadsheet has encoded them. */
public final class TextFiles {
  private TextFiles() {}

  /** A file as a message names it, behind the key or argument that gave it. */
  public static String source(String role, Path file) {
    return role + " \"" + file + "\"";
  }

  /** The bytes of a file, which the key or argument {@code role} named. */
  public static byte[] bytes(Path file, String role, int mostMebibytes) {
    String start = source(role, file);
    if (!Files.exists(file)) {
      throw new BadInputException(
          start + " does not exist. Check the path; in a case file it is relative to that file.");
    }
    if (Files.isDirectory(file)) {
      throw new BadInputException(start + " is a folder. Name a file.");
    }
    InputFiles.note(file);
    int limit = mostMebibytes << 20;
    try (InputStream stream = Files.newInputStream(file)) {
      // A pipe has no size, so the read itself is bounded too.
      byte[] bytes =
          Files.size(file) > limit ? null : readAll(stream, (int) Files.size(file), limit);
      if (bytes == null || bytes.length > limit) {
        throw new BadInputException(
            start + " is larger than the limit of " + mostMebibytes + " MiB. Give a smaller file.");
      }
      return bytes;
    } catch (IOException e) {
      throw unreadable(start, e);
    }
  }

  /**
   * The whole lines among the first bytes of a plain file. There are none for any other, such as a
   * pipe, which can be read only once.
   */
  public static List<String> firstLines(Path file, int mostBytes) {
    if (!Files.isRegularFile(file)) {
      return List.of();
    }
    try (InputStream stream = Files.newInputStream(file)) {
      byte[] bytes = stream.readNBytes(mostBytes);
      List<String> lines = plain(decode(bytes)).lines().toList();
      return bytes.length < mostBytes || lines.isEmpty()
          ? lines
          : lines.subList(0, lines.size() - 1);
    } catch (IOException refusedWhenItIsRead) {
      return List.of();
    }
  }

  /** In small steps into one array, as the JDK's own ways hold a large file twice. */
  private static byte[] readAll(InputStream stream, int size, int limit) throws IOException {
    byte[] known = new byte[size];
    int filled = 0;
    for (int step = 1; step > 0; filled += step) {
      step = stream.readNBytes(known, filled, Math.min(1 << 16, size - filled));
    }
    byte[] rest = stream.readNBytes(limit + 1 - filled);
    return filled == size && rest.length == 0
        ? known
        : ByteBuffer.allocate(filled + rest.length).put(known, 0, filled).put(rest).array();
  }

  /** The entries of a folder, which {@code source} describes, in the order of their names. */
  public static List<Path> filesIn(Path folder, String source) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    } catch (IOException e) {
      throw unreadable(source, e);
    }
  }

  private static BadInputException unreadable(String source, IOException e) {
    return new BadInputException(
        source + " cannot be read (" + OutputFolder.cause(e) + "). Check its permissions.", e);
  }

  /** The lines of a text file, with look-alike spaces, signs and quotes made plain. */
  public static List<String> lines(Path file, String role, int mostMebibytes) {
    return plain(text(file, role, mostMebibytes)).lines().toList();
  }

  /** A text file as it stands, without its byte-order mark. */
  public static String text(Path file, String role, int mostMebibytes) {
    return text(bytes(file, role, mostMebibytes), source(role, file));
  }

  /** The same of the bytes of a file, which {@code source} describes. */
  public static String text(byte[] bytes, String source) {
    String text = decode(bytes);
    if (text.startsWith("PK\u0003\u0004") || text.indexOf('\0') >= 0) {
      throw new BadInputException(source + " is not a text file. Save it as plain text or CSV.");
    }
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /**
   * With look-alike spaces, signs and quotes made plain. An en dash is a minus sign before a
   * number, and stays a dash within a name.
   */
  public static String plain(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '\uFEFF', '\u200B', '\u001A' -> {}
        case '\u00A0', '\u202F', '\u2009', '\u3000' -> plain.append(' ');
        case '\u2212' -> plain.append('-');
        case '\u2013' -> plain.append(isSign(text, i) ? '-' : c);
        case '\u201C', '\u201D', '\u201E' -> plain.append('"');
        case '\u2018', '\u2019' -> plain.append('\'');
        default -> plain.append(c);
      }
    }
    return plain.toString();
  }

  private static boolean isSign(String text, int at) {
    boolean inExponent =
        at > 1
            && "eEdD".indexOf(text.charAt(at - 1)) >= 0
            && ".0123456789".indexOf(text.charAt(at - 2)) >= 0;
    return inExponent || at == 0 || !Character.isLetterOrDigit(text.charAt(at - 1));
  }

  /**
   * The encoding that the first bytes show, if it is wider than one byte. Without a mark, the zeros
   * of ASCII text show it.
   */
  public static Optional<Charset> wideEncoding(byte[] bytes) {
    if (bytes.length < 4) {
      return Optional.empty();
    }
    if (bytes[2] == 0 && bytes[3] == 0 && bytes[0] != 0) {
      return Optional.of(Charset.forName("UTF-32LE"));
    }
    if (bytes[0] == 0 && bytes[1] == 0 && bytes[3] != 0) {
      return Optional.of(Charset.forName("UTF-32BE"));
    }
    if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) || (bytes[1] == 0 && bytes[3] == 0)) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    return (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF) || (bytes[0] == 0 && bytes[2] == 0)
        ? Optional.of(StandardCharsets.UTF_16BE)
        : Optional.empty();
  }

  public static String decode(byte[] bytes) {
    Optional<Charset> wide = wideEncoding(bytes);
    if (wide.isPresent()) {
      return new String(bytes, wide.get());
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      // Numbers and keys are ASCII in every code page, and µ and ° agree in the Windows ones.
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }
}
