#!/usr/bin/env bash
# Runs the package on an emulated arm64 machine, with Pi4J on the kernel's simulated GPIO chip.
set -euo pipefail

root=$(readlink -f "$(dirname "${BASH_SOURCE[0]}")/../..")
# shellcheck source=systemd/qemu/host.sh
source "$root/systemd/qemu/host.sh"

need_programs qemu-system-aarch64 cpio depmod
debian=bookworm
ensure_image arm64
release=$(grep -a -o -m 1 'Linux version [^ ]*' "$image/kernel" | awk 'NR == 1 { print $3 }')
[[ $# == 1 && -f $1/gpio-sim.ko && -f $1/irq_sim.ko ]] ||
  fail "Name a folder with gpio-sim.ko and irq_sim.ko for Linux $release: see docs/real-kernel-tests.md."
modules=$(readlink -f "$1")

enter_workspace gpio
cp "$modules"/{gpio-sim,irq_sim}.ko share
dpkg-deb --extract share/sabia.deb share/package
# Prepared here, so the guest also shows that playing needs no espeak-ng.
SABIA_HOME=$PWD/share/home "$root/sabia" songs list >share/songs
run_job buttons qemu-system-aarch64 -machine virt -cpu cortex-a72 \
  -append 'console=ttyAMA0 mitigations=off panic=-1' -serial file:console.log \
  -drive "file=$image/disk,format=raw,if=virtio,snapshot=on"
conclude
