@echo off
rem Opens files in Stet's window with no console: for shortcuts, Open With and Send To.
setlocal
set STET_WINDOW=w
rem Without "call", which would expand the percent signs in file names a second time.
"%~dp0stet.cmd" --same-window %*
