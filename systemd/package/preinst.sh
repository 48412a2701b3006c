#!/bin/sh
set -e

# The next boot would bring the old version back, to songs that the new one had stored.
if [ "$1" = upgrade ] && grep -qs '^overlayroot / ' /proc/mounts; then
  echo "A protected system would forget the upgrade: run 'sudo sabia setup --protect no', and reboot." >&2
  exit 1
fi
