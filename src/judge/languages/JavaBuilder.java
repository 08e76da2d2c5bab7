// Compiles a contestant's Java file with the JDK's own compiler, and lists the classes that have a main method.
// Unlike the javac command, it lets the file have any name. It keeps to Java 8, so that any JDK can run it.
//
// It writes the classes into its working folder, which the class path then calls ".". The folder's full path could not
// be put in a class path if it had a colon in it.
//
// Arguments: further options for javac.
// Standard input, in UTF-8: a line with the user's current folder, a line with the file's path, then the file's text.
// Standard output, in UTF-8: "classpath PATH", then "static CLASS" or "other CLASS" for each class that has
// a main method, in order of preference. See kindOfMain for the two kinds.
import java.io.*;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.*;
import java.nio.charset.StandardCharsets;
import java.util.*;
import java.util.stream.Collectors;
import javax.annotation.processing.*;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.*;

public class JavaBuilder {
    private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();

    public static void main(String[] arguments) throws Exception {
        String[] input = readStandardInput().split("\n", 3);
        File usersFolder = new File(input[0]);
        File file = new File(input[1]);
        Source source = toSource(file, input[2]);
        List<String> options = new ArrayList<>(Arrays.asList("-encoding", "UTF-8", "-d", "."));
        options.addAll(Arrays.asList(arguments));

        List<String> types = listTopLevelTypes(source, options);
        List<File> neighbours = neighbourFolders(resolve(usersFolder, file), types);
        List<File> libraries = readClassPathVariable(usersFolder);

        // An unrelated file beside the source may hide a class of the JDK, so after a failure the source is tried
        // alone.
        StringWriter messages = new StringWriter();
        if (!compile(source, options, neighbours, libraries, messages)
                && !compile(source, options, Collections.emptyList(), libraries, new StringWriter())) {
            new PrintStream(System.err, true, "UTF-8").println(messages);
            System.exit(1);
        }

        List<File> classPath = new ArrayList<>(Collections.singleton(new File(".")));
        classPath.addAll(neighbours);
        classPath.addAll(libraries);
        PrintStream output = new PrintStream(System.out, true, "UTF-8");
        output.println("classpath " + join(classPath));
        for (Class<?> type : orderCandidates(load(types, classPath), source.stem())) {
            String kind = kindOfMain(type);
            if (kind != null) output.println(kind + " " + type.getName());
        }
    }

