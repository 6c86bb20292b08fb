@echo off
rem Runs Stet and waits for it. stetw.cmd opens a window and leaves the console free.
setlocal
set "STET_JAVA=java%STET_WINDOW%"
if defined JAVA_HOME set "STET_JAVA=%JAVA_HOME%\bin\java%STET_WINDOW%.exe"
if not exist "%STET_JAVA%" where /q java || goto nojava

rem Portable mode. Java unpacks fonts and native code into the temporary folder, so that moves too.
set "STET_TEMP="
if defined STET_HOME goto run
if not exist "%~dp0stet-data\" goto run
set "STET_HOME=%~dp0stet-data"
if not exist "%STET_HOME%\cache\tmp\" mkdir "%STET_HOME%\cache\tmp"
set STET_TEMP="-Djava.io.tmpdir=%STET_HOME%\cache\tmp"

:run
set "STET_START="
if defined STET_WINDOW set STET_START=start ""
set "STET_WINDOW="
%STET_START% "%STET_JAVA%" -XX:+UseSerialGC -Xmn32m -Xms64m -XX:PretenureSizeThreshold=3m -XX:InlineSmallCode=1000 -XX:FreqInlineSize=120 -XX:-UsePerfData -Xshare:auto -Xlog:disable --enable-native-access=ALL-UNNAMED %STET_TEMP% %STET_JAVA_OPTIONS% -cp "%~dp0..\lib\stet\stet.jar" stet.app.Main %*
exit /b %errorlevel%

:nojava
echo stet: Java 17 or later is needed. Install it, or set JAVA_HOME. 1>&2
exit /b 1
