# shellcheck shell=bash
# What every job in a guest starts with.

exec >>/share/job.log 2>&1
export LC_ALL=C.UTF-8
patience=45

# Records whether a command succeeds, under the claim that comes first.
check() {
  local claim=$1
  shift
  printed=
  if "$@"; then
    echo "ok - $claim" | tee -a /share/results
  else
    echo "not ok - $claim" | tee -a /share/results
    echo "$printed"
  fi
}

# Tries a command until it succeeds, for up to `patience` of the guest's seconds.
soon() {
  local limit=$((SECONDS + patience))
  until "$@"; do
    ((SECONDS < limit)) || return 1
    sleep 0.5
  done
}

# Whether the output of a command, whatever its status, matches the pattern that comes first.
prints() {
  local pattern=$1
  shift
  printed=$("$@" 2>&1)
  [[ $printed =~ $pattern ]]
}

not() { ! "$@"; }

status() { busybox wget -q -O - http://127.0.0.1:8080/api/status; }

# Whether a field of the instrument's status has this value.
status_has() { prints "\"$1\":\"?$2\"?[,}]" status; }

finish() {
  ! command -v journalctl >/dev/null || journalctl --boot --no-pager --unit 'sabia*'
  touch /share/finished
}
