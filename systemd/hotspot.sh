#!/bin/bash
# Makes the instrument a Wi-Fi access point, through NetworkManager. Installed as sabia-hotspot.
set -euo pipefail

connection=sabia-hotspot
profile=/etc/NetworkManager/system-connections/$connection.nmconnection

fail() {
  echo "$*" >&2
  exit 1
}

# From an alphabet with nothing to mistake for something else: no 0, 1, i, l or o.
random_text() {
  local text
  text=$(head -c 4096 /dev/urandom | LC_ALL=C tr -dc 'a-hjkmnp-z2-9')
  echo "${text:0:$1}"
}

# The password is drawn here and never shipped. It goes into a file, not onto a command line.
# Left to itself, NetworkManager may choose channel 13, which some countries forbid.
write_profile() {
  local draft=${profile%/*}/.$connection.draft
  umask 077
  printf '%s\n' \
    '[connection]' "id=$connection" type=wifi autoconnect=false autoconnect-priority=100 \
    autoconnect-retries=0 \
    '[wifi]' mode=ap band=bg channel=6 "ssid=Sabia-$(random_text 4)" \
    '[wifi-security]' key-mgmt=wpa-psk 'proto=rsn;' 'pairwise=ccmp;' 'group=ccmp;' pmf=1 \
    "psk=$(random_text 4)-$(random_text 4)-$(random_text 4)-$(random_text 4)" \
    '[ipv4]' method=shared address1=10.42.0.1/24 \
    '[ipv6]' method=disabled >"$draft"
  sync "$draft"
  mv "$draft" "$profile"
  sync "${profile%/*}"
  nmcli connection load "$profile"
}

setting() {
  nmcli --show-secrets --get-values "$1" connection show "$connection"
}

# Asked of NetworkManager: Raspberry Pi OS 13 may move a profile from its file into netplan.
exists() { nmcli connection show "$connection" &>/dev/null; }

show() {
  exists || fail "There is no hotspot yet: make it with 'sudo sabia-hotspot on'."
  echo "Network:  $(setting 802-11-wireless.ssid)"
  echo "Password: $(setting 802-11-wireless-security.psk)"
  echo "Page:     http://sabia.local:8080 or http://10.42.0.1:8080"
}

need_radio() {
  [[ $(nmcli --get-values TYPE device) =~ (^|$'\n')wifi($'\n'|$) ]] ||
    fail "This machine has no Wi-Fi: plug in an adapter that can be an access point."
  [[ -x /usr/sbin/dnsmasq ]] || fail "The hotspot needs dnsmasq: 'sudo apt install dnsmasq-base'."
}

start() {
  # Shown first: a login over Wi-Fi ends when the radio becomes the hotspot.
  show
  trap '' HUP
  nmcli radio wifi on
  for _ in {1..20}; do
    [[ $(nmcli --get-values TYPE,STATE device) == *wifi:unavailable* ]] || break
    sleep 0.5
  done
  nmcli connection modify "$connection" connection.autoconnect yes
  nmcli connection up "$connection" >/dev/null ||
    fail "The hotspot did not start: set the Wi-Fi country with 'sudo raspi-config', and try again."
}

stop() {
  exists || return 0
  nmcli connection modify "$connection" connection.autoconnect no
  [[ -z $(setting GENERAL.STATE) ]] || nmcli connection down "$connection" >/dev/null
}

if [[ $# != 1 || ! $1 =~ ^(on|off|show|renew|is-on)$ ]]; then
  echo "Usage: sudo sabia-hotspot on|off|show|renew|is-on" >&2
  exit 2
fi
if [[ $1 == is-on ]]; then
  [[ $(setting connection.autoconnect 2>/dev/null) == yes ]]
  exit
fi
((EUID == 0)) || fail "Only root may change the network: run 'sudo sabia-hotspot $1'."
nmcli general status &>/dev/null ||
  fail "The hotspot needs NetworkManager running: 'sudo apt install network-manager'."

case $1 in
  on)
    need_radio
    exists || write_profile
    start
    ;;
  renew)
    need_radio
    stop
    ! exists || nmcli connection delete "$connection" >/dev/null
    write_profile
    start
    ;;
  off) stop ;;
  show) show ;;
esac
