package org.graetz.io.vtk.raw;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** The bytes of one array in an XML file: a header with their sizes, and then its blocks. */
public final class BinaryData {
  public record Layout(ByteOrder order, NumberType header, boolean compressed) {}

  private static final int CHUNK = 3 << 14;
  private static final int BEST_ZLIB_RATIO = 1032;

  private final Source source;
  private final Layout layout;
  private final Cursor cursor;
  private final boolean base64;
  private final String name;
  private byte[] spare = {};

  public BinaryData(Source source, Layout layout, Cursor cursor, boolean base64, String name) {
    this.source = source;
    this.layout = layout;
    this.cursor = cursor;
    this.base64 = base64;
    this.name = Source.quoted(name);
  }

  /** A negative count takes as many numbers as there are. */
  public double[] read(NumberType type, long count) {
    if (layout.compressed()) {
      return inflate(type, count);
    }
    long size = size();
    double[] values = room(type, count, size, cursor.remaining() + spare.length);
    int filled = 0;
    for (long left = size; left > 0; left -= CHUNK) {
      filled = type.decode(take(Math.min(left, CHUNK)), values, filled);
    }
    return values;
  }

  private double[] inflate(NumberType type, long count) {
    long blocks = size();
    long full = size();
    long partial = size();
    long last = partial == 0 ? full : partial;
    ByteBuffer packedSizes = take(layout.header().bytesOf(blocks));
    long size = blocks == 0 ? 0 : (blocks - 1) * full + last;
    double[] values = room(type, count, size, (long) BEST_ZLIB_RATIO * cursor.remaining());
    ByteBuffer unpacked = ByteBuffer.allocate(CHUNK).order(layout.order());
    Inflater inflater = new Inflater();
    try {
      int filled = 0;
      for (long block = 1; block <= blocks; block++) {
        long expected = block == blocks ? last : full;
        inflater.reset();
        inflater.setInput(take(size(packedSizes)));
        while (inflater.getBytesWritten() <= expected && inflater.inflate(unpacked) > 0) {
          filled = type.decode(unpacked.flip(), values, filled);
          unpacked.compact();
        }
        if (!inflater.finished() || inflater.getBytesWritten() != expected) {
          throw source.damaged("a compressed block of " + name + " has not its stated size");
        }
      }
      return values;
    } catch (DataFormatException e) {
      throw source.damaged("a compressed block of " + name + " cannot be unpacked");
    } finally {
      inflater.end();
    }
  }

  private double[] room(NumberType type, long count, long size, long possible) {
    if (size > possible) {
      throw source.damaged(name + " claims " + size + " bytes, which the file does not hold");
    }
    long numbers = count < 0 ? type.countIn(size) : count;
    if (numbers > 8 * size || type.bytesOf(numbers) != size) {
      throw source.damaged(name + " has " + size + " bytes for its " + numbers + " numbers");
    }
    return new double[source.reserve((double) numbers)];
  }

  private long size() {
    return size(take(layout.header().bytesOf(1)));
  }

  private long size(ByteBuffer header) {
    long size = layout.header() == NumberType.UINT64 ? header.getLong() : header.getInt();
    if (size < 0 || size > Integer.MAX_VALUE) {
      throw source.damaged("the header of " + name + " gives an impossible size");
    }
    return size;
  }

  /** Decodes no further than it must, as some writers pad the header and others do not. */
  private ByteBuffer take(long count) {
    if (!base64) {
      return cursor.take(count, name).order(layout.order());
    }
    byte[] letters = cursor.letters((count - spare.length + 2) / 3 * 4, name);
    byte[] fresh;
    try {
      fresh = Base64.getDecoder().decode(letters);
    } catch (IllegalArgumentException e) {
      throw source.damaged(name + " is not valid base64");
    }
    byte[] all = ByteBuffer.allocate(spare.length + fresh.length).put(spare).put(fresh).array();
    if (all.length < count) {
      throw source.damaged(name + " ends too early");
    }
    spare = Arrays.copyOfRange(all, (int) count, all.length);
    return ByteBuffer.wrap(all, 0, (int) count).order(layout.order());
  }
}
