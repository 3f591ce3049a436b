#!/bin/sh
# The command line of a desktop package. It needs no Node.
here=$(dirname "$(readlink -f "$0")")
[ "$(uname)" = Darwin ] && exec "$here/../../MacOS/Longeron" -- "$@"

# Without one Electron crashes, before Longeron can say why.
if [ -z "$DISPLAY$WAYLAND_DISPLAY" ]; then
  case "${LC_ALL:-${LC_MESSAGES:-$LANG}}" in
    pl*) echo 'Ten pakiet wymaga ekranu, także do poleceń. Poprzedź polecenie przez „xvfb-run -a”.' ;;
    *) echo 'This package needs a display, even for a command. Put “xvfb-run -a” before the command.' ;;
  esac >&2
  exit 1
fi

# A command loads no page, so there is nothing for Chromium's sandbox to hold, and servers often cannot start it.
exec "$here/../longeron" --no-sandbox --disable-gpu --log-level=3 -- "$@"