    private static String readStandardInput() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        byte[] buffer = new byte[8192];
        for (int length; (length = System.in.read(buffer)) >= 0; ) bytes.write(buffer, 0, length);
        return bytes.toString("UTF-8");
    }

    private static File resolve(File folder, File path) {
        return path.isAbsolute() ? path : new File(folder, path.getPath());
    }

    /** A compact source file's class is named after the file. If that is no valid name, as with d-1, it is Main. */
    private static Source toSource(File file, String text) {
        Source source = new Source(file, file.toURI(), text);
        if (SourceVersion.isIdentifier(source.stem()) && !SourceVersion.isKeyword(source.stem())) return source;
        DiagnosticCollector<JavaFileObject> errors = new DiagnosticCollector<>();
        JavaCompiler.CompilationTask task = COMPILER.getTask(
                new StringWriter(), null, errors, Arrays.asList("-proc:only"), null, Collections.singleton(source));
        task.setProcessors(Collections.singleton(new TypeLister()));
        task.call();
        boolean isNameRefused = errors.getDiagnostics().stream()
                .anyMatch(error -> "compiler.err.bad.file.name".equals(error.getCode()));
        return isNameRefused ? new Source(file, new File("Main.java").toURI(), text) : source;
    }

    /** The binary names of the file's top-level types, in the order in which they are declared. */
    private static List<String> listTopLevelTypes(Source source, List<String> options) {
        List<String> firstPass = new ArrayList<>(options);
        firstPass.add("-proc:only");
        TypeLister lister = new TypeLister();
        JavaCompiler.CompilationTask task =
                COMPILER.getTask(new StringWriter(), null, null, firstPass, null, Collections.singleton(source));
        task.setProcessors(Collections.singleton(lister));
        task.call();
        return lister.names;
    }

    /** The file's folder and, for a/b/Main.java in the package a.b, the folder above a. */
    private static List<File> neighbourFolders(File file, List<String> types) throws IOException {
        File folder = file.getParentFile().getCanonicalFile();
        String[] parts = types.isEmpty() ? new String[0] : types.get(0).split("\\.");
        File root = folder;
        for (int index = parts.length - 2; index >= 0; index--) {
            if (!root.getName().equals(parts[index])) return Collections.singletonList(folder);
            root = root.getParentFile();
        }
        return root == folder ? Collections.singletonList(folder) : Arrays.asList(folder, root);
    }

    /** The entries of CLASSPATH. As with the javac command, lib/* stands for all the jars in lib. */
    private static List<File> readClassPathVariable(File usersFolder) {
        List<File> entries = new ArrayList<>();
        String variable = System.getenv("CLASSPATH");
        if (variable == null || variable.isEmpty()) return entries;
        for (String path : variable.split(File.pathSeparator)) {
            File entry = resolve(usersFolder, new File(path));
            File[] jars = entry.getName().equals("*")
                    ? entry.getParentFile().listFiles((folder, name) -> name.toLowerCase().endsWith(".jar"))
                    : null;
            Collections.addAll(entries, jars == null ? new File[] {entry} : jars);
        }
        return entries;
    }

    private static boolean compile(
            Source source, List<String> options, List<File> neighbours, List<File> libraries, Writer messages)
            throws IOException {
        List<File> classPath = new ArrayList<>(neighbours);
        classPath.addAll(libraries);
        List<String> all = new ArrayList<>(options);
        Collections.addAll(all, "-proc:none", "-Xprefer:source");
        StandardJavaFileManager files = COMPILER.getStandardFileManager(null, null, StandardCharsets.UTF_8);
        JavaCompiler.CompilationTask task =
                COMPILER.getTask(messages, withoutModule(files), null, all, null, Collections.singleton(source));
        // Unlike the options -sourcepath and -cp, this takes a folder that has a colon in its name.
        files.setLocation(StandardLocation.SOURCE_PATH, existing(neighbours));
        files.setLocation(StandardLocation.CLASS_PATH, existing(classPath));
        return task.call();
    }

    /**
     * Hides a module-info.java beside the source, which Eclipse adds to each new project. The program is run from the
     * class path, as in a contest, and the compiler would crash on a source that is not a file of that module.
     */
    private static JavaFileManager withoutModule(JavaFileManager files) {
        return new ForwardingJavaFileManager<JavaFileManager>(files) {
            @Override
            public JavaFileObject getJavaFileForInput(Location location, String name, JavaFileObject.Kind kind)
                    throws IOException {
                boolean isUsersModule = location == StandardLocation.SOURCE_PATH && name.equals("module-info");
                return isUsersModule ? null : super.getJavaFileForInput(location, name, kind);
            }
        };
    }

    /** Also leaves out a path that the locale's encoding cannot spell, on which the compiler would crash. */
    private static List<File> existing(List<File> paths) {
        return paths.stream().filter(File::exists).collect(Collectors.toList());
    }

    /** Loads the classes without running any of their code. */
    private static List<Class<?>> load(List<String> names, List<File> classPath) throws Exception {
        URL[] urls = new URL[classPath.size()];
        for (int index = 0; index < urls.length; index++) urls[index] = classPath.get(index).toURI().toURL();
        ClassLoader loader = new URLClassLoader(urls, ClassLoader.getSystemClassLoader().getParent());
        List<Class<?>> types = new ArrayList<>();
        for (String name : names) types.add(Class.forName(name, false, loader));
        return types;
    }

    /**
     * Orders the classes by how likely each is to be the main class. First comes the one that the file is named after,
     * as with `java Main`, and then the file's first class, as with `java File.java`. Then come public classes, Main,
     * the other top-level classes, and nested classes.
     */
    private static Set<Class<?>> orderCandidates(List<Class<?>> topLevel, String stem) {
        List<Class<?>> all = new ArrayList<>(topLevel);
        for (int index = 0; index < all.size(); index++) Collections.addAll(all, all.get(index).getDeclaredClasses());
        Set<Class<?>> ordered = new LinkedHashSet<>();
        for (Class<?> type : topLevel) if (type.getSimpleName().equals(stem)) ordered.add(type);
        if (!topLevel.isEmpty()) ordered.add(topLevel.get(0));
        for (Class<?> type : topLevel) if (Modifier.isPublic(type.getModifiers())) ordered.add(type);
        for (Class<?> type : topLevel) if (type.getSimpleName().equals("Main")) ordered.add(type);
        ordered.addAll(all);
        return ordered;
    }

    /** "static" for public static void main(String[]), "other" for any other void main, and null if there is none. */
    private static String kindOfMain(Class<?> type) {
        List<Method> methods = new ArrayList<>(Arrays.asList(type.getMethods()));
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass())
            Collections.addAll(methods, owner.getDeclaredMethods());
        String kind = null;
        for (Method method : methods) {
            if (!method.getName().equals("main") || method.getReturnType() != void.class) continue;
            boolean takesStrings = Arrays.equals(method.getParameterTypes(), new Class<?>[] {String[].class});
            int modifiers = method.getModifiers();
            if (takesStrings && Modifier.isPublic(modifiers) && Modifier.isStatic(modifiers)) return "static";
            kind = "other";
        }
        return kind;
    }

    private static String join(List<File> paths) {
        StringJoiner joined = new StringJoiner(File.pathSeparator);
        for (File path : paths) joined.add(path.getPath());
        return joined.toString();
    }

    /** The user's file, under its own name in messages and stack traces. */
    private static class Source extends SimpleJavaFileObject {
        private final File file;
        private final String text;

        /** The compiler takes the name of a compact file's class from `uri`. */
        Source(File file, URI uri, String text) {
            super(uri, Kind.SOURCE);
            this.file = file;
            this.text = text;
        }

        String stem() {
            return file.getName().substring(0, file.getName().lastIndexOf('.'));
        }

        @Override
        public String getName() {
            return file.getPath();
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
        }

        /** Lets a public class have any name. The compiler also calls this to detect module-info and package-info. */
        @Override
        public boolean isNameCompatible(String name, Kind kind) {
            return !name.equals("module-info") && !name.equals("package-info");
        }
    }

    /**
     * Collects the file's top-level types. In Java 8, only an annotation processor can see them through the standard
     * API.
     */
    @SupportedAnnotationTypes("*")
    private static class TypeLister extends AbstractProcessor {
        final List<String> names = new ArrayList<>();

        @Override
        public SourceVersion getSupportedSourceVersion() {
            return SourceVersion.latestSupported();
        }

        @Override
        public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
            for (TypeElement type : ElementFilter.typesIn(round.getRootElements()))
                names.add(processingEnv.getElementUtils().getBinaryName(type).toString());
            return false;
        }
    }
}
