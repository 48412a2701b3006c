# shellcheck shell=bash
# The PC's keyboard, ears and view of the service.

gadget=/sys/kernel/config/usb_gadget/keytar
bytes_per_second=$((48000 * 4))

# The kernel plays both ends of the USB cable: card 7 is the inside of the keyboard.
# The argument is its number of cables.
make_keyboard() {
  modprobe --all dummy_hcd usb_f_midi snd-usb-audio
  soon mkdir "$gadget"
  mkdir "$gadget"/{configs/only.1,functions/midi.keys,strings/0x409}
  echo 0x1d6b >"$gadget/idVendor"
  echo 0x0104 >"$gadget/idProduct"
  echo Keytar >"$gadget/strings/0x409/product"
  echo 7 >"$gadget/functions/midi.keys/index"
  echo "$1" | tee "$gadget"/functions/midi.keys/{in,out}_ports
  ln -s "$gadget/functions/midi.keys" "$gadget/configs/only.1"
}

plug_in() { ls /sys/class/udc >"$gadget/UDC"; }
pull_out() { echo >"$gadget/UDC"; }
send() { amidi --port hw:7 --send-hex "$*"; }
keyboard_is_read() { grep -qs 'Owner PID' /proc/asound/Keytar/midi0; }

card_is_playing() { grep -qs RUNNING /proc/asound/Intel/pcm0p/sub0/status; }
turn_up() { amixer --quiet --card Intel set Master 100% unmute; }

captured() { stat --format %s /share/card.wav; }
has_captured() { (($(captured) >= $1)); }

# Lets the sound settle, then marks a second of it for the host to judge: a key, or silence.
hear() {
  local start=$((($(captured) + bytes_per_second) / 4 * 4))
  soon has_captured $((start + bytes_per_second)) || {
    check "$2: the card plays" false
    return
  }
  echo "$start $bytes_per_second $1 $2" >>/share/heard
}

service() { systemctl show --value --property "$1" sabia.service; }
is_running() { [[ $(service SubState) == running ]]; }
runs_anew() { [[ $(service MainPID) != "$1" ]] && is_running; }
journal() { journalctl --boot --output cat --unit sabia.service; }

# The process id of the launcher's child: sound or host.
child() { pgrep --parent "$(service MainPID)" --full "/$1.options"; }
child_is_new() { prints '^[0-9]+$' child "$1" && [[ $(child "$1") != "$2" ]]; }

audio_thread() {
  local name
  name=$(grep -lx sabia-audio /proc/"$(child sound)"/task/*/comm)
  basename "${name%/comm}"
}

# The emulated card takes its sound in lumps of 10 ms, so the buffer is a large one.
write_settings() {
  printf '%s\n' 'audio: {period: 1024, periods: 8}' 'playing: {style: plain}' "midi: {$1}" \
    >/var/lib/sabia/settings.yaml
}

restart_with() {
  write_settings "$1"
  systemctl restart sabia.service
}

# Two radios in one simulated air: the instrument's, and a phone's in a network namespace.
make_radios() {
  ip netns add phone
  modprobe mac80211_hwsim radios=2
  iw phy phy1 set netns name phone
  soon prints wlan0:wifi nmcli --terse device
}

on_phone() { ip netns exec phone "$@"; }
hotspot() { sabia-hotspot show | awk -v name="$1:" '$1 == name { print $2 }'; }

phone_joins() {
  {
    echo ctrl_interface=/run/phone
    wpa_passphrase "$(hotspot Network)" "$(hotspot Password)"
  } >/run/phone.conf
  on_phone wpa_supplicant -B -i wlan1 -c /run/phone.conf
  soon prints 'key_mgmt=WPA2-PSK.*wpa_state=COMPLETED' on_phone wpa_cli -p /run/phone status || return
  local lease
  lease=$(on_phone busybox udhcpc -i wlan1 -n -q -t 20 -s /bin/true 2>&1)
  [[ $lease =~ lease\ of\ ([0-9.]+) ]] && on_phone ip address add "${BASH_REMATCH[1]}/24" dev wlan1
}
