@echo off
rem Starts cutsurf. JAVA_HOME chooses the Java runtime, and CUTSURF_JAVA_OPTS adds options for it.
setlocal
for %%F in ("%~dp0..") do set "CUTSURF_HOME=%%~fF"

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if exist "%JAVA%" goto run
if not defined JAVA_HOME where /q java && goto run
echo cutsurf: Java was not found: install Java 17 or later, or set JAVA_HOME 1>&2
exit /b 1

:run
"%JAVA%" "@%CUTSURF_HOME%\lib\jvm.options" "-Dcutsurf.home=%CUTSURF_HOME%" %CUTSURF_JAVA_OPTS% ^
  -cp "%CUTSURF_HOME%\lib\*;%CUTSURF_HOME%\bundles\core\*;%CUTSURF_HOME%\bundles\optional\*" ^
  org.cutsurf.launcher.Main %*
exit /b %ERRORLEVEL%
