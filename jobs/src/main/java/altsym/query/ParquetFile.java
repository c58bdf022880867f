package altsym.query;

import altsym.runner.store.Destination;
import altsym.runner.store.ParquetSink;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.metadata.FileMetaData;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.parquet.io.InputFile;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SaveMode;

/** Writes rows as one Parquet file. All cores write a part each, and the driver joins the parts. */
final class ParquetFile {
  private ParquetFile() {}

  static void write(Dataset<Row> rows, Destination file, Configuration hadoop) throws IOException {
    Path draft = new Path(file.draft().address().path());
    FileSystem files = draft.getFileSystem(hadoop);
    // After Ctrl-C or a failure, tasks that are still running may outlast the deletion below.
    files.mkdirs(draft);
    files.deleteOnExit(draft);
    try {
      rows.write().mode(SaveMode.Append).parquet(draft.toString());
      FileStatus[] written = files.listStatus(draft, part -> part.getName().startsWith("part-"));
      Arrays.sort(written);
      List<InputFile> parts = new ArrayList<>();
      for (FileStatus part : written) {
        parts.add(HadoopInputFile.fromStatus(part, hadoop));
      }
      if (parts.isEmpty()) {
        throw new IOException("cannot write " + file + ": the executors do not see its folder");
      }
      file.write(out -> join(parts, out));
    } finally {
      files.delete(draft, true);
    }
  }

  @SuppressWarnings("deprecation") // The other constructors only add limits for rows written anew.
  private static void join(List<InputFile> parts, OutputStream out) throws IOException {
    FileMetaData header;
    try (ParquetFileReader first = ParquetFileReader.open(parts.get(0))) {
      header = first.getFileMetaData();
    }
    ParquetFileWriter writer =
        new ParquetFileWriter(
            new ParquetSink(out), header.getSchema(), ParquetFileWriter.Mode.CREATE, 0, 0);
    writer.start();
    for (InputFile part : parts) {
      writer.appendFile(part);
    }
    writer.end(header.getKeyValueMetaData());
  }
}
