# Sourced by every script here, so that each can run alone from any folder.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

# With CI=true, a test that lacks an outside tool fails and does not skip.
export CI=true
export GOWORK=off

# each_module runs a command in the root module, and in bench/ and e2e/.
each_module() {
	local dir status=0
	for dir in . bench e2e; do
		[ -f "$dir/go.mod" ] || continue
		echo "$dir: $*"
		(cd "$dir" && "$@") || status=1
	done
	return $status
}
