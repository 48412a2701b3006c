# shellcheck shell=bash
# The Pi 3: plays three keys, as an ordinary user, with a display on its I²C bus.

export PATH=/usr/sbin:/usr/bin:/usr/lib/jvm/java-21-openjdk-arm64/bin:/tmp/busybox
mkdir -p /tmp/busybox && busybox --install -s /tmp/busybox
export patience=600

user=(chroot --userspec=900:900 / env HOME=/tmp/home SABIA_HOME=/tmp/home)
said() { grep -q "$1" /share/said.log; }
settle() { printf '%s\n' 'audio: {period: 4096}' 'gpio: {enabled: false}' "display: {$1}" >/tmp/home/settings.yaml; }

ip link set lo up
ln -s /proc/self/fd /dev/fd
chmod 1777 /tmp
cp -r /share/package/usr /
cp -r /share/home /tmp/home
mkfifo /tmp/home/keys
settle 'chip: ssd1306'
chown -R 900:900 /tmp/home

"${user[@]}" sabia play --midi /tmp/home/keys --audio null >/share/said.log 2>&1 &
player=$!
check "it is ready while the bus is still closed" soon eval 'said ^ready && said "the i2c group"'
chmod 666 /dev/i2c-*
check "it takes the display once it may" soon said 'The display is on'
soon status_has step 0
printf '\xC0%b' "\\x$(printf %02X "$(</share/program)")" >/tmp/home/keys
soon status_has song 'Canção do Exílio'
for _ in 1 2 3; do
  printf '\x90\x3C\x64\x80\x3C\x00' >/tmp/home/keys
  sleep 2
done
check "three keys are three syllables" soon status_has step 3
sleep 5
kill "$player"
check "it stops when told" soon said '^Stopped'
cat /share/said.log

settle 'chip: ssd1306, address: 0x3D'
check "the doctor misses a display that is not there" \
  prints 'FAULT display +No display answers at 0x3D' "${user[@]}" sabia doctor
