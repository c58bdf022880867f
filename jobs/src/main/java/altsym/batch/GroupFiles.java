package altsym.batch;

import altsym.runner.store.Folder;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One group, in one file or in the several files of the ATLAS: a table of one item. */
record GroupFiles(String name, List<Member> members) implements Table {
  record Member(String name, Folder.Address address) {}

  static GroupFiles of(InputFile file) {
    return new GroupFiles(
        file.name(),
        file.paths().stream().map(path -> new Member(path.toString(), path.address())).toList());
  }

  /** Reads the files. */
  Item item() throws IOException {
    List<Item.File> files = new ArrayList<>();
    int room = Item.MAX_BYTES;
    for (Member member : members) {
      try (InputStream in = Folder.open(member.address()).stream("")) {
        byte[] bytes = in.readNBytes(room + 1);
        room -= bytes.length;
        if (room < 0) {
          throw new IOException(Item.TOO_LONG + "; if each line is a group, use --lines");
        }
        files.add(new Item.File(member.name(), bytes));
      }
    }
    return new Item(name, name, null, files, null);
  }

  @Override
  public Cursor open(Position from) {
    return new Cursor() {
      private boolean taken;

      @Override
      public @Nullable Item next() throws IOException {
        if (taken) {
          return null;
        }
        taken = true;
        return item();
      }

      @Override
      public Position position() {
        return from;
      }

      @Override
      public void close() {}
    };
  }

  @Override
  public boolean isLocal() {
    return members.stream().anyMatch(member -> member.address().isLocal());
  }
}
