@echo off
rem Runs Lissom. JAVA_HOME chooses the JDK, and LISSOM_JAVA_OPTS adds options for it.
setlocal DisableDelayedExpansion

set "LISSOM_LIB=%~dp0..\lib"
set "LISSOM_JAVA="
if defined JAVA_HOME set "LISSOM_JAVA=%JAVA_HOME%\bin\java.exe"
if not defined JAVA_HOME for %%j in (java.exe) do set "LISSOM_JAVA=%%~$PATH:j"
if not exist "%LISSOM_JAVA%" goto missing

set LISSOM_OPTIONS="@%LISSOM_LIB%\brief.options"
for %%c in (dev preview stdio) do if "%~1"=="%%c" set LISSOM_OPTIONS="@%LISSOM_LIB%\lasting.options"
if "%~1"=="render" set "LISSOM_OPTIONS="

"%LISSOM_JAVA%" "@%LISSOM_LIB%\jvm.options" %LISSOM_OPTIONS% %LISSOM_JAVA_OPTS% "-Dlissom.lib=%LISSOM_LIB%" -cp "%LISSOM_LIB%\*" dev.lissom.cli.Main %*
exit /b %ERRORLEVEL%

:missing
echo lissom: Java was not found: install JDK 17 or later, or set JAVA_HOME 1>&2
exit /b 2
