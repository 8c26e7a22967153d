package org.cutsurf.acceptance.released;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Describes a type as lines of text, each of them something that a program may rely on. */
final class Signatures {
    private static final String OPEN_TO_USERS = "users may implement it";
    private static final String REQUIRES = "requires ";
    private static final String INDENT = "  ";
    private static final Set<String> OF_EVERY_OBJECT = Set.of("equals", "hashCode", "toString");

    private Signatures() {}

    /** Prints the list for a release, given its bundles as arguments and on the class path. */
    public static void main(String[] jars) throws IOException, ClassNotFoundException {
        for (String path : jars) {
            try (JarFile jar = new JarFile(path)) {
                Set<String> exported = exportedPackages(jar.getManifest());
                for (String entry : jar.stream().map(JarEntry::getName).sorted().toList()) {
                    if (entry.endsWith(".class") && exported.contains(packageOf(entry))) {
                        print(Class.forName(entry.replace(".class", "").replace('/', '.')));
                    }
                }
            }
        }
    }

    private static String packageOf(String entry) {
        return entry.substring(0, entry.lastIndexOf('/')).replace('/', '.');
    }

    private static void print(Class<?> type) {
        if (isVisible(type)) {
            System.out.println(type.getName());
            of(type).forEach(line -> System.out.println(INDENT + line));
        }
    }

    static Set<String> exportedPackages(Manifest manifest) {
        String header = manifest.getMainAttributes().getValue("Export-Package");
        return header == null
                ? Set.of()
                : Stream.of(header.replaceAll("\"[^\"]*\"", "").split(","))
                        .map(clause -> clause.split(";", 2)[0])
                        .collect(Collectors.toSet());
    }

    /** Reads what {@link #main} printed, by the name of the type. */
    static Map<String, Set<String>> parse(List<String> lines) {
        Map<String, Set<String>> byType = new LinkedHashMap<>();
        Set<String> current = new TreeSet<>();
        for (String line : lines) {
            if (line.startsWith(INDENT)) {
                current.add(line.strip());
            } else if (!line.startsWith("#")) {
                current = new TreeSet<>();
                byType.put(line, current);
            }
        }
        return byType;
    }

    /** Returns what a program that was written against the released type would miss in the present one. */
    static List<String> breaks(Set<String> released, Set<String> present) {
        List<String> breaks = new ArrayList<>();
        released.stream()
                .filter(line -> !line.startsWith(REQUIRES) && !present.contains(line))
                .forEach(line -> breaks.add("lost: " + line));
        present.stream()
                .filter(line -> line.startsWith(REQUIRES) && released.contains(OPEN_TO_USERS))
                .filter(line -> !released.contains(line))
                .forEach(line -> breaks.add("newly " + line));
        return breaks;
    }

    static Set<String> of(Class<?> type) {
        Set<String> lines = new TreeSet<>();
        if (!isVisible(type)) {
            return lines;
        }
        lines.add(kind(type) + parameters(type.getTypeParameters()));
        addSupertypes(type, lines);
        boolean isOpen = isOpenToUsers(type);
        if (isOpen) {
            lines.add(OPEN_TO_USERS);
        }
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            if (isVisible(constructor) && !Modifier.isAbstract(type.getModifiers())) {
                lines.add(modifiers(constructor) + call("new", constructor));
            }
        }
        for (Field field : type.getFields()) {
            lines.add(modifiers(field) + name(field.getGenericType()) + " " + field.getName());
        }
        for (Method method : methods(type)) {
            String call = call(name(method.getGenericReturnType()) + " " + method.getName(), method);
            lines.add(modifiers(method) + call);
            if (isOpen && Modifier.isAbstract(method.getModifiers())) {
                lines.add(REQUIRES + call);
            }
        }
        return lines;
    }

    private static String kind(Class<?> type) {
        if (type.isInterface()) {
            return "interface";
        }
        return type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
    }

    private static void addSupertypes(Class<?> type, Set<String> lines) {
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .filter(above -> above != Object.class && above != Record.class && above != Enum.class)
                .forEach(above -> {
                    if (isVisible(above)) {
                        lines.add("is a " + name(above));
                    }
                    addSupertypes(above, lines);
                });
    }

    /** Inherited methods count, so that one may move up to a supertype. */
    private static List<Method> methods(Class<?> type) {
        return Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
                .filter(method -> isVisible(method) && !OF_EVERY_OBJECT.contains(method.getName()))
                .filter(method -> Modifier.isAbstract(method.getModifiers())
                        || !method.getDeclaringClass().getName().startsWith("java."))
                .toList();
    }

    private static boolean isOpenToUsers(Class<?> type) {
        boolean canBeExtended = type.isInterface()
                || (!Modifier.isFinal(type.getModifiers())
                        && Stream.of(type.getDeclaredConstructors()).anyMatch(Signatures::isVisible));
        return canBeExtended && !type.isSealed() && !isProviderType(type);
    }

    /** The annotation is kept in the class file, where reflection does not see it. */
    private static boolean isProviderType(Class<?> type) {
        try (InputStream in = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
            return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1)
                    .contains("Lorg/osgi/annotation/versioning/ProviderType;");
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static boolean isVisible(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(Member member) {
        return (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0 && !member.isSynthetic();
    }

    private static String modifiers(Member member) {
        String text = Modifier.toString(member.getModifiers() & (Modifier.PROTECTED | Modifier.STATIC));
        return text.isEmpty() ? "" : text + " ";
    }

    private static String call(String head, Executable executable) {
        Type[] thrown = executable.getGenericExceptionTypes();
        return head + parameters(executable.getTypeParameters()) + "(" + names(executable.getGenericParameterTypes())
                + (executable.isVarArgs() ? "...)" : ")") + (thrown.length == 0 ? "" : " throws " + names(thrown));
    }

    private static String parameters(TypeVariable<?>[] variables) {
        return Stream.of(variables)
                .map(variable -> "<" + variable.getName() + " extends " + names(variable.getBounds()) + ">")
                .collect(Collectors.joining());
    }

    private static String names(Type[] types) {
        return Stream.of(types).map(Signatures::name).collect(Collectors.joining(", "));
    }

    private static String name(Type type) {
        return type.getTypeName().replaceAll("\\b(org\\.cutsurf|java\\.lang|java\\.util)\\.", "");
    }
}
