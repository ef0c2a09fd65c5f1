@echo off
rem Runs Lapwing. JAVA_HOME picks the JDK, and LAPWING_OPTS adds JVM flags.
setlocal
set "LAPWING_JAVA=java"
if defined JAVA_HOME set "LAPWING_JAVA=%JAVA_HOME%\bin\java"
"%LAPWING_JAVA%" -XX:MaxRAMPercentage=75 %LAPWING_OPTS% "-Dlapwing.home=%~dp0." -jar "%~dp0lapwing.jar" %*
exit /b %ERRORLEVEL%
