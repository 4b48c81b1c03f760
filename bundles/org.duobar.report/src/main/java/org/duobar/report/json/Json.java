package org.duobar.report.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.duobar.api.model.Quantity;
import org.duobar.report.wording.InOrder;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object. Its values are texts, numbers, quantities in the units of bare numbers, and lists,
 * streams, maps and objects of those. What is absent or not finite is null.
 */
public final class Json {
  private static final int FORMAT = 1;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .build();

  /**
   * A long list that is a field of the whole result. Its objects are made and written on all cores.
   */
  record Many<T>(List<T> items, Function<T, Json> object) {
    private void write(JsonGenerator json) throws IOException {
      json.writeRaw('[');
      json.flush();
      OutputStream out = new BufferedOutputStream((OutputStream) json.getOutputTarget(), 1 << 16);
      InOrder.write(IntStream.range(0, items.size()).boxed().toList(), this::text, out);
      out.flush();
      json.writeRaw(" ]");
    }

    private byte[] text(int index) {
      ByteArrayOutputStream text = new ByteArrayOutputStream(1 << 14);
      try (JsonGenerator json = generator(text)) {
        json.writeRaw(index == 0 ? " " : ", ");
        Json.write(json, object.apply(items.get(index)), 1);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return text.toByteArray();
    }
  }

  /** The start of a line at each depth, encoded once. */
  private static final SerializedString[] LINES =
      IntStream.range(0, 32)
          .mapToObj(depth -> new SerializedString(System.lineSeparator() + "  ".repeat(depth)))
          .toArray(SerializedString[]::new);

  /** The start of a field's line at each depth, by its name. A long list repeats a few of them. */
  private static final List<Map<String, SerializedString>> FIELDS =
      Stream.<Map<String, SerializedString>>generate(ConcurrentHashMap::new)
          .limit(LINES.length)
          .toList();

  private final Object[] namesAndValues;

  private Json(Object[] namesAndValues) {
    this.namesAndValues = namesAndValues;
  }

  /** An object from names and values in turn. */
  static Json fields(Object... namesAndValues) {
    return new Json(namesAndValues);
  }

  /** The whole result of a command, which starts with the number of its format. */
  static Json result(Object... namesAndValues) {
    return fields("format", FORMAT).and(namesAndValues);
  }

  /** A list of quantities, each with its {@code id}. */
  static Stream<Json> quantities(Map<String, Quantity> values) {
    return values.entrySet().stream()
        .map(value -> fields("id", value.getKey()).andQuantity(value.getValue()));
  }

  /** Writes a value, and leaves the stream open. */
  public static void print(Object value, OutputStream out) throws IOException {
    try (JsonGenerator json = generator(out)) {
      write(json, value, 0);
      json.writeRaw('\n');
    }
  }

  Json and(Object... more) {
    Object[] all = Arrays.copyOf(namesAndValues, namesAndValues.length + more.length);
    System.arraycopy(more, 0, all, namesAndValues.length, more.length);
    return new Json(all);
  }

  /** With the fields {@code value} and {@code unit}. */
  Json andQuantity(Quantity quantity) {
    return and("value", quantity, "unit", quantity.dimension().unit());
  }

  /** Jackson encodes the values. Its own layout would double the time that a long list takes. */
  private static JsonGenerator generator(OutputStream out) throws IOException {
    return FACTORY.createGenerator(out).setRootValueSeparator(null);
  }

  private static void write(JsonGenerator json, @Nullable Object value, int depth)
      throws IOException {
    if (value instanceof String text) {
      json.writeString(text);
    } else if (value instanceof Double number) {
      if (Double.isFinite(number)) {
        json.writeNumber(number);
      } else {
        json.writeNull();
      }
    } else if (value instanceof Optional<?> optional) {
      write(json, optional.orElse(null), depth);
    } else if (value instanceof Json object) {
      object.write(json, depth);
    } else if (value instanceof OptionalDouble optional) {
      write(json, optional.orElse(Double.NaN), depth);
    } else if (value instanceof Quantity quantity) {
      write(json, quantity.inUnit(), depth);
    } else if (value instanceof Boolean truth) {
      json.writeBoolean(truth);
    } else if (value == null || value instanceof Number) {
      json.writeObject(value);
    } else if (value instanceof Many<?> many) {
      many.write(json);
    } else if (value instanceof Map<?, ?> map) {
      fields(
              map.entrySet().stream()
                  .flatMap(entry -> Stream.of(entry.getKey(), entry.getValue()))
                  .toArray())
          .write(json, depth);
    } else {
      String before = "[ ";
      for (Object item : value instanceof Stream<?> stream ? stream.toList() : (List<?>) value) {
        json.writeRaw(before);
        write(json, item, depth);
        before = ", ";
      }
      json.writeRaw(before.equals(", ") ? " ]" : "[ ]");
    }
  }

  private void write(JsonGenerator json, int depth) throws IOException {
    for (int i = 0; i < namesAndValues.length; i += 2) {
      json.writeRaw(i == 0 ? '{' : ',');
      json.writeRaw(field((String) namesAndValues[i], depth + 1));
      write(json, namesAndValues[i + 1], depth + 1);
    }
    if (namesAndValues.length == 0) {
      json.writeRaw("{ ");
    } else {
      json.writeRaw(LINES[depth]);
    }
    json.writeRaw('}');
  }

  private static SerializedString field(String name, int depth) {
    SerializedString start = FIELDS.get(depth).get(name);
    if (start == null) {
      String quoted = new String(JsonStringEncoder.getInstance().quoteAsString(name));
      start = new SerializedString(LINES[depth] + "\"" + quoted + "\" : ");
      FIELDS.get(depth).put(name, start);
    }
    return start;
  }
}
