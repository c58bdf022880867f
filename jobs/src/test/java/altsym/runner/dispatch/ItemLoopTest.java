package altsym.runner.dispatch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import altsym.runner.store.PieceReader;
import altsym.runner.work.Work;
import java.util.List;
import org.junit.jupiter.api.Test;

class ItemLoopTest {
  private record Row(long item, boolean outOfMemory) {}

  private record HugeGroup() implements Work {
    @Override
    public Worker open() {
      throw new OutOfMemoryError();
    }

    @Override
    public List<Row> failed(long item, Failure failure) {
      return List.of(new Row(item, failure.message().startsWith("out of memory")));
    }
  }

  @Test
  void groupThatCannotEvenBeBuiltFailsItemByItem() throws Exception {
    PieceTask.Share share = new PieceTask.Share(new Segment(0, 3, 5), "lane", new HugeGroup());
    byte[] piece =
        new ItemLoop(List.of(share), Long.MAX_VALUE, Long.MAX_VALUE).run().writer().finish();
    assertEquals(List.of(new Row(3, true), new Row(4, true)), PieceReader.read(piece, Row.class));
  }
}
