# shellcheck shell=bash
# The third boot: the ALSA sequencer, and a keyboard with two cables.

# shellcheck source=systemd/qemu/guest/rig.sh
source /share/rig.sh

syllables() { status | sed 's/.*"syllable":\([0-9]*\).*/\1/'; }
has_sung() { (($(syllables) == $1)); }
lists() { prints "\"keyboards\":\\[[^]]*$1" status; }
has_port() { prints "$1" aconnect --list; }
is_up() { is_running && prints syllable status && card_is_playing; }

# Whether a command, which comes second, has just so many syllables sung.
sings() {
  local wanted=$(($(syllables) + $1))
  "${@:2}" && sleep 1 && has_sung "$wanted"
}

# Writes a MIDI file that holds a key, given in hex, for nine minutes.
write_held() {
  printf '%b' 'MThd\0\0\0\6\0\0\0\1\0\x60MTrk\0\0\0\x0E' "\\0\\x90\\x$1\\x64" \
    "\\x86\\xAA\\0\\x80\\x$1\\0" '\0\xFF\x2F\0' >"/run/$1.mid"
}

# The two ends of a network cable, on the loopback interface. Whatever goes to Near comes from Far.
start_network() {
  aseqnet --name Near &
  near=$!
  soon has_port Near && sleep 1
  aseqnet --name Far 127.0.0.1 &
  far=$!
  soon has_port Far
}

tap() { amidi --port "hw:7,0,$1" --send-hex 903C643C00; }
is_read() { grep -A 2 "^Input $1" /proc/asound/Keytar/midi0 | grep -q 'Owner PID'; }

soon is_running
restart_with ''
soon is_up
turn_up
write_held 39
write_held 40

check "the service has a port on the sequencer" soon prints 'Sabia +Sabia' aplaymidi --list
check "that port is no keyboard, and neither is Midi Through" prints '"keyboards":\[\]' status
check "aplaymidi: an arranger's four keys are four syllables" \
  sings 4 aplaymidi --port Sabia /share/arranger.mid
aplaymidi --port Sabia /run/39.mid &
hear 57 "aplaymidi: a key sings its pitch"
check "aplaymidi is listed as a keyboard" lists aplaymidi
kill -KILL $!
hear silence "aplaymidi: killed with a key down"
check "aplaymidi: five keys of an MPE zone are five syllables" \
  sings 5 aplaymidi --port Sabia /share/mpe-rotate.mid
check "they are in channel 1's voice" status_has channel 1

start_network
check "a network port that comes late is connected" soon lists Far
check "the doctor finds it" prints 'Far[^.]*, on the sequencer' sabia doctor
aplaymidi --port Near /run/40.mid &
player=$!
hear 64 "a key that came over the network"
kill -KILL "$far" "$near" "$player"
hear silence "the network port went with a key down"
check "it is no longer listed" soon not lists Far

make_keyboard 2
plug_in
check "both cables of a keyboard are read raw" soon eval 'is_read 0 && is_read 1'
check "it is on the sequencer too" soon has_port 'Keytar MIDI 2'
sleep 1
check "it is left alone there, with no fault" \
  eval '! lists sequencer && prints "\"faults\":\[\]" status'
check "a key on the second cable is sung once" sings 1 tap 1

# A node with no device behind it answers as an inactive input of a MIDI 2.0 keyboard does.
mknod --mode 666 /dev/snd/midiC0D0 c 116 250
check "an inactive input gives ENODEV" prints 'No such device$' cat /dev/snd/midiC0D0
sleep 1
check "it is no fault" prints '"faults":\[\]' status
rm /dev/snd/midiC0D0

restart_with 'keyboard: Keytar, cable: MIDI 2, sequencer: false'
soon is_up
check "a cable chosen by its name is the only one open" soon eval 'is_read 1 && ! is_read 0'
check "a key on the other is not sung" sings 0 tap 0
check "a key on the chosen one is" sings 1 tap 1
check "with the sequencer off there is no port" not has_port Sabia

restart_with 'keyboard: Through'
soon is_up
check "a program's port is connected when it is named" soon lists 'Midi Through'
check "what aplaymidi sends through it is sung" \
  sings 4 aplaymidi --port 'Midi Through' /share/drums-ch10.mid
write_settings 'keyboard: Keytar'
