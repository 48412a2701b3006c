#!/bin/sh
set -e

make_archive() {
  /usr/share/sabia/make-archive || echo "Sabiá will work, but start more slowly." >&2
}

if [ "$1" = triggered ]; then
  make_archive
  exit
fi
[ "$1" = configure ] || exit 0

systemd-sysusers sabia.conf
install -d -o sabia -g sabia /var/lib/sabia /var/cache/sabia
install -d /var/lib/sabia-setup

# The first listing pronounces the bundled songs. Done now, it need not be at boot.
sabia songs list >/dev/null || echo "The bundled songs will be prepared at the first start." >&2
make_archive

for unit in sabia.service sabia-name.service; do
  # True at the first installation too; false only once the user has disabled the unit.
  if deb-systemd-helper --quiet was-enabled $unit; then
    deb-systemd-helper enable $unit >/dev/null
  else
    deb-systemd-helper update-state $unit >/dev/null
  fi
done

if [ -d /run/systemd/system ]; then
  { udevadm control --reload && udevadm trigger --subsystem-match=gpio --subsystem-match=i2c-dev; } 2>/dev/null || true
  systemctl daemon-reload
  deb-systemd-invoke restart sabia.service ||
    echo "Sabiá did not start: 'sudo sabia doctor' and 'journalctl -u sabia' say why." >&2
  if systemctl --quiet is-active avahi-daemon.service; then
    deb-systemd-invoke restart sabia-name.service || true
  fi
fi
