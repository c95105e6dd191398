package dev.airfed.input;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class TextFileTest {
  private static final String TEXT = "größe = 5 €\nname = “café”\n";

  @TempDir Path dir;

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,false",
    "UTF-16LE,true",
    "UTF-16BE,false",
    "UTF-16BE,true",
    "UTF-32LE,true",
    "UTF-32BE,true",
    "windows-1252,false"
  })
  void everyEncodingAndLineEndGivesTheSameText(String charset, boolean marked) throws IOException {
    for (String lineEnd : new String[] {"\n", "\r\n", "\r"}) {
      String saved = (marked ? "\uFEFF" : "") + TEXT.replace("\n", lineEnd);
      Path file = Files.write(dir.resolve("a.conf"), saved.getBytes(Charset.forName(charset)));
      assertThat(TextFile.read(file, 1000)).isEqualTo(TEXT);
    }
  }

  @Test
  void aStrayByteDoesNotSpoilTheUtf8AroundIt() {
    byte[] bytes = (TEXT + "?").getBytes(UTF_8);
    bytes[bytes.length - 1] = (byte) 0xe9;
    assertThat(TextFile.decode(bytes, "pasted")).isEqualTo(TEXT + "é");
  }

  @Test
  void namesWhatIsWrongWithAFile() throws IOException {
    byte[] wide = TEXT.getBytes(UTF_16);
    refused(dir.resolve("absent"), "does not exist");
    refused(dir, "is a folder");
    refused(Files.write(dir.resolve("big"), new byte[1001]), "limit of 1,000 bytes");
    refused(Files.write(dir.resolve("zip"), new byte[] {'P', 'K', 3, 4, 0, 0}), "binary");
    refused(Files.write(dir.resolve("cut"), Arrays.copyOf(wide, wide.length - 1)), "cut short");
  }

  private static void refused(Path file, String cause) {
    assertThatThrownBy(() -> TextFile.read(file, 1000))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(file.toString(), cause);
  }
}
