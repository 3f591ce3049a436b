@echo off
rem The command line of a desktop package. A prompt waits for a script, as it would not for a windowed program.
setlocal
for /f "tokens=2 delims=:." %%p in ('chcp') do set "page=%%p"
chcp 65001 >nul
"%~dp0..\Longeron.exe" -- %*
set "code=%errorlevel%"
chcp %page% >nul
exit /b %code%
