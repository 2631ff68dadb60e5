package drave.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import drave.revision.Notice;
import drave.season.Days;
import drave.web.board.Paged;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.Components;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.jspecify.annotations.Nullable;

/**
 * OpenAPI schemas of records as {@link Json} writes them. Quarkus's own scanner does not read
 * JSpecify, and would promise a number wherever Drave may answer null.
 */
final class RecordSchemas {
  private static final Map<Type, SchemaType> PLAIN =
      Map.of(
          String.class,
          SchemaType.STRING,
          boolean.class,
          SchemaType.BOOLEAN,
          int.class,
          SchemaType.INTEGER,
          long.class,
          SchemaType.INTEGER,
          Integer.class,
          SchemaType.INTEGER,
          double.class,
          SchemaType.NUMBER,
          Double.class,
          SchemaType.NUMBER,
          JsonNode.class,
          SchemaType.OBJECT);

  private final Components components;
  private final Set<Class<?>> described = new HashSet<>();

  RecordSchemas(Components components) {
    this.components = components;
  }

  static Schema typed(SchemaType type) {
    return OASFactory.createSchema().addType(type);
  }

  Schema of(Class<?> type) {
    if (PLAIN.containsKey(type)) {
      return typed(PLAIN.get(type));
    }
    if (type == LocalDate.class || type == Instant.class) {
      return typed(SchemaType.STRING).format(type == LocalDate.class ? "date" : "date-time");
    }
    if (!type.isRecord()) {
      return type.isEnum() ? typed(SchemaType.STRING) : OASFactory.createSchema();
    }
    String name = type.getName().substring(type.getPackageName().length() + 1).replace('$', '.');
    if (described.add(type)) {
      components.addSchema(name, fields(type));
    }
    return OASFactory.createSchema().ref(name);
  }

  Schema paged(Schema item) {
    return fields(Paged.class).addProperty("items", typed(SchemaType.ARRAY).items(item));
  }

  /** Written in place, for a document that adds fields to a record's. */
  Schema fields(Class<?> type) {
    Schema schema = typed(SchemaType.OBJECT);
    for (RecordComponent field : type.getRecordComponents()) {
      String name =
          new PropertyNamingStrategies.SnakeCaseStrategy().translate(field.getName())
              + (type == Days.class ? "_day" : "");
      Schema value = of(field.getAnnotatedType());
      if (field.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
        schema.addProperty(
            name, OASFactory.createSchema().addAnyOf(value).addAnyOf(typed(SchemaType.NULL)));
      } else {
        schema.addProperty(name, value).addRequired(name);
      }
    }
    if (type == Notice.class) {
      schema.addProperty(
          "text",
          typed(SchemaType.OBJECT)
              .additionalPropertiesSchema(typed(SchemaType.STRING))
              .description("The sentence, by language: en and fr"));
    }
    return schema;
  }

  private Schema of(AnnotatedType type) {
    if (!(type instanceof AnnotatedParameterizedType generic)) {
      return of(type.getType() instanceof Class<?> plain ? plain : Object.class);
    }
    AnnotatedType[] arguments = generic.getAnnotatedActualTypeArguments();
    Schema item = of(arguments[arguments.length - 1]);
    Type container = ((ParameterizedType) generic.getType()).getRawType();
    if (container.equals(Paged.class)) {
      return paged(item);
    }
    return container.equals(Map.class)
        ? typed(SchemaType.OBJECT).additionalPropertiesSchema(item)
        : typed(SchemaType.ARRAY).items(item);
  }
}
