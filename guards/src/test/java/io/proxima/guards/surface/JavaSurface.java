package io.proxima.guards.surface;

import io.proxima.ledger.Ledger;
import io.proxima.sdk.ProximaClient;
import java.lang.reflect.Constructor;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The public types of the ledger and the Java SDK, with their supertypes and members. */
final class JavaSurface {
  private static final Pattern INTERNAL =
      Pattern.compile(
          """
          io\\.proxima\\.ledger\\.(
            script\\.[\\w$]+ | proof\\.TreeNodes | value\\.Byte(Reader|Writer) | transaction\\.DecodedList
            | transaction\\.OutputForm | easyfl\\.InlineCall)\\b
          | io\\.proxima\\.sdk\\.(Backoff|Waiting|api\\.(Json|JsonRpc|Route))\\b(\\$\\w+)?
          """,
          Pattern.COMMENTS);

  /** The API's models gain fields, so they are made with builders. */
  private static final String MODELS = "io.proxima.sdk.model";

  private static final Pattern NOISE =
      Pattern.compile("\\b(java\\.lang\\.|io\\.proxima\\.|(abstract|default|final|synchronized) )");
  private static final Set<String> OF_EVERY_OBJECT = Set.of("equals", "hashCode", "toString");

  private JavaSurface() {}

  static Surface current() throws Exception {
    Surface surface = new Surface();
    for (Class<?> member : List.of(Ledger.class, ProximaClient.class)) {
      for (String name : classesBeside(member)) {
        Class<?> type = Class.forName(name, false, member.getClassLoader());
        if (isReachable(type) && !INTERNAL.matcher(name).matches()) {
          describe(type, name, surface);
        }
      }
    }
    return surface;
  }

  static void describe(Class<?> type, String name, Surface surface) {
    surface.offer(
        name, "is " + kind(type) + " with " + type.getTypeParameters().length + " type parameters");
    boolean extensible =
        !Modifier.isFinal(type.getModifiers())
            && !type.isSealed()
            && (type.isInterface()
                || visible(type.getDeclaredConstructors()).findAny().isPresent());
    if (extensible) {
      surface.offer(name, "can be extended");
      Stream.of(type.getMethods())
          .filter(method -> Modifier.isAbstract(method.getModifiers()))
          .forEach(method -> surface.demand(name, text(method, method.toGenericString())));
    }
    if (!type.getPackageName().equals(MODELS)) {
      visible(type.getDeclaredConstructors())
          .forEach(maker -> surface.offer(name, text(maker, maker.toGenericString())));
    }
    withSupertypes(type)
        .forEach(
            above -> {
              if (above != type && above != Object.class && isReachable(above)) {
                surface.offer(name, "is a " + above.getName());
              }
              if (above.getName().startsWith("io.proxima.")) {
                members(above).forEach(member -> surface.offer(name, member));
              }
            });
  }

  private static Stream<String> members(Class<?> type) {
    return Stream.concat(
        visible(type.getDeclaredFields()).map(field -> text(field, field.toGenericString())),
        visible(type.getDeclaredMethods())
            .filter(
                method -> !OF_EVERY_OBJECT.contains(method.getName()) && !namesAnInternal(method))
            .map(method -> text(method, method.toGenericString())));
  }

  private static boolean namesAnInternal(Method method) {
    return Stream.concat(Stream.of(method.getReturnType()), Stream.of(method.getParameterTypes()))
        .anyMatch(type -> INTERNAL.matcher(type.getName()).matches());
  }

  /** Leaves out where it is declared, as a member may move to a supertype. */
  private static String text(Member member, String signature) {
    String owner = member.getDeclaringClass().getName();
    String placeless =
        member instanceof Constructor
            ? signature.replace(owner + "(", "new(")
            : signature.replace(owner + "." + member.getName(), member.getName());
    return NOISE.matcher(placeless).replaceAll("").replaceFirst("^public ", "");
  }

  private static String kind(Class<?> type) {
    if (type.isInterface()) {
      return "an interface";
    }
    return Modifier.isAbstract(type.getModifiers()) && !type.isEnum()
        ? "an abstract class"
        : "a class";
  }

  private static <M extends Member> Stream<M> visible(M[] members) {
    return Stream.of(members)
        .filter(member -> !member.isSynthetic() && isVisible(member.getModifiers()));
  }

  private static boolean isReachable(Class<?> type) {
    return type == null
        || (isVisible(type.getModifiers()) && isReachable(type.getEnclosingClass()));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static Stream<Class<?>> withSupertypes(Class<?> type) {
    return Stream.concat(
        Stream.of(type),
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
            .flatMap(JavaSurface::withSupertypes));
  }

  /** Maven hands over a module as a folder or as a jar, depending on the phase. */
  private static List<String> classesBeside(Class<?> member) throws Exception {
    Path module = Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (FileSystem jar = Files.isDirectory(module) ? null : FileSystems.newFileSystem(module)) {
      Path root = jar == null ? module : jar.getPath("/");
      try (Stream<Path> files = Files.walk(root)) {
        return files
            .map(file -> root.relativize(file).toString())
            .filter(name -> name.endsWith(".class"))
            .map(name -> name.replaceFirst("\\.class$", "").replaceAll("[/\\\\]", "."))
            .toList();
      }
    }
  }
}
