# shellcheck shell=bash
# The arm64 guest: works each default pin of a simulated header, and asks the instrument what it did.

export PATH=/usr/sbin:/usr/bin:/sbin:/bin:/usr/lib/jvm/java-17-openjdk-arm64/bin:/tmp/busybox
mkdir -p /tmp/busybox && busybox --install -s /tmp/busybox

# Debian's kernel has configfs as a module, and this one calls its chip what a Pi's is called.
make_header() {
  local chip=/sys/kernel/config/gpio-sim/pi
  modprobe configfs
  mount -t configfs none /sys/kernel/config
  insmod /share/irq_sim.ko
  insmod /share/gpio-sim.ko
  mkdir -p "$chip/header"
  echo pinctrl-bcm2835 >"$chip/header/label"
  echo 28 >"$chip/header/num_lines"
  echo 1 >"$chip/live"
  name=$(<"$chip/header/chip_name")
  header=/sys/devices/platform/$(<"$chip/dev_name")/$name
  # A revision that Pi4J 2.8.0 does not know.
  printf 'Raspberry Pi Zero 2 W Rev 1.1\0' >/tmp/model
  mount --bind /tmp/model /sys/firmware/devicetree/base/model
}

user=(chroot --userspec=900:900 / env HOME=/tmp/home SABIA_HOME=/tmp/home chrt -o 0)
as_user() { "${user[@]}" "$@"; }

down() { echo pull-down >"$header/sim_gpio$1/pull"; }
up() { echo pull-up >"$header/sim_gpio$1/pull"; }

# Bounces as it closes and as it opens.
press() {
  local edge
  for edge in down up down up down; do "$edge" "$1"; done
  sleep "$2"
  for edge in up down up; do "$edge" "$1"; done
  sleep 0.3
}

click() {
  local edge
  for edge in "down $1" "up $1" "down $1" "down $2" "up $1" "up $2"; do
    $edge
    sleep 0.05
  done
}

key() {
  printf '%b' "\\x90\\x$1\\x64" >/tmp/home/keys
  sleep 0.2
  printf '%b' "\\x80\\x$1\\x00" >/tmp/home/keys
  sleep 0.2
}

# Still true a second later, so that a second press would be noticed.
settles() { soon status_has "$@" && sleep 1 && status_has "$@"; }

stop_playing() {
  kill $!
  soon not pidof java
}

title() { sed -n "$1p" /share/songs | cut -f 3; }
step() { [[ $(status) =~ \"step\":([0-9]+) ]] && echo "${BASH_REMATCH[1]}"; }
said() { grep -q "$1" /share/said.log; }

# Whether the LED changes from this few to this many times in two seconds.
led_changes() {
  local changes=0 was now end=$((${EPOCHREALTIME/./} + 2000000))
  read -r was <"$header/sim_gpio16/value"
  while ((${EPOCHREALTIME/./} < end)); do
    sleep 0.02
    read -r now <"$header/sim_gpio16/value"
    ((changes += now != was, was = now))
  done
  ((changes >= $1 && changes <= $2))
}
led_stays() { led_changes 0 0 && [[ $(<"$header/sim_gpio16/value") == "$1" ]]; }

ip link set lo up
ln -s /proc/self/fd /dev/fd
chmod 1777 /tmp
cp -r /share/package/usr /
cp -r /share/home /tmp/home
echo 'audio: {period: 1024, periods: 8}' >/tmp/home/settings.yaml
chown -R 900:900 /tmp/home
make_header
# The fingers must not be held up by the JIT compiler in the middle of a bounce, but must yield
# to the kernel's interrupt threads, at 50, or those would see only the last edge.
chrt -f -p 40 $$

check "the doctor finds the chip closed to the user" prints 'FAULT gpio.*gpio group' as_user sabia doctor
"${user[@]}" sabia play --midi /tmp/home/keys --audio file:/tmp/home/out.wav >/share/said.log 2>&1 &
check "it is ready while the chip is still closed" soon said 'add the user to the gpio group'
chmod 666 /dev/gpiochip*
check "it takes the header once it may" soon said 'Listening to the GPIO header'
check "it holds its eight pins" prints '^8$' eval "gpioinfo $name | grep -c sabia-"
check "the LED blinks slowly until there is a keyboard" soon led_changes 3 5
mkfifo -m 666 /tmp/home/keys
check "the LED is then lit" soon led_stays 1
soon status_has song "$(title 1)"

click 23 24 && click 23 24
check "two bouncing clicks right are two songs on" settles song "$(title 3)"
click 24 23
check "a click left is one song back" settles song "$(title 2)"
press 13 0.1
check "a bouncing tap on the knob is one voice on" settles voice baritone
press 27 0.1
check "a short press goes to the next line" soon not status_has step 0
second_line=$(step)
press 27 0.1
press 17 0
check "the quickest tap goes one line back" settles step "$second_line"
down 27
check "a long press loops the line while still down" soon status_has looping true
up 27
check "a long press is not a short one too" settles step "$second_line"
press 17 1.5
check "another long press restarts the song" settles step 0

key 3C
down 26
sleep 0.2
key 3E && key 40 && key 41
up 26
sleep 0.2
key 3C
check "the footswitch holds one syllable over three keys" settles step 3

is_silent() { prints '^0$' eval "tail -c 19200 /tmp/home/out.wav | tr -d '\\000\\001\\377' | wc -c"; }
printf '\x90\x3C\x64' >/tmp/home/keys
check "a held key sounds" soon not is_silent
down 12
check "panic silences it before the button is let go" soon is_silent
up 12

# Any address but the loopback's is a stranger's.
ip address add 10.42.0.1/32 dev lo
pairing() { busybox wget -q -O - "$@" http://10.42.0.1:8080/api/pairing; }
prints 'Set-Cookie: ([^;]+)' pairing -S --post-data '{}'
cookie="Cookie: ${BASH_REMATCH[1]}"
check "a new phone waits" prints '"paired":false' pairing --header "$cookie"
press 13 1.5
check "holding the knob pairs it" soon prints '"paired":true' pairing --header "$cookie"
check "holding the knob changes no voice" settles voice baritone

rm /tmp/home/keys
check "the LED blinks fast when the keyboard has gone" soon led_changes 14 22
check "the doctor accepts the pins that Sabiá holds" prints 'ok +gpio' as_user sabia doctor
stop_playing
check "it stops when told" soon said '^Stopped'
check "its pins are free again" not prints sabia- gpioinfo "$name"

# The device tree cannot be written, so a copy of what is read stands in for it.
mkdir -p /tmp/tree/soc/sound
cp /tmp/model /tmp/tree
printf 'hifiberry,hifiberry-dac\0' >/tmp/tree/soc/sound/compatible
mount --bind /tmp/tree /sys/firmware/devicetree/base
# A simulated pin stays an output when it is freed; reading makes it an input, as at boot.
gpioget "$name" 16
# Emptied here, since the background job may start too late to hide what the last run said.
: >/share/said.log
"${user[@]}" sabia play --no-web --midi /tmp/home/keys --audio null >/share/said.log 2>&1 &
soon said 'Listening to the GPIO header'
check "beside a sound board, the LED's pin is left alone" \
  prints '^7 0$' eval "echo \$(gpioinfo $name | grep -c sabia-) \$(gpioinfo $name | grep -c output)"
check "the doctor knows that board's pins" prints 'GPIO 26 is the shutdown' as_user sabia doctor
stop_playing

gpioset --mode=signal "$name" 17=1 &
check "the doctor names a pin's rival" prints 'GPIO 17 is in use by gpioset' as_user sabia doctor
