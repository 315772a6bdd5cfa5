package org.graetz.io.vtk.raw;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.graetz.io.TextFiles;

/** What the first bytes of a file say that it is. */
public enum Format {
  LEGACY,
  XML,
  HDF,
  OTHER;

  public static final int HEAD_BYTES = 1 << 14;
  private static final Pattern LEGACY_HEADER = Pattern.compile("(?i)#\\s*vtk\\s+DataFile");

  public static Format of(byte[] bytes) {
    byte[] first = narrow(Arrays.copyOf(bytes, Math.min(bytes.length, HEAD_BYTES)));
    String head = new String(first, StandardCharsets.UTF_8).replace("\uFEFF", "").strip();
    if (LEGACY_HEADER.matcher(head).lookingAt()) {
      return LEGACY;
    }
    if (head.startsWith("<") && head.contains("<VTKFile")) {
      return XML;
    }
    return head.startsWith("HDF\r\n", 1) && head.contains("VTKHDF") ? HDF : OTHER;
  }

  /** In UTF-8, if an editor has saved them in a wider encoding. */
  public static byte[] narrow(byte[] bytes) {
    return TextFiles.wideEncoding(bytes)
        .map(wide -> new String(bytes, wide).getBytes(StandardCharsets.UTF_8))
        .orElse(bytes);
  }
}
