#!/bin/sh
# The command line of a desktop package. It needs no Node and no display.
here=$(dirname "$(readlink -f "$0")")
[ "$(uname)" = Darwin ] && exec "$here/../../MacOS/Longeron" -- "$@"
# A command loads no page, so there is nothing for Chromium's sandbox to hold, and servers often cannot start it.
exec "$here/../longeron" --ozone-platform=headless --no-sandbox -- "$@"
