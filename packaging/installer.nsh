; electron-builder registers the program's path unquoted, and a user's folder may have a space in its name.
!macro customInstall
  WriteRegStr SHELL_CONTEXT "Software\Classes\Longeron.Project\shell\open\command" "" '"$appExe" "%1"'
!macroend
