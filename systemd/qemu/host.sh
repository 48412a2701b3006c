# shellcheck shell=bash
# What the tests do outside their guest. Sourced with `root` set.

# shellcheck source=systemd/qemu/images.sh
source "${root:?}/systemd/qemu/images.sh"

fail() {
  echo "$*" >&2
  exit 1
}

need_programs() {
  local program
  for program in mmdebstrap mke2fs "$@"; do
    command -v "$program" >/dev/null ||
      fail "This test needs $program: docs/real-kernel-tests.md names the packages to install."
  done
}

# Makes a fresh folder for the test, with the package and the guest's scripts in share/, and enters it.
enter_workspace() {
  local package work=$root/target/qemu-$1-$debian
  package=$("$root/systemd/build-deb.sh")
  rm -rf "$work"
  mkdir -p "$work/share"
  cp "$package" "$work/share/sabia.deb"
  cp "$root"/systemd/qemu/guest/* "$work/share"
  cd "$work" || exit
  : >results
}

# Starts the guest, as process `guest`, on the job named first; the rest is QEMU's command line.
# The guest has no network card. Its clock counts its own instructions, a thousand million a second,
# so a busy host slows it down but cannot make it miss a deadline.
start_job() {
  local job=$1
  shift
  echo "Booting to run $job.sh" >&2
  echo "source /share/checks.sh; source /share/$job.sh; finish" >share/job.sh
  rm -f share/{finished,heard}
  : >share/results
  timeout --foreground 3600 "$@" -accel tcg -icount shift=0 -m 1G -nic none -no-reboot \
    -display none -monitor none -kernel "$image/kernel" -initrd "$image/initrd" \
    -virtfs local,path=share,mount_tag=share,security_model=none </dev/null &
  guest=$!
}

run_job() {
  start_job "$@"
  wait "$guest"
  tee -a results <share/results
  [[ -f share/finished ]] || echo "not ok - $1.sh runs to its end" | tee -a results
}

conclude() {
  local passed failed
  passed=$(grep -c '^ok' results) || true
  failed=$(grep -c '^not ok' results) || true
  echo "$passed passed, $failed failed"
  ((passed > 0 && failed == 0)) || fail "See $PWD/share/job.log and $PWD/console.log."
}
