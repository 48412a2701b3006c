# shellcheck shell=bash
# The first boot: installs the package, gives it a song and settings, and upgrades it.

# shellcheck source=systemd/qemu/guest/rig.sh
source /share/rig.sh

check "the package installs" dpkg --install /share/sabia.deb
check "installing enables the service" systemctl is-enabled sabia.service
check "installing starts the service" is_running
check "the units are valid" prints '^$' systemd-analyze verify --man=no /usr/lib/systemd/system/sabia*
check "the service starts from the class-data archive" \
  grep -q /var/cache/sabia/classes.jsa "/proc/$(child sound)/maps"
check "the voices come with their licences" \
  grep -q 'General Public License' /usr/share/doc/sabia/recordings/festvox-italp16k

mkdir -m 700 /root/private
printf '%s\n' 'la la la la' 'ma ma ma ma' 'na na na na' 'la la la la' >/root/private/Ensaio.txt
check "root adds a song from a private folder" sabia songs add /root/private/Ensaio.txt
check "root lists the instrument's set lists" prints Ensaio sabia set-lists list
check "all that is stored belongs to the service" prints '^$' find /var/lib/sabia ! -user sabia
write_settings 'keyboard: Keytar'

before=$(service MainPID)
stored=$(find /var/lib/sabia/{songs,settings.yaml} -type f -exec cat {} + | md5sum)
check "the package upgrades" dpkg --install /share/sabia.deb
check "upgrading restarts the service" runs_anew "$before"
check "upgrading keeps songs and settings" \
  test "$stored" = "$(find /var/lib/sabia/{songs,settings.yaml} -type f -exec cat {} + | md5sum)"

check "with no radio, the hotspot says so" prints 'has no Wi-Fi' sabia-hotspot on
make_radios
check "the hotspot starts" sabia-hotspot on
first=$(hotspot Password)
check "the hotspot is renewed" sabia-hotspot renew
check "each password is drawn afresh" test "${#first}" = 19 -a "$first" != "$(hotspot Password)"
check "the hotspot says that it is on" sabia-hotspot is-on
check "only root can read the password" \
  prints '^600$' stat -c %a /etc/NetworkManager/system-connections/sabia-hotspot.nmconnection
