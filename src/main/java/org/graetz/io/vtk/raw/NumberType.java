package org.graetz.io.vtk.raw;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;

/** The types of numbers, by their names in XML and in legacy files. */
public enum NumberType {
  BIT(1, "bit"),
  INT8(8, "int8 char signed_char vtktypeint8"),
  UINT8(8, "uint8 unsigned_char vtktypeuint8"),
  INT16(16, "int16 short vtktypeint16"),
  UINT16(16, "uint16 unsigned_short vtktypeuint16"),
  INT32(32, "int32 int vtkidtype vtktypeint32"),
  UINT32(32, "uint32 unsigned_int vtktypeuint32"),
  INT64(64, "int64 long vtktypeint64"),
  UINT64(64, "uint64 unsigned_long vtktypeuint64"),
  FLOAT32(32, "float32 float vtktypefloat32"),
  FLOAT64(64, "float64 double vtktypefloat64");

  private final int bits;
  private final String names;

  NumberType(int bits, String names) {
    this.bits = bits;
    this.names = names;
  }

  public static NumberType named(String name, Source source) {
    for (NumberType type : values()) {
      if (List.of(type.names.split(" ")).contains(name.toLowerCase(Locale.ROOT))) {
        return type;
      }
    }
    throw source.damaged(Source.quoted(name) + " is no type of number");
  }

  public long bytesOf(long count) {
    return (count * bits + 7) / 8;
  }

  long countIn(long bytes) {
    return bytes * 8 / bits;
  }

  /** Moves all whole numbers into the values behind the first {@code filled}, and says how far. */
  public int decode(ByteBuffer bytes, double[] values, int filled) {
    int end = (int) Math.min(values.length, filled + countIn(bytes.remaining()));
    int flags = 0;
    for (int i = filled; i < end; i++) {
      switch (this) {
        case BIT -> {
          flags = i % 8 == 0 ? bytes.get() : flags << 1;
          values[i] = (flags >> 7) & 1;
        }
        case INT8 -> values[i] = bytes.get();
        case UINT8 -> values[i] = Byte.toUnsignedInt(bytes.get());
        case INT16 -> values[i] = bytes.getShort();
        case UINT16 -> values[i] = Short.toUnsignedInt(bytes.getShort());
        case INT32 -> values[i] = bytes.getInt();
        case UINT32 -> values[i] = (double) Integer.toUnsignedLong(bytes.getInt());
        case INT64 -> values[i] = (double) bytes.getLong();
        case UINT64 -> {
          long signed = bytes.getLong();
          values[i] = (double) signed + (signed < 0 ? 0x1p64 : 0);
        }
        case FLOAT32 -> values[i] = bytes.getFloat();
        case FLOAT64 -> values[i] = bytes.getDouble();
      }
    }
    return end;
  }
}
