@echo off
rem Runs Lissom. JAVA_HOME chooses the JDK, and LISSOM_JAVA_OPTS adds options for it.
setlocal DisableDelayedExpansion

set "LISSOM_LIB=%~dp0..\lib"
set "LISSOM_JAVA="
if defined JAVA_HOME set "LISSOM_JAVA=%JAVA_HOME%\bin\java.exe"
if not defined JAVA_HOME for %%j in (java.exe) do set "LISSOM_JAVA=%%~$PATH:j"
if not exist "%LISSOM_JAVA%" goto missing

set LISSOM_OPTIONS="@%LISSOM_LIB%\brief.options"
set "LISSOM_YOUNG=-Xmn16m"
for %%c in (dev preview stdio) do if "%~1"=="%%c" set LISSOM_OPTIONS="@%LISSOM_LIB%\lasting.options"
for %%c in (dev preview stdio render) do if "%~1"=="%%c" set "LISSOM_YOUNG="
if "%~1"=="render" set "LISSOM_OPTIONS="

rem The JVM refuses two collectors, so these give way to the user's own choice, as in start.sh.
set "LISSOM_COLLECTOR=-XX:+UseSerialGC"
(set JAVA_TOOL_OPTIONS & set JDK_JAVA_OPTIONS & set _JAVA_OPTIONS & set LISSOM_JAVA_OPTS) 2>nul | findstr /r "XX:.Use[A-Za-z0-9]*GC AggressiveHeap XX:Flags= VMOptionsFile= @" >nul && set "LISSOM_COLLECTOR="
(set JAVA_TOOL_OPTIONS & set JDK_JAVA_OPTIONS & set _JAVA_OPTIONS & set LISSOM_JAVA_OPTS) 2>nul | findstr /r "Xm[nsx] HeapSize= NewSize= NewRatio= RAM" >nul && set "LISSOM_YOUNG="
if not defined LISSOM_COLLECTOR set "LISSOM_YOUNG="

"%LISSOM_JAVA%" "@%LISSOM_LIB%\jvm.options" %LISSOM_OPTIONS% %LISSOM_COLLECTOR% %LISSOM_YOUNG% %LISSOM_JAVA_OPTS% "-Dlissom.lib=%LISSOM_LIB%" -cp "%LISSOM_LIB%\*" dev.lissom.cli.Main %*
exit /b %ERRORLEVEL%

:missing
echo lissom: Java was not found: install JDK 17 or later, or set JAVA_HOME 1>&2
exit /b 2
