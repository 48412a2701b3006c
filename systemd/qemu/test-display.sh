#!/usr/bin/env bash
# Runs the package on an emulated Pi 3, and draws the picture that its I²C controller was given.
set -euo pipefail

root=$(readlink -f "$(dirname "${BASH_SOURCE[0]}")/../..")
# shellcheck source=systemd/qemu/host.sh
source "$root/systemd/qemu/host.sh"

# From QEMU's trace of the bus, two rows of pixels to a line, as the display's unit test has them.
draw() {
  awk '
    function number(hex) { return index(digits, substr(hex, 3, 1)) * 16 + index(digits, substr(hex, 4, 1)) }
    function pixel(x, y) { return int(memory[int(y / 8), x] / 2 ^ (y % 8)) % 2 }
    BEGIN { digits = "123456789abcdef"; split(" |▄|▀|█", blocks, "|") }
    /i2c_event start/ { count = 0 }
    /i2c_send/ {
      sub(/.*data:/, "")
      byte = number($0)
      if (count == 0) pixels = byte == 64
      else if (pixels) memory[page, column++] = byte
      else if (count == 1) { placing = int(byte / 8) == 22; if (placing) page = byte % 8 }
      else if (placing) column = count == 2 ? byte : column + byte % 16 * 16
      count++
    }
    END {
      for (y = 0; y < 64; y += 2) {
        for (x = 0; x < 128; x++) printf "%s", blocks[1 + 2 * pixel(x, y) + pixel(x, y + 1)]
        print "|"
      }
    }' bus.log
}

need_programs qemu-system-aarch64 cpio depmod
[[ $(qemu-system-aarch64 --version) =~ version\ (9|[0-9]{2})\. ]] ||
  fail "This test needs QEMU 9 or later, as in Debian 13: before that its Pi had no I²C."
debian=trixie
ensure_image pi
enter_workspace display
dpkg-deb --extract share/sabia.deb share/package
rm share/sabia.deb
printf '%s\n' --- 'title: Canção do Exílio' --- 'Minha terra tem palmeiras onde canta o sabiá' >exile.txt
SABIA_HOME=$PWD/share/home "$root/sabia" songs add exile.txt >/dev/null
SABIA_HOME=$PWD/share/home "$root/sabia" songs list |
  awk -F '\t' '$3 ~ /Exílio/ { print substr($2, 9) - 1 }' >share/program
echo 'source /share/checks.sh; source /share/display.sh; echo finished' >share/job.sh
{ cat "$image/initrd" && find share | cpio --create --format=newc --quiet; } >initrd

# QEMU has no SSD1306. Its SSD0303 answers at the address, and its complaints go to a file.
timeout 3600 qemu-system-aarch64 -machine raspi3b -accel tcg -nic none -no-reboot \
  -display none -monitor none -serial file:console.log -kernel "$image/kernel" -dtb "$image/dtb" \
  -initrd initrd -append 'console=ttyAMA0 console=ttyAMA1 mitigations=off panic=-1' \
  -drive "file=$image/disk,format=raw,if=sd,snapshot=on" \
  -device ssd0303,address=0x3c,bus=i2c-bus.1 -trace i2c_send -trace i2c_event -D bus.log \
  </dev/null 2>qemu.log
tr -d '\r' <console.log >share/job.log
grep -E '^(not )?ok' share/job.log | tee results || true
grep -q '^finished' share/job.log || echo "not ok - display.sh runs to its end" | tee -a results
draw | tee picture.txt
# All but the foot, which has another address.
pictures=$root/device/src/test/resources/sabia/host/display/pictures.txt
if cmp -s <(head -n 25 picture.txt) <(head -n 25 "$pictures"); then verdict=ok; else verdict='not ok'; fi
echo "$verdict - after three keys, the bus has carried the unit test's picture" | tee -a results
conclude
