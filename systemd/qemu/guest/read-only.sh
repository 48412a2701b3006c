# shellcheck shell=bash
# The last boot: plays with a root that cannot be written, and then removes the package.

# shellcheck source=systemd/qemu/guest/rig.sh
source /share/rig.sh

check "the root is read-only" not touch /var/lib/sabia/probe
check "it starts on a read-only root" soon is_running
soon card_is_playing
turn_up
make_keyboard 1
plug_in
soon keyboard_is_read
send 90 3C 64
hear 60 "it sings on a read-only root"
send 80 3C 00
check "it serves the song that it had before the power went" soon status_has song Ensaio
check "it has not had to restart" test "$(service NRestarts)" = 0

mount -o remount,rw /
check "the package is purged" dpkg --purge sabia
check "purging stops the service" not pgrep --uid sabia
check "purging leaves no unit or cache" \
  prints '^$' find /etc/systemd /usr/lib/systemd /usr/share /var/cache -maxdepth 3 -name 'sabia*'
check "purging keeps the songs" grep -rq 'ma ma ma ma' /var/lib/sabia/songs
check "purging keeps the settings" grep -q Keytar /var/lib/sabia/settings.yaml
