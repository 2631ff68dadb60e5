@echo off
rem Runs Drave. It needs Java 17 or later, in JAVA_HOME or on the PATH.
setlocal

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if exist "%JAVA%" goto run
if not defined JAVA_HOME where /q java && goto run
echo error: Java was not found; install Java 17 or later, or set JAVA_HOME to it 1>&2
exit /b 1

:run
rem Left alone, the JVM grows its heap to several times what a large season needs.
"%JAVA%" -XX:GCTimeRatio=3 -XX:MinHeapFreeRatio=20 -XX:MaxHeapFreeRatio=50 %JAVA_OPTS% -jar "%~dp0..\lib\quarkus-run.jar" %*
exit /b %ERRORLEVEL%
