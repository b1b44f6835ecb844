package shoplab.notebook;

import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import shoplab.solve.Progress;
import shoplab.view.internal.Note;
import shoplab.view.internal.Palette;

/** One task's progress bar in a notebook: updated in place, and gone when the task ends. */
final class LiveProgress implements Consumer<Progress> {
  private final Kernel kernel;
  private final String id = UUID.randomUUID().toString();
  private boolean displayed;

  LiveProgress(Kernel kernel) {
    this.kernel = kernel;
  }

  @Override
  public synchronized void accept(Progress progress) {
    if (progress.finished()) {
      if (displayed) {
        kernel.update(id, Map.of("text/html", "", "text/plain", ""));
      }
      return;
    }
    String bar =
        "<div style='max-width:480px;background-color:rgba(134,142,153,0.25)'><div style='height:6px;width:"
            + Math.round(100 * progress.share())
            + "%;background-color:"
            + Palette.BLUE
            + "'></div></div>";
    Map<String, Object> bundle =
        Map.of(
            "text/html",
            Note.of(progress.toString()).html() + bar,
            "text/plain",
            progress.toString());
    if (displayed) {
      kernel.update(id, bundle);
    } else {
      kernel.display(id, bundle);
      displayed = true;
    }
  }
}
