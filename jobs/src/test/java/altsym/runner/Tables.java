package altsym.runner;

import com.univocity.parsers.csv.CsvParser;
import com.univocity.parsers.csv.CsvParserSettings;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Reads CSV with somebody else's parser. */
public final class Tables {
  private Tables() {}

  public static List<Map<String, String>> read(Path file) {
    CsvParserSettings settings = new CsvParserSettings();
    settings.setHeaderExtractionEnabled(true);
    settings.setMaxCharsPerColumn(-1);
    settings.setNullValue("");
    settings.setCommentProcessingEnabled(false);
    return new CsvParser(settings)
        .parseAllRecords(file.toFile(), StandardCharsets.UTF_8).stream()
            .map(row -> row.toFieldMap())
            .toList();
  }
}
