package io.proxima.cli.yaml;

import io.proxima.ledger.value.Amount;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A public record of numbers, strings and amounts in PROX, with a key for each component. */
public final class RecordSection {
  private RecordSection() {}

  /** Takes what the section leaves out from another record. */
  @SuppressWarnings("unchecked") // A record's class is final.
  public static <T extends Record> T withDefaults(YamlValue section, T defaults) {
    return read(section, (Class<T>) defaults.getClass(), defaults);
  }

  /** Demands every component. */
  public static <T extends Record> T complete(YamlValue section, Class<T> type) {
    return read(section, type, null);
  }

  /** Indented lines, for the value of a top-level key. */
  public static String toYaml(Record record) {
    StringBuilder yaml = new StringBuilder();
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      Object value = valueOf(component, record);
      yaml.append("  ").append(component.getName()).append(": ");
      if (value instanceof String text) {
        yaml.append(YamlText.quote(text));
      } else {
        yaml.append(value instanceof Amount amount ? amount.toProx() : value);
      }
      yaml.append('\n');
    }
    return yaml.toString();
  }

  private static <T extends Record> T read(YamlValue section, Class<T> type, @Nullable T defaults) {
    List<RecordComponent> components = List.of(type.getRecordComponents());
    YamlMapping given = section.mapping(components.stream().map(RecordComponent::getName).toList());
    List<Object> values = new ArrayList<>();
    for (RecordComponent component : components) {
      values.add(
          defaults != null && given.optional(component.getName()).isEmpty()
              ? valueOf(component, defaults)
              : parse(component.getType(), given.required(component.getName())));
    }
    Class<?>[] types = components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new);
    try {
      return type.getConstructor(types).newInstance(values.toArray());
    } catch (InvocationTargetException e) {
      throw given.error(String.valueOf(e.getCause() == null ? e : e.getCause().getMessage()));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(type + " is not a public record", e);
    }
  }

  private static Object parse(Class<?> type, YamlValue value) {
    if (type == Amount.class) {
      return value.prox();
    }
    if (type == int.class) {
      return value.integer();
    }
    return type == long.class ? value.number(0, Long.MAX_VALUE) : value.text();
  }

  private static Object valueOf(RecordComponent component, Record record) {
    try {
      return component.getAccessor().invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(record.getClass() + " is not a public record", e);
    }
  }
}
