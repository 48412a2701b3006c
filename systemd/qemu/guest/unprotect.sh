# shellcheck shell=bash
# After the last power cut: reads every song, and undoes the setup from under the overlay.

# shellcheck source=systemd/qemu/guest/survey.sh
source /share/survey.sh

check "all $(wc -l </share/acknowledged) songs have their words" has_every_song all
sabia doctor >/run/doctor
check "the doctor sees the protection" prints 'ok +root' cat /run/doctor
check "the doctor finds no fault in the songs" not grep 'FAULT songs' /run/doctor
check "the card's own system cannot be written" not touch /media/root-ro/etc/probe
check "an upgrade that would be forgotten is refused" \
  prints 'would forget the upgrade' dpkg --install /share/sabia.deb
check "setup is undone" sabia setup --undo --yes
check "the boot files are as they were" diff -r /share/firmware /share/firmware-before
check "the card has no record or settings left" \
  prints '^$' find /media/root-ro/var/lib/sabia{,-setup} -name settings.yaml -o -name '*.properties'
