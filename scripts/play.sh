# shellcheck shell=bash
# Runs `sabia play`: starts the sound process and the host, and each again when it ends.
# Sourced by java.sh, whose java_command it uses.
#
# File 9 is their shared memory. File 8 never has anything to read, and so makes a timer with no
# process of its own. File 7 is standard error, since bash would tell of each child that is killed.

start_child() {
  local role=$1
  shift
  java_command "$role" "-Dsabia.supervisor=${BASHPID:-$$}" -Dsabia.memory=/dev/fd/9
  # Each arena of glibc's keeps memory of its own.
  # shellcheck disable=SC2154 # java_command sets it.
  MALLOC_ARENA_MAX=2 "${command[@]}" "$@" <&0 2>&7 7>&- 8>&- &
}

start_sound() {
  start_child sound sabia.sound.server.SoundProcess
  sound=$!
}

start_host() {
  start_child host sabia.cli.Main "$@"
  host=$!
}

pause() {
  read -r -t "$1" -u 8 _ || (($? > 128)) || sleep "$1"
}

is_alive() { [[ -n $1 ]] && kill -0 "$1"; }

# The host marks the memory's first byte when it says `ready`.
has_been_ready() {
  [[ -n $ready ]] || ready=$(head -c 1 /dev/fd/9 | tr -d '\0')
  [[ -n $ready ]]
}

stop_child() {
  local tries
  is_alive "$1" || return 0
  kill -TERM "$1"
  kill -CONT "$1"
  for ((tries = 0; tries < 200; tries++)); do
    is_alive "$1" || return 0
    pause 0.02
  done
  kill -KILL "$1"
  wait "$1"
}

# The host goes first, to save a take and the place.
finish() {
  trap '' TERM INT HUP
  stop_child "$host"
  stop_child "$sound"
  exit "$1"
}

# Sets `delay` to the rounds before a child that has ended is started again. Until the instrument has
# played, an end is final, and its status is the command's.
note_end() {
  local role=$1 status
  wait "$2"
  status=$?
  [[ -z $stopping ]] || finish 0
  has_been_ready || finish "$status"
  echo "The $role process ended with status $status, and is being started again." >&7
  # One that gave up by itself would only do so again at once.
  delay=$((status == 1 ? 40 : 0))
}

supervise() {
  local sound_delay=0 host_delay=0 delay
  start_sound
  start_host "$@"
  mkfifo "$memory" && exec 8<>"$memory"
  rm -f "$memory"
  while [[ -z $stopping ]]; do
    if [[ -n $sound ]] && ! is_alive "$sound"; then
      note_end sound "$sound"
      sound='' sound_delay=$delay
    fi
    if [[ -n $host ]] && ! is_alive "$host"; then
      note_end host "$host"
      host='' host_delay=$delay
    fi
    [[ -n $sound ]] || ((sound_delay-- > 0)) || start_sound
    [[ -n $host ]] || ((host_delay-- > 0)) || start_host "$@"
    pause 0.05
  done
  finish 0
}

play() {
  local folder=${RUNTIME_DIRECTORY:-/dev/shm} memory sound='' host='' stopping='' ready=''
  set +e
  [[ -w $folder ]] || folder=${TMPDIR:-/tmp}
  if ! memory=$(mktemp "$folder/sabia-XXXXXXXX") || ! exec 9<>"$memory"; then
    echo "Sabiá's two processes cannot share a file in $folder; make that writable." >&2
    exit 1
  fi
  rm -f "$memory"
  trap 'stopping=yes' TERM INT HUP
  supervise "$@" 7>&2 2>/dev/null
}
