package sabia.threads;

import com.sun.jna.Memory;
import com.sun.jna.NativeLibrary;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.util.Map;

/**
 * Makes a real-time thread sleep wherever the JVM would have it yield.
 *
 * <p>A thread that reads an object while Shenandoah is moving it helps with the move, under the
 * heap's lock, and Java 17 waits for that lock by calling {@code sched_yield} in a loop. A
 * real-time thread never yields to an ordinary one. So if it has just pushed the lock's holder off
 * the core, it spins until Linux steps in, which can take a second.
 *
 * <p>No flag changes that loop. A seccomp filter therefore turns the call into SIGSYS, whose
 * handler is libc's {@code usleep}: given the signal's number, it sleeps for 31 microseconds.
 */
final class YieldFilter {
  /** By JNA's name for each architecture that has Shenandoah. */
  private static final Map<String, Integer> SCHED_YIELD = Map.of("x86-64", 24, "aarch64", 124);

  private static final int SIGSYS = 31;
  private static final int PR_SET_SECCOMP = 22;
  private static final int PR_SET_NO_NEW_PRIVS = 38;
  private static final int SECCOMP_MODE_FILTER = 2;
  private static final int SECCOMP_RET_TRAP = 0x0003_0000;
  private static final int SECCOMP_RET_ALLOW = 0x7fff_0000;
  private static final int BPF_LOAD_WORD = 0x20;
  private static final int BPF_JUMP_IF_EQUAL = 0x15;
  private static final int BPF_RETURN = 0x06;
  private static final int CALL_NUMBER_OFFSET = 0;
  private static final int INSTRUCTIONS = 4;
  private static final int INSTRUCTION_BYTES = 8;

  private YieldFilter() {}

  /**
   * For the calling thread, for good; returns whether Linux allowed it. The thread must start no
   * program, which would inherit the filter without the handler.
   */
  static boolean turnIntoSleeps() {
    Integer call = SCHED_YIELD.get(Platform.ARCH);
    if (call == null) {
      return false;
    }
    try (Memory filter = new Memory(INSTRUCTIONS * INSTRUCTION_BYTES);
        Memory program = new Memory(2 * Long.BYTES)) {
      ByteBuffer code = filter.getByteBuffer(0, filter.size());
      put(code, BPF_LOAD_WORD, 0, CALL_NUMBER_OFFSET);
      put(code, BPF_JUMP_IF_EQUAL, 1, call);
      put(code, BPF_RETURN, 0, SECCOMP_RET_TRAP);
      put(code, BPF_RETURN, 0, SECCOMP_RET_ALLOW);
      program.setShort(0, (short) INSTRUCTIONS);
      program.setPointer(Long.BYTES, filter);
      SchedulingCalls.signal(SIGSYS, NativeLibrary.getProcess().getFunction("usleep"));
      return set(PR_SET_NO_NEW_PRIVS, 1, 0)
          && set(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, Pointer.nativeValue(program));
    }
  }

  private static void put(ByteBuffer code, int operation, int skipIfFalse, int operand) {
    code.putShort((short) operation).put((byte) 0).put((byte) skipIfFalse).putInt(operand);
  }

  private static boolean set(int option, long first, long second) {
    NativeLong unused = new NativeLong(0);
    return SchedulingCalls.prctl(
            option, new NativeLong(first), new NativeLong(second), unused, unused)
        == 0;
  }
}
