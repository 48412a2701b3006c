# shellcheck shell=bash
# The second boot: a show, with all that can go wrong in one.

# shellcheck source=systemd/qemu/guest/rig.sh
source /share/rig.sh

play_usb() {
  check "$1: a keyboard plugged in late is read" soon keyboard_is_read
  send 90 39 64
  hear 57 "$1: a key sings its pitch"
  send E0 7F 7F
  hear 59 "$1: bent fully up"
  send E0 00 20
  hear 56 "$1: bent half down"
  send E0 00 40
  hear 57 "$1: bend at rest"
  send E0 7F 7F
  pull_out
  hear silence "$1: pulled out with a key down"
  plug_in
  check "$1: the keyboard is read again" soon keyboard_is_read
  send 90 40 64
  hear 64 "$1: it plays again, with no bend left over"
  send 80 40 00
  hear silence "$1: the key is lifted"
}

is_real_time() { prints SCHED_FIFO chrt --pid "$(audio_thread)"; }

check "it starts at boot, with no network or keyboard" soon is_running
check "it runs as its own user" prints '^sabia$' ps -o user= -p "$(service MainPID)"
check "it has no capabilities" grep -Eq '^CapBnd:\s0+$' "/proc/$(service MainPID)/status"
check "the audio thread is real-time" is_real_time
check "the voices are locked in RAM" grep -Eq '^VmLck:\s+[0-9]{5}' "/proc/$(child sound)/status"
check "it plays to the card" soon card_is_playing
check "off a Pi it says once that there is no GPIO" \
  soon prints '^1$' eval 'journal | grep -c "no GPIO"'
check "the doctor misses the keyboard" prints 'FAULT keyboard' sabia doctor
turn_up
make_keyboard 1
plug_in
play_usb "raw driver"
sabia doctor >/run/doctor
check "the doctor finds no fault" test $? = 0
check "the doctor sees the card, keyboard and priority in use" \
  prints 'Sabiá is playing.*Sabiá is reading.*real-time priority [1-9]' cat /run/doctor
cat /run/doctor

card=$(basename "$(readlink -f /sys/class/sound/card0/device)")
echo "$card" >/sys/bus/pci/drivers/snd_hda_intel/unbind
before=$(service MainPID)
sleep 7
echo "$card" >/sys/bus/pci/drivers/snd_hda_intel/bind
check "a card that was pulled is played again" soon card_is_playing
check "the watchdog was fed while there was no card" test "$before" = "$(service MainPID)"
sleep 2
turn_up

# Five syllables: one into its second line.
send C0 "$(printf %02X $(($(sabia songs list | awk -F '\t' '$3 == "Ensaio" { print substr($2, 9) }') - 1)))"
for _ in 1 2 3 4 5; do
  send 90 3C 64
  sleep 0.2
  send 80 3C 00
done
check "a program change and keys reach the second line" soon eval 'status_has song Ensaio && status_has step 5'

send 90 3E 64
host=$(child host)
kill -KILL "$host"
hear 62 "a held key sings on when the host is killed"
send 80 3E 00
check "the host comes back, at the same place" soon eval "child_is_new host $host && status_has step 6"
sound=$(child sound)
kill -KILL "$sound"
check "a killed sound process comes back" soon eval "child_is_new sound $sound && keyboard_is_read"
soon card_is_playing
sleep 1
send 90 40 64
hear 64 "it sings after that"
send 80 40 00
check "systemd was not needed for either" test "$before" = "$(service MainPID)"

sleep 1
before=$(service MainPID)
kill -KILL "$before"
check "a killed daemon comes back" soon runs_anew "$before"
check "it is at the same song and line" soon eval 'status_has song Ensaio && status_has step 4'
soon keyboard_is_read
send 90 3E 64
hear 62 "it sings after the kill"
send 80 3E 00

# The first cgroup freezer, where the kernel has it, can stop a single thread.
sound=$(child sound)
if mkdir /run/freezer && mount -t cgroup -o freezer none /run/freezer; then
  mkdir /run/freezer/ice
  audio_thread >/run/freezer/ice/tasks
  echo FROZEN >/run/freezer/ice/freezer.state
  soon prints 'sound process hangs' journal
  echo THAWED >/run/freezer/ice/freezer.state
  check "a sound process whose audio thread alone stops is replaced" soon child_is_new sound "$sound"
  soon card_is_playing
fi

check "systemd's watchdog has not been needed" not prints 'Watchdog timeout' journal
soon is_running
before=$(service MainPID)
kill -STOP "$(child sound)" "$(child host)"
check "the watchdog barks when both processes stop" soon prints 'Watchdog timeout' journal
check "a hung daemon is replaced" soon runs_anew "$before"

pull_out
restart_with 'keyboard: Keytar, driver: java'
plug_in
play_usb "java driver"

restart_with 'port: /dev/ttyS1'
stty --file /dev/ttyS2 raw 38400
# A terminal in its usual mode would swallow the velocity, and wait for a new line.
printf '\x90\x3B\x7F' >/dev/ttyS2
hear 59 "a key on the serial port"
printf '\x3B\x00' >/dev/ttyS2
hear silence "its release, by running status"
write_settings 'keyboard: Keytar'

make_radios
check "a phone joins the hotspot that was on before the boot" phone_joins
check "sabia.local is the hotspot's address" \
  soon prints '^10\.42\.0\.1$' on_phone dig +short +tries=1 -p 5353 @10.42.0.1 sabia.local
check "the phone gets the page from sabia.local" soon on_phone curl --silent --fail \
  --output /dev/null --resolve sabia.local:8080:10.42.0.1 http://sabia.local:8080/
check "the hotspot goes off" sabia-hotspot off
check "the radio is no longer an access point" soon not prints 'type AP' iw dev wlan0 info
check "only the kill and the watchdog restarted it" prints '^2$' eval 'journal | grep -c "Scheduled restart"'
