#!/bin/sh
# Puts this copy of Longeron in the user's own menu, and makes it open .longeron files. `--remove` undoes that.
set -eu
program=$(dirname "$(dirname "$(readlink -f "$0")")")
data=${XDG_DATA_HOME:-$HOME/.local/share}
entry=$data/applications/longeron.desktop
type=$data/mime/packages/longeron.xml
mkdir -p "$data/applications" "$data/mime/packages"

case "$*" in
  --remove) rm -f "$entry" "$type" ;;
  '')
    # A value doubles its backslashes, and Exec has its own quoting inside that.
    quoted=$(printf %s "$program" | sed 's/["`$\\]/\\&/g; s/\\/\\\\/g; s/%/%%/g')
    cat >"$entry" <<END
[Desktop Entry]
Type=Application
Name=Longeron
Exec="$quoted/longeron" %f
Icon=$(printf %s "$program" | sed 's/\\/\\\\/g')/resources/icon.svg
Categories=Science;Engineering;
MimeType=application/x-longeron;
END
    cat >"$type" <<END
<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-longeron">
    <comment>Longeron project</comment>
    <comment xml:lang="pl">Projekt programu Longeron</comment>
    <glob pattern="*.longeron"/>
  </mime-type>
</mime-info>
END
    ;;
  *)
    echo 'add-to-desktop [--remove]' >&2
    exit 2
    ;;
esac
update-mime-database "$data/mime"
update-desktop-database "$data/applications"
