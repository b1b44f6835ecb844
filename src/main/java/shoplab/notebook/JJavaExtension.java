package shoplab.notebook;

import org.dflib.jjava.jupyter.Extension;
import org.dflib.jjava.jupyter.kernel.BaseKernel;

/** The service through which JJava finds the toolkit. It is public only for JJava to load. */
public final class JJavaExtension implements Extension {
  @Override
  public void install(BaseKernel kernel) {
    Notebook.install(kernel);
  }
}
