#!/usr/bin/env bash
# Installs the package in an emulated PC, boots it, plays it, and listens to its sound card.
set -euo pipefail

root=$(readlink -f "$(dirname "${BASH_SOURCE[0]}")/../..")
# shellcheck source=systemd/qemu/host.sh
source "$root/systemd/qemu/host.sh"

# Prints the key that a stretch of the capture sings, to a hundredth; or silence, or noise.
key_of() {
  local level
  dd if=share/card.wav iflag=skip_bytes,count_bytes skip="$1" count="$2" status=none |
    sox -t s16 -r 48000 -c 2 - stretch.wav remix 1
  level=$(sox stretch.wav -n stat 2>&1 | awk '/^RMS +amp/ { print $3 }')
  if awk -v level="$level" 'BEGIN { exit !(level < 0.0001) }'; then
    echo silence
    return
  fi
  # The quartiles must agree, so that a broken or wandering note cannot pass by its median.
  aubiopitch --input stretch.wav --pitch yinfft --pitch-unit midi --bufsize 4096 --hopsize 1024 |
    awk '{ print $2 }' | sort -n | awk '
      { keys[NR] = $1 }
      END {
        if (keys[int(NR * 3 / 4)] - keys[int(NR / 4)] > 0.2) print "noise"
        else printf "%.2f\n", keys[int(NR / 2)]
      }'
}

judge_sound() {
  local start bytes wanted claim heard verdict
  while read -r start bytes wanted claim; do
    heard=$(key_of "$start" "$bytes")
    verdict=$(awk -v heard="$heard" -v wanted="$wanted" 'BEGIN {
      near = wanted + 0 > 0 && (heard - wanted) ^ 2 <= 0.1 ^ 2
      print heard == wanted || near ? "ok" : "not ok"
    }')
    echo "$verdict - $claim (wanted $wanted, heard $heard)" | tee -a results
  done <share/heard
}

# The second and third serial ports are the two ends of a DIN cable.
boot() {
  local job=$1 access=$2
  run_job "$job" qemu-system-x86_64 -cpu Nehalem \
    -append "root=/dev/vda $access console=ttyS0 mitigations=off" \
    -drive file=disk,format=raw,if=virtio -device virtio-rng -serial file:console.log \
    -chardev socket,id=in,path=cable,server=on,wait=off -serial chardev:in \
    -chardev socket,id=out,path=cable -serial chardev:out \
    -audiodev wav,id=card,path=share/card.wav,out.frequency=48000 \
    -device intel-hda -device hda-output,audiodev=card
  [[ ! -f share/heard ]] || judge_sound
}

shows=(perform keyboards)
if (($#)); then
  [[ $# == 1 && " ${shows[*]} " == *" $1 "* ]] || fail "Name one of: ${shows[*]}; or none, for every boot."
  shows=("$1")
fi
need_programs qemu-system-x86_64 sox aubiopitch
ensure_image amd64
enter_workspace service
cp "$root"/engine/src/test/resources/sabia/perform/keyboards/*.mid share
trap 'rm -f disk' EXIT
cp --sparse=always "$image/disk" disk
boot install rw
for job in "${shows[@]}"; do
  boot "$job" rw
done
(($#)) || boot read-only ro
conclude
