@echo off
rem Runs cqmohho with the vector module. JAVA_HOME chooses the Java, and JAVA_OPTS adds options.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
"%JAVA%" --add-modules jdk.incubator.vector -XX:FreqInlineSize=100 %JAVA_OPTS% -jar "%~dp0..\lib\cqmohho.jar" %*
set "CODE=%ERRORLEVEL%"
if "%CODE%"=="9009" echo error: cqmohho needs Java 17 or later. Put java on the PATH, or set JAVA_HOME to its folder. 1>&2
exit /b %CODE%
