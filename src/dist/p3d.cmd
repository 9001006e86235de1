@echo off
rem Runs the p3d of a release archive.
setlocal
set "P3D_JAVA=java"
if defined JAVA_HOME set "P3D_JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME (if exist "%P3D_JAVA%" goto run) else (where /q java && goto run)
echo p3d: Java 17 or later is needed. Put java on the PATH, or set JAVA_HOME. 1>&2
exit /b 1

:run
"%P3D_JAVA%" -XX:-UsePerfData -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% -jar "%~dp0lib\p3d.jar" %*
exit /b %ERRORLEVEL%
