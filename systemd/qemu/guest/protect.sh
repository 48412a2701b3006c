# shellcheck shell=bash
# Before the power cuts: installs the package, and answers the questions of `sabia setup`.

mkdir -p /boot/firmware
echo '/share/firmware /boot/firmware none bind,x-systemd.requires-mounts-for=/share' >>/etc/fstab
mount /boot/firmware
# As on a Pi, the root is first mounted read-only.
echo '/dev/vda / ext4 defaults,noatime 0 1' >>/etc/fstab
sed -i 's/ rw / /' /share/firmware/cmdline.txt
cp -r /share/firmware /share/firmware-before

check "the package installs" dpkg --install /share/sabia.deb
check "setup asks, shows its changes and makes them" \
  prints 'Which sound board.*\+ dtoverlay=hifiberry-dac.*\+ overlayroot=tmpfs:recurse=0 .*Done' \
  sabia setup < <(printf '%s\n' miniamp yes ssd1306 no yes yes)
check "the settings that it wrote are the service's" \
  prints '^sabia sabia$' stat -c '%U %G' /var/lib/sabia/settings.yaml
# Only to shorten the many boots.
systemctl disable NetworkManager.service wpa_supplicant.service avahi-daemon.{service,socket}
