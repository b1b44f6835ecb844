package io.github.spencerpark.ijava;

import io.github.spencerpark.jupyter.kernel.BaseKernel;

/** IJava is in no registry, but its base kernel is. This is the one door that IJava adds to it. */
public final class IJava {
  public static volatile BaseKernel instance;

  private IJava() {}

  public static BaseKernel getKernelInstance() {
    return instance;
  }
}
