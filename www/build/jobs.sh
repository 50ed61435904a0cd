# Commands that run beside the script, and end with it. Sourced by build.sh.

background=""

# Each job has a process group, so that what it has started can be stopped with it.
in_background() {
  set -m
  "$@" </dev/null &
  set +m
  background+=" $!"
}

# Fails if any of the jobs has.
finish_background() {
  for job in $background; do wait "$job"; done
  background=""
}

stop_background() {
  for job in $background; do kill -- "-$job" 2>/dev/null || true; done
}
trap stop_background EXIT

# Holds a command's output back until it ends, so that it is not mixed with another's.
quietly() {
  local output status=0
  output=$("$@" 2>&1) || status=$?
  printf '%s\n' "$output"
  return $status
}
