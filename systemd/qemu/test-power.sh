#!/usr/bin/env bash
# Protects an emulated PC's root with `sabia setup`, and cuts its power again and again as it saves.
set -euo pipefail

root=$(readlink -f "$(dirname "${BASH_SOURCE[0]}")/../..")
# shellcheck source=systemd/qemu/host.sh
source "$root/systemd/qemu/host.sh"

# As a Pi's firmware does, it takes the kernel's line from the boot folder, which is on the share.
pc() {
  pc=(qemu-system-x86_64 -cpu Nehalem -append "$(<share/firmware/cmdline.txt)"
    -drive 'file=disk,format=raw,if=virtio' -device virtio-rng -serial file:console.log)
}

# Killed, the emulator loses all that the guest had not sent to its disk.
cut_while_saving() {
  local before
  before=$(wc -l <share/acknowledged)
  pc
  start_job saves "${pc[@]}"
  while kill -0 "$guest" 2>/dev/null && (($(wc -l <share/acknowledged) < before + 2)); do
    sleep 0.1
  done
  sleep "$((RANDOM % 3)).$((RANDOM % 1000))"
  if pkill -KILL --parent "$guest"; then
    echo "ok - cut $1 came during saves, with $(wc -l <share/acknowledged) acknowledged"
  else
    echo "not ok - cut $1: the guest had stopped saving"
  fi >>share/results
  wait "$guest" 2>/dev/null || true
  tee -a results <share/results
}

boot() {
  pc
  run_job "$1" "${pc[@]}"
}

cuts=${1:-50}
[[ $cuts =~ ^[1-9][0-9]*$ ]] || fail "Name the number of cuts, or none for 50."
need_programs qemu-system-x86_64 e2fsck pkill
ensure_image amd64
enter_workspace power
trap 'rm -f disk' EXIT
cp --sparse=always "$image/disk" disk
mkdir share/firmware
echo 'root=/dev/vda rw console=ttyS0 mitigations=off quiet' >share/firmware/cmdline.txt
echo 'dtparam=audio=on' >share/firmware/config.txt
: >share/acknowledged
boot protect
for ((cut = 1; cut <= cuts; cut++)); do
  cut_while_saving "$cut"
done
boot unprotect
if e2fsck -fn disk >fsck.log 2>&1; then verdict=ok; else verdict='not ok'; fi
echo "$verdict - the file system is whole" | tee -a results
conclude
