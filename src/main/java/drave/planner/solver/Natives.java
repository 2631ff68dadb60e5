package drave.planner.solver;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import javax.management.JMException;
import javax.management.JMRuntimeException;
import javax.management.ObjectName;

/**
 * Loads OR-Tools' native libraries from the user's cache folder, where they are unpacked once.
 * OR-Tools' own loader, the fallback, unpacks 69 MB at every start and leaves them behind on a
 * kill.
 */
public final class Natives {
  private static final String FOLDER = "ortools-" + Platform.RESOURCE_PREFIX + "/";
  private static final String LIBRARY = System.mapLibraryName("jniortools");
  private static boolean loaded;

  private Natives() {}

  /** Loads the libraries unless that is done, and proves that they work. */
  public static synchronized void load() {
    if (loaded) {
      return;
    }
    try {
      // Windows needs its libraries loaded one by one, in an order that only OR-Tools knows.
      if (Platform.isWindows() || !loadFromCache()) {
        Loader.loadNativeLibraries();
      }
      MPSolver.createSolver("GLOP").delete();
    } catch (LinkageError | RuntimeException e) {
      throw new SolveException(
          "the solver's native libraries did not load on "
              + Platform.RESOURCE_PREFIX
              + "; on Linux they need glibc (not Alpine's musl) and a cache folder that is not mounted noexec",
          e);
    }
    loaded = true;
  }

  /** glibc keeps what a general solver has freed, hundreds of megabytes, until it is asked. */
  static void returnFreedMemory() {
    try {
      ManagementFactory.getPlatformMBeanServer()
          .invoke(
              new ObjectName("com.sun.management:type=DiagnosticCommand"),
              "systemTrimNativeHeap",
              new Object[0],
              new String[0]);
    } catch (JMException | JMRuntimeException e) {
      // Not every JVM has the command; the memory is then only used again by later solves.
    }
  }

  private static boolean loadFromCache() {
    URL url = Natives.class.getClassLoader().getResource(FOLDER + LIBRARY);
    try {
      if (url == null || !(url.openConnection() instanceof JarURLConnection connection)) {
        return false;
      }
      connection.setUseCaches(false);
      try (JarFile jar = connection.getJarFile()) {
        Path folder =
            cache().resolve("ortools-" + Long.toHexString(jar.getEntry(FOLDER + LIBRARY).getCrc()));
        if (!Files.exists(folder.resolve(LIBRARY))) {
          unpack(jar, folder);
        }
        System.load(folder.resolve(LIBRARY).toAbsolutePath().toString());
        return true;
      }
    } catch (IOException | UnsatisfiedLinkError e) {
      return false;
    }
  }

  private static Path cache() {
    String named = System.getenv("XDG_CACHE_HOME");
    Path base =
        named == null || named.isEmpty()
            ? Path.of(System.getProperty("user.home"), ".cache")
            : Path.of(named);
    return base.resolve("drave");
  }

  /** Each file appears whole, and the one that is loaded comes last, so processes may race. */
  private static void unpack(JarFile jar, Path folder) throws IOException {
    Files.createDirectories(folder);
    List<JarEntry> entries =
        jar.stream()
            .filter(entry -> entry.getName().startsWith(FOLDER) && !entry.isDirectory())
            .sorted(Comparator.comparing(entry -> entry.getName().equals(FOLDER + LIBRARY)))
            .toList();
    for (JarEntry entry : entries) {
      Path partial = Files.createTempFile(folder, "unpacking", null);
      try (InputStream bytes = jar.getInputStream(entry)) {
        Files.copy(bytes, partial, StandardCopyOption.REPLACE_EXISTING);
        Files.move(
            partial,
            folder.resolve(Path.of(entry.getName()).getFileName()),
            StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
    }
  }
}
