# shellcheck shell=bash
# For steps to source. `start_devnet [OPTION]...` starts a fresh devnet on a free loopback port and
# sets DEVNET_URL, PROXIMA_ADMIN_TOKEN, DEVNET_PID and DEVNET_LOG. It stops on `stop_devnet` or when
# the step exits; a step with an EXIT trap of its own calls stop_devnet from it.

# shellcheck disable=SC2120 # the options may be left out
start_devnet() {
  stop_devnet
  # Builds if need be, so that the time limit below is for the devnet alone.
  ./proxima --version >/dev/null
  devnet_directory=$(mktemp -d)
  DEVNET_LOG=$devnet_directory/log
  : >"$DEVNET_LOG"
  ./proxima devnet --data-dir "$devnet_directory/data" --port 0 "$@" >>"$DEVNET_LOG" 2>&1 &
  DEVNET_PID=$!
  [[ -n $(trap -p EXIT) ]] || trap stop_devnet EXIT

  local deadline=$((SECONDS + 90)) ready='Devnet ready at (http://[0-9.:]+)'
  until [[ $(<"$DEVNET_LOG") =~ $ready ]]; do
    if ! kill -0 "$DEVNET_PID" 2>/dev/null || ((SECONDS > deadline)); then
      echo "The devnet did not become ready:" >&2
      cat "$DEVNET_LOG" >&2
      return 1
    fi
    sleep 0.2
  done
  DEVNET_URL=${BASH_REMATCH[1]}
  PROXIMA_ADMIN_TOKEN=$(<"$devnet_directory/data/admin.token")
  export DEVNET_URL PROXIMA_ADMIN_TOKEN
}

stop_devnet() {
  [[ -n ${DEVNET_PID:-} ]] || return 0
  kill "$DEVNET_PID" 2>/dev/null || true
  local deadline=$((SECONDS + 30))
  while kill -0 "$DEVNET_PID" 2>/dev/null; do
    ((SECONDS < deadline)) || kill -9 "$DEVNET_PID"
    sleep 0.1
  done
  wait "$DEVNET_PID" || true
  grep -E ' (WARN|ERROR) ' "$DEVNET_LOG" >&2 || true
  rm -rf "$devnet_directory"
  DEVNET_PID=
}
