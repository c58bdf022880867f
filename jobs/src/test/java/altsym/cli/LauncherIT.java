package altsym.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.runner.Installation;
import altsym.runner.Installation.Command;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The start script of the archive, on a first run that goes wrong. */
class LauncherIT {
  @TempDir private Path scratch;

  private List<File> cache() {
    File[] files = scratch.resolve("cache/altsym").toFile().listFiles();
    return List.of(Objects.requireNonNullElse(files, new File[0]));
  }

  @Test
  void firstRunCanBeStoppedDoubledAndInTheCLocale() throws Exception {
    Installation altsym = new Installation(scratch, "altsym");
    // The rehearsal for a job takes long enough to be caught in the act.
    Command stopped = altsym.script("altsym", "table --degrees 5 --out never");
    stopped.await(() -> cache().stream().anyMatch(f -> f.isDirectory() && f.list().length > 0));
    stopped.process().destroy();
    assertEquals(128 + 15, stopped.status());
    assertEquals(List.of(), cache());
    assertTrue(Files.notExists(scratch.resolve("never")));

    altsym.export("LC_ALL", "C");
    String order = "f=$'M\\xc3\\xb6bius'$1.g; echo '(1,2,3)' >$f; \"$0\" order $f && rm $f";
    String script = altsym.home().resolve("bin/altsym").toString();
    Command first = altsym.start("bash", "-c", order, script, "1");
    Command second = altsym.start("bash", "-c", order, script, "2");
    assertEquals("3\n3\n", first.answer() + second.answer());
    assertEquals(1, cache().size(), cache().toString());
    assertTrue(cache().get(0).getName().endsWith(".jsa") && cache().get(0).length() > 0);
  }
}
