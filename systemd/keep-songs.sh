#!/bin/bash
# Under overlayroot every write goes to RAM. This puts the card's own folders back for what the
# player must not lose; the rest of the card is never written, and so cannot be left half changed.
set -euo pipefail

card=/media/root-ro
# The songs come first, so that no fault in a later folder can cost them.
kept=(
  /var/lib/sabia /var/cache/sabia /var/lib/sabia-setup
  /etc/NetworkManager/system-connections /etc/netplan /var/lib/bluetooth
)

for folder in "${kept[@]}"; do
  if [[ -d $card$folder ]] && ! mountpoint --quiet "$folder"; then
    mount --bind "$card$folder" "$folder"
    # This makes the file system writable by way of this mount alone.
    mount --options-source=disable -o remount,rw,noatime "$folder"
  fi
done
