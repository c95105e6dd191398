package dev.airfed.data;

import static dev.airfed.data.Fixtures.refused;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class DataFolderTest {
  private static final String TABLE = "x,label\n1,a\n2,b\n3,a\n";

  @TempDir Path root;
  private Path inside;
  private Path outside;
  private DataFolder confined;

  @BeforeEach
  void layOut() throws IOException {
    inside = Files.createDirectories(root.resolve("data"));
    outside = Files.writeString(root.resolve("private.csv"), TABLE);
    confined = DataFolder.confined(inside);
  }

  @Test
  void onlyAnOpenFolderReadsOutsideItself() {
    assertThat(Fixtures.load(1, DataFolder.open(inside), outside).train().size()).isEqualTo(2);
    refused(() -> Fixtures.load(1, confined, outside), "is not in the data folder");
    refused(() -> confined.locate(inside.resolve("../private.csv")), "is not in the data folder");
  }

  @Test
  void linksMayNotLeadOut() throws IOException {
    Path own = Files.writeString(inside.resolve("own.csv"), TABLE);
    Path alias = Files.createSymbolicLink(inside.resolve("alias.csv"), own);
    Path link = Files.createSymbolicLink(inside.resolve("link.csv"), outside);
    Path folder = Files.createSymbolicLink(inside.resolve("up"), root);
    assertThat(confined.locate(alias)).hasContent(TABLE);
    refused(() -> confined.locate(link), "leads out");
    refused(() -> confined.locate(folder.resolve("private.csv")), "leads out");
    Path viaLink = Files.createSymbolicLink(root.resolve("mount"), inside);
    assertThat(DataFolder.confined(viaLink).locate(own)).hasContent(TABLE);
  }

  @Test
  void aPathFromAnotherMachineIsFoundByItsLongestTail() throws IOException {
    Path shallow = Files.writeString(inside.resolve("a.csv"), TABLE);
    Path deep =
        Files.writeString(Files.createDirectory(inside.resolve("study")).resolve("a.csv"), TABLE);
    assertThat(confined.locate(root.resolve("home/study/a.csv"))).isEqualTo(deep);
    assertThat(confined.locate(root.resolve("home/other/a.csv"))).isEqualTo(shallow);
    assertThat(confined.locate(Path.of("C:\\Users\\study\\a.csv"))).isEqualTo(deep);
    String test = Fixtures.path("test", root.resolve("test/a.csv"));
    refused(() -> Fixtures.load(1, confined, root.resolve("train/a.csv"), test), "both");
  }

  @Test
  void theDefaultIsTheVariableOrThePlatformsCache() {
    assertThat(DataFolder.defaultPath(Map.of("AIRFED_DATA_DIR", "sets"), "Linux", root))
        .isEqualTo(Path.of("sets"));
    assertThat(DataFolder.defaultPath(Map.of("AIRFED_DATA_DIR", ""), "Linux", root))
        .isEqualTo(root.resolve(".cache/airfed"));
    assertThat(DataFolder.defaultPath(Map.of("XDG_CACHE_HOME", "cache"), "Linux", root))
        .isEqualTo(Path.of("cache/airfed"));
    assertThat(DataFolder.defaultPath(Map.of(), "Mac OS X", root))
        .isEqualTo(root.resolve("Library/Caches/airfed"));
    assertThat(DataFolder.defaultPath(Map.of("LOCALAPPDATA", "local"), "Windows 11", root))
        .isEqualTo(Path.of("local/airfed"));
  }
}
