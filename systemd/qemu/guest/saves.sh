# shellcheck shell=bash
# Looks at what the last power cut left, and then saves songs as two phones would, until the next.

# shellcheck source=systemd/qemu/guest/survey.sh
source /share/survey.sh

save_songs() {
  local title
  while title=Song-$SRANDOM &&
    prints '"id":"?([^",]+)' api songs --data "{\"title\": \"$title\", \"text\": \"$(words "$title")\"}"; do
    echo "${BASH_REMATCH[1]} $title" >>/share/acknowledged
  done
}

save_songs &
save_songs
