package sabia.threads;

import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;

/** Linux's calls for scheduling and locking memory. The numbers are those of x86 and ARM. */
final class SchedulingCalls {
  static final int SCHED_FIFO = 1;
  static final int SCHED_RESET_ON_FORK = 0x40000000;
  static final int PR_SET_PDEATHSIG = 1;
  static final int SIGTERM = 15;
  static final int MCL_CURRENT = 1;
  static final int MCL_ONFAULT = 4;

  static {
    Native.register(SchedulingCalls.class, Platform.C_LIBRARY_NAME);
  }

  private SchedulingCalls() {}

  static native int sched_setscheduler(int thread, int policy, int[] priority);

  static native int prctl(int option, NativeLong value);

  static native int mlockall(int flags);

  static native int mlock(Pointer start, NativeLong bytes);
}
