# shellcheck shell=bash
# What must hold after each power cut. A line of /share/acknowledged is a song's id and its title.

api() { curl --silent --fail "http://127.0.0.1:8080/api/$1" "${@:2}"; }
words() { echo "Minha terra tem palmeiras, canção $1"; }

# Each has its title in the list, and the last few give their words back. With "all", every one does.
has_every_song() {
  local list id title
  list=$(api songs) || return
  while read -r id title; do
    [[ $list == *"\"title\":\"$title\""* ]] || { echo "Lost: $id $title" && return 1; }
  done </share/acknowledged
  while read -r id title; do
    prints "$(words "$title")" api "songs/$id/original" || return
  done < <(if [[ ${1-} == all ]]; then cat; else tail -n 4; fi </share/acknowledged)
}

is_ready() { journalctl --boot --output cat --unit sabia.service | grep -q '^ready'; }
is_protected() { [[ $(findmnt -no FSTYPE /) == overlay && ! -e /etc/probe ]] && touch /etc/probe; }

check "the root is an overlay, and has forgotten the last boot" is_protected
patience=120 soon api songs --output /dev/null
check "it boots to ready" is_ready
check "every acknowledged song is there" has_every_song
check "no song is damaged" not prints 'damaged|/var/lib/sabia' status
