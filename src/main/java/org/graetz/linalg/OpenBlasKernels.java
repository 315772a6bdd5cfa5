package org.graetz.linalg;

import dev.ludovic.netlib.blas.BLAS;
import dev.ludovic.netlib.blas.NativeBLAS;
import java.lang.ref.Reference;
import java.util.logging.Level;
import java.util.logging.Logger;

/** The matrix product on the system's OpenBLAS. */
final class OpenBlasKernels implements DenseKernels {
  /** Below this many multiplications the call into native code costs more than it saves. */
  private static final int NATIVE_FROM = 1200;

  /**
   * OpenBLAS starts threads of its own above the cube of this many multiplications, and they would
   * fight with ours.
   */
  static final int SMALL_TILE = 64;

  /** For when it is told to start none, as by the launcher. */
  static final int LARGE_TILE = 1 << 14;

  private final BLAS blas;
  private final int tile;

  private OpenBlasKernels(BLAS blas, int tile) {
    this.blas = blas;
    this.tile = tile;
  }

  /**
   * OpenBLAS, if the system has it and GRAETZ_BLAS is not "java"; else Java. The first call loads
   * it.
   */
  static DenseKernels orJava() {
    return Loaded.KERNELS;
  }

  private static final class Loaded {
    static final DenseKernels KERNELS =
        "java".equalsIgnoreCase(System.getenv("GRAETZ_BLAS"))
            ? JavaKernels.INSTANCE
            : load("1".equals(System.getenv("OPENBLAS_NUM_THREADS")) ? LARGE_TILE : SMALL_TILE);
  }

  /** With products cut into cubes of this side; the Java kernels if the system has no OpenBLAS. */
  static DenseKernels load(int tile) {
    // By name, since libblas.so.3 may be the reference BLAS, which is slower than Java.
    System.getProperties().putIfAbsent("dev.ludovic.netlib.blas.nativeLib", "libopenblas.so.0");
    Logger logger = Logger.getLogger("dev.ludovic.netlib");
    logger.setLevel(Level.OFF);
    try {
      return new OpenBlasKernels(NativeBLAS.getInstance(), tile);
    } catch (RuntimeException | LinkageError absent) {
      return JavaKernels.INSTANCE;
    } finally {
      Reference.reachabilityFence(logger);
    }
  }

  @Override
  public String name() {
    return "OpenBLAS";
  }

  @Override
  public void subtractProduct(Dense c, Dense a, Dense b, int rows, int columns, int depth) {
    if ((long) rows * columns * depth < NATIVE_FROM) {
      JavaKernels.INSTANCE.subtractProduct(c, a, b, rows, columns, depth);
      return;
    }
    boolean byColumns = b.rowStep == 1 && b.columnStep >= depth;
    int height = tile * Math.max(1, tile / depth);
    for (int k = 0; k < depth; k += tile) {
      for (int j = 0; j < columns; j += tile) {
        for (int i = 0; i < rows; i += height) {
          blas.dgemm(
              "N",
              byColumns ? "N" : "T",
              Math.min(height, rows - i),
              Math.min(tile, columns - j),
              Math.min(tile, depth - k),
              -1,
              a.values,
              a.index(i, k),
              a.columnStep,
              b.values,
              b.index(k, j),
              byColumns ? b.columnStep : b.rowStep,
              1,
              c.values,
              c.index(i, j),
              c.columnStep);
        }
      }
    }
  }
}
