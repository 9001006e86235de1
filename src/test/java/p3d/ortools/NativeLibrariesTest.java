package p3d.ortools;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.Loader;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class NativeLibrariesTest {
  private static final FileTime LONG_AGO = FileTime.fromMillis(86_400_000);

  @TempDir Path dir;
  @TempDir Path cache;

  @Test
  void unpacksOnceAndMendsOnlyWhatIsMissingOrDamaged() throws IOException {
    URL jar = jar("one");
    Path folder = kept(jar);
    Files.setLastModifiedTime(folder.resolve("a.dll"), LONG_AGO);
    Files.delete(folder.resolve("b.dll"));
    Files.writeString(folder.resolve("c.dll"), "c ONE");
    Files.writeString(folder.resolve("d.dll"), "d o");
    Files.setLastModifiedTime(Files.createFile(folder.resolve("killed.part")), LONG_AGO);
    Files.createFile(folder.resolve("running.part"));

    assertThat(kept(jar)).isEqualTo(folder);

    assertWhole(folder, "one");
    assertThat(Files.getLastModifiedTime(folder.resolve("a.dll"))).isEqualTo(LONG_AGO);
    assertThat(folder.toFile().list()).hasSize(5).contains("running.part");
  }

  @Test
  void runsThatStartTogetherAllFindWholeLibraries() throws Exception {
    URL jar = jar("one");
    Callable<Path> run = () -> assertWhole(kept(jar), "one");
    ExecutorService runs = Executors.newFixedThreadPool(6);
    try {
      for (Future<Path> folder : runs.invokeAll(Collections.nCopies(6, run))) {
        assertThat(cache.toFile().listFiles()).containsExactly(folder.get().toFile());
      }
    } finally {
      runs.shutdown();
    }
    assertThat(kept(jar).toFile().list()).hasSize(4);
  }

  @Test
  void anotherBuildHasItsOwnFolderWhichGoesWhenLongUnused() throws IOException {
    Path first = kept(jar("one"));
    Path unrelated = Files.createDirectory(cache.resolve("ortools-notes"));
    Files.setLastModifiedTime(unrelated, LONG_AGO);
    URL second = jar("two");

    assertWhole(kept(second), "two");
    assertWhole(first, "one");

    Files.setLastModifiedTime(first, LONG_AGO);
    Files.setLastModifiedTime(kept(second), LONG_AGO);
    Path current = assertWhole(kept(second), "two");
    assertThat(cache.toFile().listFiles())
        .containsExactlyInAnyOrder(current.toFile(), unrelated.toFile());
  }

  @Test
  void aCacheThatCannotBeWrittenOrLinkedIsPassedOver() throws IOException {
    Path blocked = Files.createFile(dir.resolve("file")).resolve("cache");
    List<Path> linked = new ArrayList<>();

    try (PackedLibraries packed = new PackedLibraries(jar("one"))) {
      assertThat(NativeLibraries.linkKept(packed, blocked, linked::add)).isFalse();
      assertThat(
              NativeLibraries.linkKept(
                  packed,
                  cache,
                  folder -> {
                    throw new UnsatisfiedLinkError("no programs here");
                  }))
          .isFalse();
      assertThat(NativeLibraries.linkKept(packed, cache, linked::add)).isTrue();
      assertThat(linked).containsExactly(cache.resolve(packed.folderName()));
    }
    assertThat(LibraryFolders.makePrivate(blocked, "anyone")).isFalse();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aCacheThatOthersMayChangeIsNotUsed() throws IOException {
    Path own = dir.resolve("home/p3d");
    String user = Files.getOwner(dir).getName();

    assertThat(LibraryFolders.makePrivate(own, user)).isTrue();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(own)))
        .isEqualTo("rwx------");
    assertThat(LibraryFolders.makePrivate(own, "not " + user)).isFalse();
    Files.setPosixFilePermissions(own, PosixFilePermissions.fromString("rwxrwx---"));
    assertThat(LibraryFolders.makePrivate(own, user)).isFalse();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aRunClearsAwayTheTemporaryFoldersOfEarlierOnes() throws IOException {
    Path left = LibraryFolders.temporary(cache);
    Path running = LibraryFolders.temporary(cache);
    Files.createFile(left.resolve("a.dll"));
    Path elsewhere = Files.createFile(dir.resolve("notes.txt"));
    Files.createSymbolicLink(cache.resolve("p3d-ortools1"), dir);
    Files.setLastModifiedTime(left, LONG_AGO);
    Files.setLastModifiedTime(dir, LONG_AGO);

    assertThat(LibraryFolders.temporary(cache)).isEmptyDirectory();

    assertThat(left).doesNotExist();
    assertThat(List.of(running, elsewhere)).allMatch(Files::exists);
  }

  @Test
  void eachSystemHasItsPlaceForCaches() {
    String home = dir.toString();
    Map<String, String> set = Map.of("LOCALAPPDATA", home + "/L", "XDG_CACHE_HOME", home + "/X");

    assertThat(LibraryFolders.userCache("Windows 11", set, home)).contains(dir.resolve("L/p3d"));
    assertThat(LibraryFolders.userCache("Windows 11", Map.of(), home))
        .contains(dir.resolve("AppData/Local/p3d"));
    assertThat(LibraryFolders.userCache("Mac OS X", set, home))
        .contains(dir.resolve("Library/Caches/p3d"));
    assertThat(LibraryFolders.userCache("Linux", set, home)).contains(dir.resolve("X/p3d"));
    assertThat(LibraryFolders.userCache("Linux", Map.of("XDG_CACHE_HOME", ""), home))
        .contains(dir.resolve(".cache/p3d"));
    assertThat(LibraryFolders.userCache("Linux", Map.of(), "?")).isEmpty();
  }

  /** A library names those that it needs, so this fails when OR-Tools changes them. */
  @Test
  void windowsLinksEveryLibraryAfterThoseThatItNeeds() throws IOException {
    String folder = "ortools-win32-x86-64/";
    JarURLConnection connection =
        (JarURLConnection) Loader.class.getResource("/" + folder + "ortools.dll").openConnection();
    connection.setUseCaches(false);
    List<String> order = NativeLibraries.WINDOWS_ORDER.stream().map(name -> name + ".dll").toList();

    try (JarFile jar = connection.getJarFile()) {
      assertThat(jar.stream().map(ZipEntry::getName).filter(name -> name.matches(folder + ".+")))
          .containsExactlyInAnyOrderElementsOf(order.stream().map(name -> folder + name).toList());
      // The last two are OR-Tools itself, half of all the bytes, and what calls it.
      assertThat(order).endsWith("ortools.dll", "jniortools.dll");
      for (int at = 0; at < order.size() - 2; at++) {
        try (InputStream in = jar.getInputStream(jar.getEntry(folder + order.get(at)))) {
          String code = new String(in.readAllBytes(), ISO_8859_1);
          assertThat(order.subList(at + 1, order.size())).noneMatch(code::contains);
        }
      }
    }
  }

  private Path kept(URL jar) throws IOException {
    try (PackedLibraries packed = new PackedLibraries(jar)) {
      return LibraryFolders.kept(packed, cache);
    }
  }

  private static Path assertWhole(Path folder, String build) {
    for (String name : List.of("a", "b", "c", "d")) {
      assertThat(folder.resolve(name + ".dll")).hasContent(name + " " + build);
    }
    return folder;
  }

  private URL jar(String build) throws IOException {
    Path jar = dir.resolve(build + ".jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new ZipEntry("ortools-other/e.so"));
      for (String name : List.of("a", "b", "c", "d")) {
        zip.putNextEntry(new ZipEntry("ortools-some/" + name + ".dll"));
        zip.write((name + " " + build).getBytes(ISO_8859_1));
      }
    }
    return URI.create("jar:" + jar.toUri() + "!/ortools-some/a.dll").toURL();
  }
}
