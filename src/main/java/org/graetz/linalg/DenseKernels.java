package org.graetz.linalg;

import dev.ludovic.netlib.blas.BLAS;
import dev.ludovic.netlib.blas.NativeBLAS;
import java.lang.ref.Reference;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The matrix product inside a front, on the system's OpenBLAS or in Java. */
final class DenseKernels {
  static final DenseKernels JAVA = new DenseKernels(null);

  /** Below this many multiplications the call into native code costs more than it saves. */
  private static final int NATIVE_FROM = 1500;

  /**
   * OpenBLAS starts threads of its own above 64³ multiplications, and they would fight with ours.
   */
  private static final int TILE = 64;

  /** Shorter columns than this gain nothing from vector instructions. */
  private static final int PACKED_ROWS = 48;

  private final @Nullable BLAS blas;

  private DenseKernels(@Nullable BLAS blas) {
    this.blas = blas;
  }

  /** OpenBLAS, if the system has it and GRAETZ_BLAS is not "java". The first call loads it. */
  static DenseKernels fastest() {
    return Loaded.FASTEST;
  }

  private static final class Loaded {
    private static final String LIBRARY = "dev.ludovic.netlib.blas.nativeLib";
    static final DenseKernels FASTEST =
        "java".equalsIgnoreCase(System.getenv("GRAETZ_BLAS")) ? JAVA : load();

    private static DenseKernels load() {
      // By name, since libblas.so.3 may be the reference BLAS, which is slower than Java.
      System.getProperties().putIfAbsent(LIBRARY, "libopenblas.so.0");
      Logger logger = Logger.getLogger("dev.ludovic.netlib");
      logger.setLevel(Level.OFF);
      try {
        return new DenseKernels(NativeBLAS.getInstance());
      } catch (RuntimeException | LinkageError absent) {
        return JAVA;
      } finally {
        Reference.reachabilityFence(logger);
      }
    }
  }

  String name() {
    return blas == null ? "Java" : "OpenBLAS";
  }

  /**
   * C −= A·B, for three parts of one column-major array: C is rows × columns, and A is rows ×
   * depth.
   */
  void subtractProduct(
      double[] f, int stride, int rows, int columns, int depth, int a, int b, int c) {
    if (blas == null && rows >= PACKED_ROWS && depth >= 8 && columns >= 16) {
      PackedProduct.forThisThread().subtract(f, stride, rows, columns, depth, a, b, c);
      return;
    }
    if (blas == null || (long) rows * columns * depth < NATIVE_FROM) {
      multiplyInJava(f, stride, rows, columns, depth, a, b, c);
      return;
    }
    int height = TILE * Math.max(1, TILE / depth);
    for (int k = 0; k < depth; k += TILE) {
      for (int j = 0; j < columns; j += TILE) {
        for (int i = 0; i < rows; i += height) {
          blas.dgemm(
              "N",
              "N",
              Math.min(height, rows - i),
              Math.min(TILE, columns - j),
              Math.min(TILE, depth - k),
              -1,
              f,
              a + i + k * stride,
              stride,
              f,
              b + k + j * stride,
              stride,
              1,
              f,
              c + i + j * stride,
              stride);
        }
      }
    }
  }

  private static void multiplyInJava(
      double[] f, int stride, int rows, int columns, int depth, int a, int b, int c) {
    int j = 0;
    for (; j + 2 <= columns; j += 2) {
      int k = 0;
      for (; k + 4 <= depth; k += 4) {
        twoByFour(f, stride, rows, a + k * stride, b + k + j * stride, c + j * stride);
      }
      for (; k < depth; k++) {
        twoByOne(f, stride, rows, a + k * stride, b + k + j * stride, c + j * stride);
      }
    }
    for (int k = 0; j < columns && k < depth; k++) {
      subtractMultiple(f, rows, f[b + k + j * stride], a + k * stride, c + j * stride);
    }
  }

  /** Two columns of C from four of A, with the eight entries of B held in registers. */
  private static void twoByFour(double[] f, int stride, int rows, int a, int b, int c) {
    double b00 = f[b];
    double b10 = f[b + 1];
    double b20 = f[b + 2];
    double b30 = f[b + 3];
    double b01 = f[b + stride];
    double b11 = f[b + stride + 1];
    double b21 = f[b + stride + 2];
    double b31 = f[b + stride + 3];
    int a1 = a + stride;
    int a2 = a1 + stride;
    int a3 = a2 + stride;
    int c1 = c + stride;
    for (int i = 0; i < rows; i++) {
      double v0 = f[a + i];
      double v1 = f[a1 + i];
      double v2 = f[a2 + i];
      double v3 = f[a3 + i];
      f[c + i] -= (v0 * b00 + v1 * b10) + (v2 * b20 + v3 * b30);
      f[c1 + i] -= (v0 * b01 + v1 * b11) + (v2 * b21 + v3 * b31);
    }
  }

  private static void twoByOne(double[] f, int stride, int rows, int a, int b, int c) {
    double b0 = f[b];
    double b1 = f[b + stride];
    int c1 = c + stride;
    for (int i = 0; i < rows; i++) {
      double v = f[a + i];
      f[c + i] -= v * b0;
      f[c1 + i] -= v * b1;
    }
  }

  static void subtractMultiple(double[] f, int count, double factor, int source, int target) {
    for (int i = 0; i < count; i++) {
      f[target + i] -= factor * f[source + i];
    }
  }
}
