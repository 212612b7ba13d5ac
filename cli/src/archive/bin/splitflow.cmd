@echo off
rem Starts splitflow from an unpacked archive. JAVA_HOME picks the JVM, and JAVA_OPTS adds flags to it.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -Dfile.encoding=UTF-8 --add-exports=java.base/jdk.internal.module=ALL-UNNAMED %JAVA_OPTS% -cp "%~dp0..\lib\*" org.splitflow.internal.cli.Main %*
exit /b %ERRORLEVEL%
